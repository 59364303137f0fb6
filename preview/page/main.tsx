import { useRef, type ReactElement } from "react";
import { createRoot } from "react-dom/client";
import { Field } from "./Field";
import { Grid } from "./Grid";
import { Toolbar } from "./Toolbar";
import { useWorkbook } from "./use-workbook";

function Workbook(): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const { view, refusal, setRefusal, send } = useWorkbook(scroller);
  if (!view) return <p role="status">{refusal || "Opening the workbook…"}</p>;
  const { sheets, sheet, selection, active } = view;
  const backToGrid = (key?: string): void => void (key && scroller.current?.focus());
  return (
    <>
      <div className="notice">
        <h1>This is a preview, not Excel.</h1> The pane is the real add-in; the sheets are a simple stand-in.
        Nothing is saved unless you download it.
      </div>
      <Toolbar view={view} send={send} onRefusal={setRefusal} />
      <div className="bar">
        <Field
          label="Address"
          className="address"
          text={selection.address}
          onCommit={(text) => send({ type: "goTo", text })}
          onDone={backToGrid}
        />
        <Field
          label="Formula"
          className="formula"
          text={active.entry}
          onCommit={(text) => send({ type: "enter", text })}
          onDone={backToGrid}
        />
      </div>
      <Grid view={view} send={send} scroller={scroller} />
      <nav className="tabs" aria-label="Sheets">
        {sheets.map((text) => (
          <button key={text} aria-current={text === sheet} onClick={() => send({ type: "activate", text })}>
            {text}
          </button>
        ))}
        <button aria-label="Add a sheet" onClick={() => send({ type: "addSheet" })}>
          +
        </button>
      </nav>
      <p className="status" role="status">
        <span className="spoken">{`${selection.address} ${active.text} `}</span>
        {refusal || active.message}
      </p>
    </>
  );
}

createRoot(document.getElementById("workbook") as HTMLElement).render(<Workbook />);
