import type { ReactElement } from "react";
import type { View } from "../view-types";
import { SheetChart } from "./SheetChart";

function Gridlines({ rows, columns }: View): ReactElement {
  return (
    <>
      {rows.map(({ index, start, size }) => (
        <div
          key={`row ${index}`}
          className="gridline"
          style={{ top: start + size - 1, height: 1, width: "100%" }}
        />
      ))}
      {columns.map(({ index, start, size }) => (
        <div
          key={`column ${index}`}
          className="gridline"
          style={{ left: start + size - 1, width: 1, height: "100%" }}
        />
      ))}
    </>
  );
}

/** What is on the sheet, within the window. */
export function Cells({ view }: { view: View }): ReactElement {
  return (
    <>
      {view.gridlines && <Gridlines {...view} />}
      {view.cells.map(({ address, text, place, look, textWidth }) => (
        <div key={address} className="cell" data-cell={address} style={{ ...place, ...look }}>
          {text && <span style={{ width: textWidth }}>{text}</span>}
        </div>
      ))}
      {view.charts.map((chart) => (
        <SheetChart key={chart.id} chart={chart} />
      ))}
      {view.pictures.map(({ url, description, place }, k) => (
        <div key={k} className="chart" style={place}>
          <img src={url} alt={description} width="100%" />
        </div>
      ))}
    </>
  );
}
