import { useRef, type ReactElement } from "react";
import type { View } from "../view-types";
import { post } from "./post";
import type { Send } from "./use-workbook";

interface ToolbarProps {
  view: View;
  send: Send;
  onRefusal(message: string): void;
}

export function Toolbar({ view: { sheet, selection }, send, onRefusal }: ToolbarProps): ReactElement {
  const chooser = useRef<HTMLInputElement>(null);
  const open = (input: HTMLInputElement): void => {
    const file = input.files?.[0];
    if (!file) return;
    post(`/open?name=${encodeURIComponent(file.name)}`, file)
      .catch((error: Error) => onRefusal(error.message))
      .finally(() => (input.value = ""));
  };
  const rename = (): void => {
    const text = prompt("Name of the sheet", sheet);
    if (text !== null) send({ type: "renameSheet", text });
  };
  const lines = { disabled: !selection.lines, title: "Select whole rows or columns by their headings" };
  return (
    <div className="bar">
      <input
        ref={chooser}
        type="file"
        accept=".xlsx"
        hidden
        onChange={(event) => open(event.currentTarget)}
      />
      <button onClick={() => chooser.current?.click()}>Open .xlsx</button>
      <a className="button" href="/download">
        Download .xlsx
      </a>
      <button {...lines} onClick={() => send({ type: "insertLines" })}>
        Insert {selection.lines ?? "rows"}
      </button>
      <button {...lines} onClick={() => send({ type: "deleteLines" })}>
        Delete {selection.lines ?? "rows"}
      </button>
      <button onClick={rename}>Rename sheet</button>
      <button
        onClick={() => confirm(`Delete ${sheet}? The preview has no undo.`) && send({ type: "deleteSheet" })}
      >
        Delete sheet
      </button>
    </div>
  );
}
