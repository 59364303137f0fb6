import { laneName, tableauOf } from "../../src/model/model";
import { InputError } from "../../src/model/notice";
import { parseArea } from "../../src/cells/address";
import { proposeModels } from "../../src/read/detect";
import { readModel } from "../../src/read/read-model";

/** A sheet from lines of cells divided by "|". `7{SUM(A1:A2)}` is a value with its formula. */
function sheetFrom(name, text) {
  const formulas = [];
  const lines = text.replace(/^\n/, "").split("\n");
  const rows = lines.map((line, row) =>
    line.split("|").map((typed, column) => {
      const [, content, formula] = /^(.*?)(?:\{(.*)\})?$/.exec(typed.trim());
      if (formula) (formulas[row] ??= [])[column] = `=${formula}`;
      if (/^#[A-Z]/.test(content)) return { error: content };
      return content === "" ? null : String(Number(content)) === content ? Number(content) : content;
    }),
  );
  return { name, rows, formulas };
}

/** A book from one sheet's text, or from an object of them. */
export function bookFrom(sheets, names = []) {
  const entries = Object.entries(typeof sheets === "string" ? { Sheet1: sheets } : sheets);
  return { sheets: entries.map(([name, text]) => sheetFrom(name, text)), names };
}

export function area(address) {
  return parseArea(address.includes("!") ? address : `Sheet1!${address}`);
}

/** A value for each open lane as a matrix, null where the lane is closed. */
export function matrixOf(model, values) {
  const { sources, destinations } = tableauOf(model);
  const matrix = sources.map(() => destinations.map(() => null));
  const { from, to } = model.lanes;
  values.forEach((value, lane) => (matrix[from[lane]][to[lane] - sources.length] = value));
  return matrix;
}

export function figuresOf(model) {
  const { sourceCount } = model.tableau;
  return {
    supply: [...model.sites.supply.crisp.slice(0, sourceCount)],
    demand: [...model.sites.demand.crisp.slice(sourceCount)],
    tables: model.objectives.map(({ coefficients }) => matrixOf(model, coefficients)),
  };
}

/** The best proposal for a book, read. */
export function detected(sheets, names = []) {
  const book = sheets.sheets ? sheets : bookFrom(sheets, names);
  const proposals = proposeModels(book);
  if (proposals.length === 0) throw new Error("Nothing was detected.");
  return { ...proposals[0], proposals, model: readModel(book, proposals[0].setup) };
}

/** The faults that a call is refused with. */
export function faultsOf(call) {
  try {
    call();
  } catch (error) {
    if (error instanceof InputError) return error.faults;
    throw error;
  }
  throw new Error("The input was not refused.");
}

/** Each fault as its code and its cell on the sheet. */
export function refusals(call) {
  return faultsOf(call).map(({ code, cell }) => `${code} ${cell?.replace("Sheet1!", "") ?? ""}`.trim());
}

/** A model's lanes and sites as sorted lines of text: "P → X by Rail: 4, 9 capacity 50" and "P: supply 40". */
export function summaryOf(model) {
  const { sites, lanes, objectives, products } = model;
  const width = Math.max(1, products.length);
  const at = (column, k, count = 1) =>
    Array.from(column?.slice(k * count, (k + 1) * count) ?? []).map((value) =>
      Number.isFinite(value) ? value + 0 : "-",
    );
  const given = (fields) =>
    Object.entries(fields).flatMap(([label, values]) =>
      values.some((value) => value && value !== "-") ? `${label} ${values.join("/")}` : [],
    );
  const limits = (of, k) => ({
    capacity: at(of.capacity?.crisp, k),
    minimum: at(of.minimum?.crisp, k),
    "if used": at(of.minimumIfUsed?.crisp, k),
  });
  const each = (field, k, count) => objectives.flatMap((objective) => at(objective[field]?.crisp, k, count));
  const laneLines = Array.from(lanes.from, (_, k) => {
    const values = objectives.map(({ coefficients }) => at(coefficients, k, width).join("/")).join(", ");
    return [
      `${laneName(model, k)}: ${values}`,
      ...given({ ...limits(lanes, k), fixed: each("laneFixed", k) }),
    ].join(" ");
  });
  const siteLines = sites.names.map((name, k) => {
    const fields = given({
      supply: at(sites.supply.crisp, k, width),
      demand: at(sites.demand.crisp, k, width),
      ...limits(sites, k),
      value: each("siteValues", k, width),
      fixed: each("siteFixed", k),
      shortage: each("shortage", k, width),
      single: at(sites.singleSource, k),
    });
    const forced = { 0: ["closed"], 1: ["open"] }[sites.open?.[k]] ?? [];
    return [`${name}:`, ...fields, ...forced].join(" ");
  });
  return { lanes: laneLines.sort(), sites: siteLines.sort() };
}
