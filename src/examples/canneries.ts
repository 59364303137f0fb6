import { SheetBuilder } from "../report/sheet-builder";
import { STYLES } from "../report/theme";
import type { LayOut } from "./lay-out";
import { tableaux, type NamedProblem } from "./tableaux";

const CANNERIES: NamedProblem = {
  sources: ["Seattle", "San Diego"],
  destinations: ["New York", "Chicago", "Topeka"],
  supply: [350, 600],
  demand: [325, 300, 275],
  objectives: [
    {
      name: "Freight cost",
      sense: "min",
      values: [
        [0.225, 0.153, 0.162],
        [0.225, 0.162, 0.126],
      ],
    },
  ],
};

export const layOutCanneries: LayOut = (sheetName) => {
  const sheet = new SheetBuilder("Canneries");
  sheet.title("Canneries: the classic transportation problem");
  sheet.prose(
    "Two plants ship cases of cans to three markets, as cheaply as they can. Freight is in thousands of dollars a case. Change any shaded cell and solve again.",
  );
  sheet.prose(
    "After Dantzig 1963, section 3.3, with the figures of the GAMS model trnsport, whose least cost is 153.675.",
    "muted",
  );
  const style = { ...STYLES.input, numberFormat: "General" };
  const setup = { name: "Canneries", ...tableaux(sheet, sheetName, CANNERIES, style) };
  return { report: sheet.finish(), setup };
};
