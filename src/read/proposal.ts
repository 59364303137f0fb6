import type { Notice } from "../model/notice";
import type { Options } from "../model/problem";
import { areaAddress } from "../cells/address";
import { columnsOf, networkSetup, tableauSetup, type FoundNetwork } from "./found-network";
import type { AnySetup } from "./setup";

/** Numbers near the model that have no part in it. */
export interface Unused {
  /** An address such as `Rates!F2:F25`. */
  range: string;
  /** As the user wrote it; "" where there is none. */
  heading: string;
  /** Completes "It is not used, because …". */
  why: string;
  /** Whether it looks like a cost or a limit, so that no plan may be called the best without naming it. */
  weighty: boolean;
}

/** One way to settle a question. `withAnswer` applies it. */
export interface Answer {
  label: string;
  /** The `id` of a role for each of some columns, by their `range`. */
  roles?: Record<string, string>;
  options?: Options;
  /** Whether a source and a destination that share a name stay two sites. */
  apart?: boolean;
}

/** Something that the cells leave open. */
export interface Question {
  id: string;
  text: string;
  cell?: string;
  answers: Answer[];
  /** The answer that the setup follows now. */
  chosen: number;
  /** The answer to offer first, where there is someone to ask. */
  proposed: number;
}

/** A setup that the cells suggest, with what was guessed or left out on the way. It is plain data. */
export interface Proposal {
  setup: AnySetup;
  notices: Notice[];
  unused: Unused[];
  questions: Question[];
  /** Every column that was found, for `withRole`. To keep the model, use `setupToSave`. */
  network?: FoundNetwork;
}

const EXCESS = "above-demand";

/** What is maximised grows with every unit shipped, so all the supply would go out, ordered or not. */
function excessQuestion(network: FoundNetwork): Question[] {
  const { objectives, options, scarce, assumed } = network;
  const isCapped = columnsOf(network).some(
    ({ block, column }) => block.of === "sites" && block.end === "to" && column.role === "capacity",
  );
  if (isCapped || assumed === "oneEach" || objectives.every(({ sense }) => sense === "min")) return [];
  const rules = ["exactly", "atMost", "atLeast"] as const;
  const labels = [
    "No: each gets exactly what it ordered",
    "No: each gets at most what it ordered",
    "Yes: each takes whatever it is sent",
  ];
  const chosen = rules.findIndex((rule) => rule === (options.demand ?? "atLeast"));
  if (chosen < 0) return [];
  const answers = rules.map((demand, k) => ({ label: labels[k], options: { demand } }));
  const text = "Do customers take more than they ordered?";
  return [{ id: EXCESS, text, answers, chosen, proposed: options.demand ? chosen : Number(!!scarce) }];
}

/** The proposal of a network, in the oldest form of setup that holds it. */
export function proposalOf(network: FoundNetwork, notices: Notice[], questions: Question[]): Proposal {
  const unused = columnsOf(network)
    .filter(({ column }) => column.role === "unused" && !column.explained)
    .map(({ column: { values, heading = "", why = "it was set aside", weighty = false } }) => ({
      range: areaAddress(values),
      heading,
      why,
      weighty,
    }));
  return {
    setup: tableauSetup(network) ?? networkSetup(network),
    notices,
    unused,
    questions: [...excessQuestion(network), ...questions.filter(({ id }) => id !== EXCESS)],
    network,
  };
}
