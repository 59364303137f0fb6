import type { TextFormat } from "../files/read-file";
import type { Sense } from "../model/problem";
import type { CRITERION_SETTINGS, MODEL_SETTINGS } from "../model/setting-registry";
import type { AnalysisCommand, AnalysisFlags } from "./analysis-commands";

/** The commands that read a model from files. */
export type ModelCommand = "solve" | AnalysisCommand;

/** The settings as typed. An objective's setting may be given several times. */
export type SettingFlags = Partial<Record<keyof typeof CRITERION_SETTINGS | "objective", string[]>> &
  Partial<Record<keyof typeof MODEL_SETTINGS, string | boolean>>;

/** What changes the reading of a workbook's tables. */
export interface TableFlags {
  sheet?: string;
  model?: string;
  lanes?: string[];
  sites?: string[];
  role?: string[];
  answer?: string[];
  /** Each --minimise and --maximise, in the order given. */
  aims?: { sense: Sense; text: string }[];
}

export interface Flags extends SettingFlags, TableFlags, AnalysisFlags, TextFormat {
  json?: boolean;
  out?: string;
  overwrite?: boolean;
  plan?: string;
  planSheet?: string;
}
