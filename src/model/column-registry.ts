import type { Role } from "./cell-faults";

// Every column of lane or site data is declared here, once. Its key is its name in JSON, its role in a setup and,
// unless the builder gives it another meaning, its field in the model.

export interface ColumnKind {
  /** Also its word on the model sheet, and so part of the stored format. */
  label: string;
  hint: string;
  /** How its cells are read. Every number but a chance or a coordinate may be fuzzy. */
  cell: Role | "switch" | "text";
  /** What the model holds where nothing is given. */
  absent: number;
  /** Whether it differs by product. One that is `named` must say which, where there are several. */
  byProduct?: true | "named";
  /** Whether it belongs to an objective. Several such columns add up; any others must agree. */
  byObjective?: true;
  /** Set where only workbooks have it. */
  sheetsOnly?: true;
  /** Besides its key and its label, the headings that surely mean it. */
  headings: string[];
}

function columns<Key extends string>(kinds: Record<Key, ColumnKind>): Record<Key, ColumnKind> {
  return kinds;
}

const CAPACITY = { label: "Capacity", cell: "capacity", absent: Infinity } as const;
const MINIMUM = { label: "Minimum", cell: "minimum", absent: 0 } as const;
const MINIMUM_IF_USED = { label: "Minimum if used", cell: "minimum", absent: 0 } as const;
const FIXED = { label: "Fixed charge", cell: "charge", byObjective: true } as const;

export const LANE_COLUMNS = columns({
  values: {
    label: "Value per unit",
    hint: "What each unit on the lane costs or earns. A blank or a dash closes the lane.",
    cell: "rate",
    absent: 0,
    byProduct: true,
    byObjective: true,
    headings: [],
  },
  survival: {
    label: "Survival",
    hint: "The chance Ψ that a shipment arrives intact.",
    cell: "chance",
    absent: NaN,
    byProduct: true,
    byObjective: true,
    sheetsOnly: true,
    headings: ["ψ", "psi"],
  },
  capacity: {
    ...CAPACITY,
    hint: "The most that the lane carries, all products together.",
    headings: ["maximum", "max", "max load", "lane capacity", "upper bound"],
  },
  minimum: {
    ...MINIMUM,
    hint: "The least that the lane must carry.",
    headings: ["min", "min load", "minimum load", "committed", "lower bound"],
  },
  fixed: {
    ...FIXED,
    hint: "Paid once if the lane carries anything.",
    absent: 0,
    headings: ["setup", "set-up"],
  },
  minimumIfUsed: {
    ...MINIMUM_IF_USED,
    hint: "The lane carries nothing, or at least this.",
    headings: ["min if used", "minimum order", "min order"],
  },
  id: {
    label: "Lane id",
    hint: "Your own name for the lane, which the result repeats.",
    cell: "text",
    absent: NaN,
    sheetsOnly: true,
    headings: ["lane", "lane code", "route id"],
  },
});

export const SITE_COLUMNS = columns({
  supply: {
    label: "Supply",
    hint: "What the site has or can make.",
    cell: "supply",
    absent: NaN,
    byProduct: "named",
    headings: ["available", "stock", "inventory", "output"],
  },
  demand: {
    label: "Demand",
    hint: "What the site needs.",
    cell: "demand",
    absent: NaN,
    byProduct: "named",
    headings: ["required", "requirement", "requirements", "needed"],
  },
  net: {
    label: "Net supply",
    hint: "A supply where it is above 0, and a demand where it is below.",
    cell: "charge",
    absent: NaN,
    byProduct: "named",
    sheetsOnly: true,
    headings: [],
  },
  capacity: {
    ...CAPACITY,
    hint: "The most that the site supplies or, without a supply, receives; all products together.",
    headings: ["maximum", "max", "throughput", "throughput limit"],
  },
  minimum: {
    ...MINIMUM,
    hint: "The least that the site must supply or, without a supply, receive.",
    headings: ["min", "committed"],
  },
  values: {
    label: "Value per unit",
    hint: "For each unit that the site makes, handles or receives: a cost, or a customer's price.",
    cell: "charge",
    absent: 0,
    byProduct: true,
    byObjective: true,
    headings: ["handling", "production", "making"],
  },
  shortage: {
    label: "Shortage penalty",
    hint: "For each unit of demand that is left unmet, which this allows.",
    cell: "charge",
    absent: NaN,
    byProduct: true,
    byObjective: true,
    headings: ["penalty"],
  },
  fixed: {
    ...FIXED,
    hint: "Paid if the site is open. The plan decides whether it is.",
    absent: NaN,
    headings: ["opening"],
  },
  minimumIfUsed: {
    ...MINIMUM_IF_USED,
    hint: "The site's volume is 0, or at least this.",
    headings: ["min if used", "minimum if open", "minimum order", "min order"],
  },
  open: {
    label: "Must be open",
    hint: "Yes keeps the site open and no closes it. A blank leaves it to the plan.",
    cell: "switch",
    absent: NaN,
    headings: ["must be open or closed"],
  },
  singleSource: {
    label: "Single source",
    hint: "Yes where all that arrives must come over one lane.",
    cell: "switch",
    absent: 0,
    headings: ["single sourcing", "single sourced"],
  },
  latitude: {
    label: "Latitude",
    hint: "In degrees, north above 0.",
    cell: "latitude",
    absent: NaN,
    headings: ["lat"],
  },
  longitude: {
    label: "Longitude",
    hint: "In degrees, east above 0.",
    cell: "longitude",
    absent: NaN,
    headings: ["lon", "long", "lng"],
  },
});

export const COLUMNS = { lanes: LANE_COLUMNS, sites: SITE_COLUMNS };

export type LaneRole = keyof typeof LANE_COLUMNS;
export type SiteRole = keyof typeof SITE_COLUMNS;

/** The headings of the columns that hold names. */
export const KEY_HEADINGS = {
  names: ["site", "name", "node", "location"],
  from: ["from", "origin", "source"],
  to: ["to", "destination"],
  mode: ["mode", "carrier"],
  product: ["product", "commodity", "item"],
};
