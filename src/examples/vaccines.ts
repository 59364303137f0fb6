import { SheetBuilder } from "../report/sheet-builder";
import { STYLES } from "../report/theme";
import type { LayOut } from "./lay-out";
import { tableaux, type NamedProblem } from "./tableaux";

/** Tables 1 to 3 of Khan, Ali, Hossain and Adhami 2026. The first cell is out of order there too. */
export const VACCINES: NamedProblem = {
  sources: ["Mumbai", "Pune", "Nagpur", "Nashik"],
  destinations: ["Ahmedabad", "Surat", "Vadodara", "Rajkot"],
  supply: ["(25,29,33)", "(16,26,36)", "(30,32,34)", "(24,28,32)"],
  demand: ["(20,22,24)", "(20,22,24)", "(25,29,33)", "(30,34,38)"],
  objectives: [
    {
      name: "Transport cost",
      sense: "min",
      values: [
        ["(2.2,2.4,2.1;0.3)", "(1.5,1.7,2.1;0.2)", "(2.3,2.5,2.6;0.1)", "(2.5,3.5,4.5;0.4)"],
        ["(1.2,2.2,3.2;0.4)", "(1.4,1.8,2.2;0.2)", "(2.8,3.7,4.8;0.3)", "(0,2,4;0.1)"],
        ["(0,2,4;0.1)", "(2,2.5,3.5;0.4)", "(1.3,1.8,2.3;0.3)", "(1.3,1.5,1.7;0.2)"],
        ["(2,2.3,2.6;0.3)", "(2.5,2.9,3.3;0.4)", "(2.2,2.8,3.4;0.1)", "(2.2,2.4,2.6;0.2)"],
      ],
    },
    {
      name: "Labour cost",
      sense: "min",
      values: [
        ["(25,30,35;0.2)", "(17,22,27;0.4)", "(21,25,29;0.3)", "(22,25,28;0.1)"],
        ["(15,20,25;0.2)", "(20,25,30;0.4)", "(14,18,22;0.2)", "(20,24,28;0.2)"],
        ["(13,17,21;0.3)", "(14,18,22;0.2)", "(15,20,25;0.3)", "(22,26,30;0.2)"],
        ["(24,28,32;0.3)", "(23,26,29;0.3)", "(22,25,28;0.15)", "(24,26,28;0.25)"],
      ],
    },
    {
      name: "Safety cost",
      sense: "min",
      values: [
        ["(0.3,0.5,0.7;0.2)", "(0.2,0.4,0.6;0.3)", "(0.5,0.7,0.9;0.2)", "(0.9,1.3,1.7;0.3)"],
        ["(0.4,0.8,1.2;0.4)", "(0.5,0.9,1.3;0.2)", "(0.5,0.6,0.7;0.3)", "(1.2,1.5,1.8;0.1)"],
        ["(0.5,0.75,1;0.2)", "(0.5,0.7,1;0.4)", "(0.5,0.8,1;0.3)", "(0.2,0.3,1;0.1)"],
        ["(0.8,0.9,1;0.4)", "(0.3,0.7,1;0.2)", "(0.5,0.6,0.9;0.3)", "(0.4,0.8,1.2;0.1)"],
      ],
    },
  ],
};

export const layOutVaccines: LayOut = (sheetName) => {
  const sheet = new SheetBuilder("Vaccines");
  sheet.title("Vaccines: from four depots to four cities");
  sheet.prose(
    "Each cell holds a low, a likely and a high estimate. After the semicolon comes Ψ, the chance that a shipment survives its lane. Change any shaded cell and solve again.",
  );
  sheet.prose(
    "Figures from Khan, Ali, Hossain and Adhami 2026, doi:10.25259/JKSUS_1187_2025. The first cell is out of order there too, so the result has a notice about it.",
    "muted",
  );
  const setup = { name: "Vaccines", ...tableaux(sheet, sheetName, VACCINES, STYLES.input) };
  return { report: sheet.finish(), setup };
};
