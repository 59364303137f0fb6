import type { Report } from "../report/report";
import type { AnySetup, Setup } from "../read/setup";

/** Lays out a sheet of input, and says where its tables stand if the sheet gets the given name. */
export type LayOut<Kind extends AnySetup = Setup> = (sheetName: string) => { report: Report; setup: Kind };
