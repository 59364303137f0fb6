import type { Findings } from "../model/findings";
import { showCell } from "../model/cell-faults";
import { numberSetting, plainWord, readSetting, type Options } from "../model/setting-registry";
import { counted, quote } from "../model/wording";
import type { CellValue } from "../cells/book";
import type { LaneTable, NamedObjective } from "../read/setup";
import {
  choice,
  LAYOUT,
  OBJECTIVE_NAME,
  OBJECTIVE_SETTINGS,
  OPTION_SETTINGS,
  YES_OR_NO,
  type Setting,
} from "../stored/settings";

/** What a formula shows, which has no bearing on the solve. */
export interface Display {
  labels?: boolean;
  layout?: LaneTable["layout"];
  /** Whether the first table came with its names, so that the plan should too. */
  named?: boolean;
  /** The most points of a front. */
  points?: number;
  /** What NCPA.NETWORK spills. */
  show?: "shipments" | "sites" | "objectives" | "payoff";
}

export interface Located {
  value: CellValue;
  cell?: string;
}

/** An option as it was written. A blank value stands for the default. */
export interface Entry {
  name: Located;
  values: Located[];
}

const POINTS = numberSetting("a whole number, 2 or more", (count) => Number.isInteger(count) && count >= 2);

export const SHOW: Setting<"show"> = {
  key: "show",
  label: "Show",
  since: 1,
  ...choice({ shipments: "shipments", sites: "sites", objectives: "objectives", payoff: "payoff" }),
};

const DISPLAY_SETTINGS: Setting<keyof Display>[] = [
  { ...YES_OR_NO, key: "labels", label: "Labels", since: 1 },
  LAYOUT,
  SHOW,
  {
    key: "points",
    label: "Points",
    since: 1,
    allowed: POINTS.allowed,
    read: (cell) => readSetting(POINTS, cell),
    show: Number,
  },
];

const EACH_OBJECTIVE: Setting[] = [OBJECTIVE_NAME, ...OBJECTIVE_SETTINGS];
const SETTINGS: Setting[] = [...OPTION_SETTINGS, ...EACH_OBJECTIVE, ...DISPLAY_SETTINGS];
/** One value of these may stand for every objective. */
const SHAREABLE = ["sense", "s", "t", "weight"];

/** An option is known by its name in JSON, or by its label on a model sheet. */
export function settingNamed(name: CellValue): Setting | undefined {
  const word = plainWord(name);
  return SETTINGS.find(({ key, label }) =>
    [key, label].map(plainWord).includes(word === "names" || word === "objectives" ? "name" : word),
  );
}

class OptionReader {
  readonly options: Options = {};
  readonly display: Display = {};
  private readonly seen = new Set<Setting>();

  constructor(
    private readonly objectives: NamedObjective[],
    private readonly findings: Findings,
  ) {}

  read({ name, values }: Entry): void {
    const setting = settingNamed(name.value);
    if (!setting) {
      const found =
        name.value === null ? "An option's name is missing here" : `${showCell(name.value)} is not an option`;
      return this.refuse(name, `${found}. The options are ${SETTINGS.map(({ key }) => key).join(", ")}.`);
    }
    if (this.seen.has(setting)) return this.refuse(name, `${quote(setting.key)} is given twice. Keep one.`);
    this.seen.add(setting);
    const targets = this.targets(setting);
    const given = values.findLastIndex(({ value }) => value !== null) + 1;
    if (given === 0) return;
    if (values.length === 1 && SHAREABLE.includes(setting.key)) return this.set(setting, values[0], targets);
    if (given > targets.length || values.length < targets.length) {
      const wanted = EACH_OBJECTIVE.includes(setting)
        ? `a value for each objective, ${targets.length} in all`
        : "one value";
      return this.refuse(name, `${quote(setting.key)} takes ${wanted}, but has ${counted(given, "value")}.`);
    }
    targets.forEach((target, k) => this.set(setting, values[k], [target]));
  }

  private targets(setting: Setting): object[] {
    if (EACH_OBJECTIVE.includes(setting)) return this.objectives;
    return [OPTION_SETTINGS.includes(setting) ? this.options : this.display];
  }

  private set(setting: Setting, cell: Located, targets: object[]): void {
    if (cell.value === null) return;
    const value = setting.read(cell.value);
    if (value === undefined)
      this.refuse(cell, `${quote(setting.key)} must be ${setting.allowed}, not ${shown(cell.value)}.`);
    else for (const target of targets) Object.assign(target, { [setting.key]: value });
  }

  private refuse({ cell }: Located, message: string): void {
    this.findings.refuse(() => ({ code: "bad-option", message, cell }));
  }
}

function shown(value: NonNullable<CellValue>): string {
  return typeof value !== "object"
    ? showCell(value)
    : "error" in value
      ? `the error ${value.error}`
      : "a date";
}

/** Sets the objectives' own options on them, and gives the rest. */
export function applyOptions(
  entries: Entry[],
  objectives: NamedObjective[],
  findings: Findings,
): { options: Options; display: Display } {
  const reader = new OptionReader(objectives, findings);
  for (const entry of entries) reader.read(entry);
  return reader;
}
