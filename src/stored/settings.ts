import {
  CRITERION_SETTINGS,
  MODEL_SETTINGS,
  readSetting,
  SWITCH,
  type Setting as Declared,
  type SettingValue,
} from "../model/setting-registry";
import { listed, quote } from "../model/wording";
import type { CellValue } from "../cells/book";

/** A row of the model sheet that holds one value. Labels and words are part of the stored format. */
export interface Setting<Key extends string = string> extends Pick<Declared<Key>, "key" | "label" | "needs"> {
  /** The format in which it came. */
  since: number;
  /** What a blank cell means. */
  blank?: SettingValue;
  /** What the cell may hold, to end a sentence with. */
  allowed: string;
  hint?: string;
  /** Undefined for what is not allowed. */
  read(cell: CellValue): SettingValue | undefined;
  show(value: SettingValue): string | number;
}

type Kind = Pick<Setting, "allowed" | "read" | "show">;

function kindOf(declared: Parameters<typeof readSetting>[0]): Kind {
  const { choices, allowed } = declared;
  return {
    allowed:
      choices.length > 0
        ? listed(
            choices.map(({ words }) => quote(words[0])),
            "or",
          )
        : allowed,
    read: (cell) => readSetting(declared, cell),
    show: (value) => choices.find((choice) => choice.value === value)?.words[0] ?? Number(value),
  };
}

/** Each value with the word that is written for it. */
export function choice(words: Record<string, string>): Kind {
  const choices = Object.entries(words).map(([value, word]) => ({
    value,
    label: word,
    hint: "",
    words: [word],
  }));
  return kindOf({ ...SWITCH, type: "choice", choices });
}

function stored<Key extends string>(declared: Declared<Key>): Setting<Key> {
  const { key, label, since, needs, hint } = declared;
  const setting = { key, label, since, needs, blank: declared.default, ...kindOf(declared) };
  if (key === "best" || key === "worst")
    return { ...setting, allowed: "a number, or blank to take it from the payoff table" };
  return declared.type === "number" && key !== "timeLimit" ? { ...setting, hint } : setting;
}

export const OPTION_SETTINGS = Object.values<Declared>(MODEL_SETTINGS).map(stored);
export const OBJECTIVE_SETTINGS = Object.values<Declared>(CRITERION_SETTINGS).map(stored);

export const YES_OR_NO = { blank: false, ...kindOf(SWITCH) };

const NAME: Kind = {
  allowed: "a name",
  read: (cell) => (typeof cell === "object" ? undefined : String(cell)),
  show: String,
};

export const MODEL_NAME: Setting<"name"> = { key: "name", label: "Model", since: 1, blank: "", ...NAME };

/** Its row begins an objective: the rows below belong to it, as far as the next such row. */
export const OBJECTIVE_NAME: Setting<"name"> = { ...MODEL_NAME, label: "Objective" };

export const LAYOUT: Setting<"layout"> = {
  key: "layout",
  label: "Layout",
  since: 1,
  blank: "tableau",
  ...choice({ tableau: "tableau", transposed: "transposed", list: "list" }),
};

export const KIND: Setting<"kind"> = {
  key: "kind",
  label: "Kind",
  since: 2,
  blank: "tableau",
  hint: "Says how the rest of this sheet is read. Leave it as it is.",
  ...choice({ tableau: "tableau", network: "network", solver: "Solver model" }),
};

export const NETWORK_SETTINGS: Setting[] = [
  {
    key: "apart",
    label: "Ends apart",
    since: 2,
    hint: "Yes where a name under From and the same name under To are two sites.",
    ...YES_OR_NO,
  },
  {
    key: "assumed",
    label: "Amounts assumed",
    since: 2,
    ...choice({ oneEach: "one each", unlimitedSupply: "unlimited supply" }),
  },
  {
    key: "distances",
    label: "Distances are",
    since: 2,
    hint: "The objective that is valued in km, from the coordinates.",
    ...NAME,
  },
];

export const SITE_TABLE_SETTINGS: Setting[] = [
  { key: "end", label: "Which end", since: 2, ...choice({ from: "from", to: "to" }) },
  { key: "adds", label: "Repeats add up", since: 2, ...YES_OR_NO },
];

export const NEGATED: Setting = { key: "negated", label: "Sign turned", since: 2, ...YES_OR_NO };
