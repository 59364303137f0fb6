import { useLayoutEffect, useRef, useState } from "react";
import type { KeyboardEvent, MouseEvent, ReactElement, RefObject } from "react";
import type { LineView, View } from "../view-types";
import { Cells } from "./Cells";
import { Field } from "./Field";
import { commandOf, step } from "./keys";
import type { Send } from "./use-workbook";

interface GridProps {
  view: View;
  send: Send;
  scroller: RefObject<HTMLDivElement | null>;
}

type Part = "cells" | "rows" | "columns" | "corner";

function lineAt(lines: LineView[], position: number): number {
  return (lines.findLast(({ start }) => start <= position) ?? lines[0]).index;
}

function Headings({ lines, across }: { lines: LineView[]; across: boolean }): ReactElement[] {
  return lines.map(({ index, label, start, size, selected }) => (
    <div
      key={index}
      className={selected ? "selected" : undefined}
      style={across ? { left: start, width: size } : { top: start, height: size }}
    >
      {label}
    </div>
  ));
}

export function Grid({ view, send, scroller }: GridProps): ReactElement {
  const { sheet, selection, active } = view;
  const [editor, setEditor] = useState<{ text: string; edited: boolean }>();
  const cells = useRef<HTMLDivElement>(null);
  const focus = useRef<HTMLDivElement>(null);
  const drag = useRef<{ part: Part; last: string }>(null);

  useLayoutEffect(() => void scroller.current?.scrollTo(0, 0), [scroller, sheet]);
  useLayoutEffect(() => {
    if (!selection.lines) focus.current?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [sheet, selection.address, selection.lines]);

  const point = ({ clientX, clientY }: MouseEvent, extend: boolean): void => {
    if (!drag.current || !cells.current) return;
    const { part, last } = drag.current;
    const { top, left } = cells.current.getBoundingClientRect();
    const row = part === "cells" || part === "rows" ? lineAt(view.rows, clientY - top) : null;
    const column = part === "cells" || part === "columns" ? lineAt(view.columns, clientX - left) : null;
    drag.current.last = `${row} ${column}`;
    if (drag.current.last !== last) send({ type: "point", row, column, extend });
  };

  const pressOn = (part: Part) => (event: MouseEvent) => {
    if (event.button !== 0 || event.target instanceof HTMLInputElement) return;
    // Taking the focus commits an edit, which must reach its cell before the selection moves.
    scroller.current?.focus();
    drag.current = { part, last: "" };
    addEventListener("mouseup", () => (drag.current = null), { once: true });
    point(event, event.shiftKey);
  };

  const press = (event: KeyboardEvent): void => {
    const command = commandOf(event);
    if (command) send(command);
    else if (event.key === "F2") setEditor({ text: active.entry, edited: false });
    else if (event.key.length === 1 && !event.metaKey && event.ctrlKey === event.altKey)
      setEditor({ text: event.key, edited: true });
    else return;
    event.preventDefault();
  };

  const endEdit = (key?: string): void => {
    setEditor(undefined);
    if (key) scroller.current?.focus();
    if (key === "Enter" || key === "Tab") send(key === "Enter" ? step(1, 0) : step(0, 1));
  };

  return (
    <div
      ref={scroller}
      className="grid"
      role="application"
      aria-label={`Cells of ${sheet}`}
      tabIndex={0}
      onScroll={() => send({ type: "look" })}
      onKeyDown={press}
      onMouseMove={(event) => event.buttons === 1 && point(event, true)}
      onPaste={(event) => !editor && send({ type: "paste", text: event.clipboardData.getData("text/plain") })}
    >
      <div className="corner" onMouseDown={pressOn("corner")} />
      <div className="columns" onMouseDown={pressOn("columns")}>
        <Headings lines={view.columns} across />
      </div>
      <div className="rows" onMouseDown={pressOn("rows")}>
        <Headings lines={view.rows} across={false} />
      </div>
      <div
        ref={cells}
        className="cells"
        style={view.extent}
        onMouseDown={pressOn("cells")}
        onDoubleClick={() => setEditor(editor ?? { text: active.entry, edited: false })}
      >
        <Cells view={view} />
        <div className="selection" style={selection.place} />
        <div ref={focus} className="focus" style={selection.focus} />
        {editor && (
          <Field
            {...editor}
            autoFocus
            label="Cell"
            className="editor"
            style={active.place}
            onCommit={(text) => send({ type: "enter", text })}
            onDone={endEdit}
          />
        )}
      </div>
    </div>
  );
}
