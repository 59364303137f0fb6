import type { AnalysisKind } from "../analysis/types";
import type { TextFormat } from "../files/read-file";
import type { SettingFlags } from "./settings";

export type AnalysisCommand = Exclude<AnalysisKind, "plan">;

/** The commands that read a model from a file. */
export type ModelCommand = "solve" | "export" | AnalysisCommand;

export interface Flags extends SettingFlags, TextFormat {
  json?: boolean;
  out?: string;
  overwrite?: boolean;
  sheet?: string;
  model?: string;
  plan?: string;
  planSheet?: string;
  points?: number;
  point?: number;
}
