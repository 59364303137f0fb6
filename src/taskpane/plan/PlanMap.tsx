import { Button } from "@fluentui/react-components";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { putPicture } from "../../excel/put-picture";
import { useAnnounce } from "../shared/announce";
import { SheetLink } from "../shared/CellLink";
import { FaultMessage } from "../shared/FaultMessage";
import { Figure } from "../shared/Figure";
import { useLayout } from "../shared/layout";
import { useNumbers } from "../shared/numbers";
import { LIGHT_PALETTE, usePalette, type Palette } from "../shared/palette";
import { useTask } from "../shared/use-task";
import { counted } from "../shared/words";
import { drawMap, type MapColors, type MapPlan } from "./draw-map";

const HEIGHT = 320;
const ON_SHEET = { width: 860, height: 600 };

function colorsOf({ series, ground }: Palette): MapColors {
  const [source, depot, destination, , , , short, lane] = series;
  return { ...ground, source, depot, destination, short, lane };
}

export default function PlanMap({ plan, name }: { plan: MapPlan; name: string }): ReactNode {
  const layout = useLayout();
  const numbers = useNumbers();
  const palette = usePalette();
  const announce = useAnnounce();
  const task = useTask();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [width, setWidth] = useState(0);
  const [put, setPut] = useState<{ plan: MapPlan; sheet: string }>();
  const font = (): string => getComputedStyle(canvas.current!).fontFamily;

  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth(Math.round(contentRect.width)));
    observer.observe(canvas.current!);
    return () => observer.disconnect();
  }, []);
  useEffect(() => {
    const look = { width, height: HEIGHT, colors: colorsOf(palette), font: font() };
    if (width > 0) drawMap(canvas.current!, plan, look, Math.max(2, devicePixelRatio));
  }, [plan, palette, width]);

  const short = plan.places.filter(({ unmet }) => unmet > 0).length;
  const missing = plan.sites.length - plan.places.length;
  const description =
    `A map of ${counted(plan.places.length, "site", numbers)} and ${counted(plan.flows.length, "shipment", numbers)}.` +
    (short > 0 ? ` Demand is unmet at ${counted(short, "site", numbers)}.` : "");

  const toSheet = (): void =>
    void task.run("Writing the map", async (signal) => {
      const picture = document.createElement("canvas");
      drawMap(picture, plan, { ...ON_SHEET, colors: colorsOf(LIGHT_PALETTE), font: font() }, 2);
      const png = picture.toDataURL("image/png").split(",")[1];
      const sheet = await putPicture({ ...ON_SHEET, png, title: `Map ${name}`, description }, { signal });
      setPut({ plan, sheet });
      announce(`The map is on the sheet ${sheet}.`);
    });

  return (
    <Figure title="On the map">
      <canvas ref={canvas} role="img" aria-label={description} style={{ width: "100%", height: HEIGHT }} />
      <p className={layout.hint}>
        Wider lines carry more, and larger marks handle more.
        {missing > 0 && ` Not shown, for lack of coordinates: ${counted(missing, "site", numbers)}.`}
      </p>
      <div className={layout.row}>
        <Button size="small" disabledFocusable={task.running} onClick={toSheet}>
          Put the map on a sheet
        </Button>
        {put?.plan === plan && <SheetLink sheet={put.sheet} />}
      </div>
      {task.fault && <FaultMessage {...task.fault} dismiss={task.dismiss} />}
    </Figure>
  );
}
