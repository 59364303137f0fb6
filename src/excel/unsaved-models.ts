import type { Notice } from "../model/notice";
import { setupAreas, type AnySetup } from "../read/setup";
import type { StoredSetup } from "../stored/stored-setups";
import type { SheetInfo } from "./survey";

/** A model that has no sheet, since the workbook would take none. It lasts as long as the page. */
export interface UnsavedModel {
  setup: AnySetup;
  /** Of the sheets that hold its ranges, when those were chosen. */
  outline: string;
}

const UNSAVED: Notice = {
  code: "unsaved-model",
  message:
    "No sheet can be added to this workbook, so the model's settings are kept only until it is closed. To keep them, work in a copy that is open for editing.",
};

const MOVED: Notice = {
  code: "moved-cells",
  message:
    "Rows or columns have come or gone since the tables were found, and a model with no sheet cannot follow them. Remove this model, then find the tables again.",
};

export function outlineOf(setup: AnySetup, survey: SheetInfo[]): string {
  const sheets = [...new Set(setupAreas(setup).map(({ sheet }) => sheet))].sort();
  return JSON.stringify(sheets.map((sheet) => survey.find(({ name }) => name === sheet)?.used ?? sheet));
}

/** What a model sheet would have said. */
export function asStored({ setup, outline }: UnsavedModel, survey: SheetInfo[]): StoredSetup {
  return {
    sheet: "",
    setup,
    faults: outlineOf(setup, survey) === outline ? [] : [MOVED],
    notices: [UNSAVED],
  };
}
