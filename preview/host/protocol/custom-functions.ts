import type { Message } from "../api/events";
import { NotModelled } from "../errors";
import type { Argument, FunctionProvider } from "../formulas/evaluate";
import type { Call, Formula } from "../formulas/formula";
import { cellBox } from "../workbook/box";
import { areaText } from "../workbook/sheet";
import type { Workbook } from "../workbook/workbook";
import {
  parameterAddresses,
  passArguments,
  type FunctionDescription,
  type FunctionMetadata,
} from "./function-arguments";
import { resultOf, type Outcome } from "./function-results";

const NAMESPACE = "NCPA";
const CATEGORY = 1;
const [INVOKE, CANCEL] = [1000, 1001];
const CANCELABLE = 1;
const ERROR_FLAGS = { stop: 0, pass: 4, describe: 8 };

interface Pending {
  call: Call;
  caller: Formula;
  description: FunctionDescription;
}

export interface Dispatch {
  metadata: FunctionMetadata;
  blank: 0 | null;
  withholdAddresses: boolean;
  send(message: Message): void;
}

function message(type: number, content: unknown): Message {
  return [CATEGORY, type, "", JSON.stringify(content), "", false];
}

/** Sends formulas' calls to one add-in, and puts its answers into the cells. */
export class CustomFunctions implements FunctionProvider {
  /** The names of the functions called so far, and of those cancelled, in order. */
  readonly called: string[] = [];
  readonly cancelled: string[] = [];
  readonly #pending = new Map<number, Pending>();
  /** Calls wait here until the add-in says that it is ready. */
  #waiting: Message[] | null = [];

  constructor(
    readonly workbook: Workbook,
    readonly dispatch: Dispatch,
  ) {}

  #describe(name: string): FunctionDescription | undefined {
    return this.dispatch.metadata.functions.find(
      (entry) => `${NAMESPACE}.${entry.name}`.toUpperCase() === name,
    );
  }

  #send(entry: Message): void {
    if (this.#waiting) this.#waiting.push(entry);
    else this.dispatch.send(entry);
  }

  knows(name: string): boolean {
    return this.#describe(name) !== undefined;
  }

  call(name: string, given: Argument[], caller: Formula): Call {
    const description = this.#describe(name) as FunctionDescription;
    const { options = {} } = description;
    if (options.stream) throw new NotModelled("streaming functions");
    const { blank, metadata, withholdAddresses } = this.dispatch;
    const errors = metadata.allowCustomDataForDataTypeAny
      ? "describe"
      : metadata.allowErrorForDataTypeAny
        ? "pass"
        : "stop";
    const values = passArguments(given, description, { blank, errors });
    const id = this.called.push(description.name);
    const address = options.requiresAddress
      ? areaText({ ...caller, box: cellBox(caller.row, caller.column) })
      : null;
    const flags = (options.cancelable ? CANCELABLE : 0) | ERROR_FLAGS[errors];
    const addresses =
      options.requiresParameterAddresses && !withholdAddresses
        ? parameterAddresses(given, description)
        : null;
    const call = { cancel: () => this.#cancel(id, description) };
    this.#pending.set(id, { call, caller, description });
    this.#send(message(INVOKE, [id, description.id, values, address, flags, addresses]));
    return call;
  }

  #cancel(id: number, { name, options }: FunctionDescription): void {
    this.#pending.delete(id);
    if (!options?.cancelable) return;
    this.cancelled.push(name);
    this.#send(message(CANCEL, { invocationId: id }));
  }

  #receive(outcome: Outcome): void {
    const pending = this.#pending.get(outcome[0]);
    if (!pending) return;
    this.#pending.delete(outcome[0]);
    pending.call.result = resultOf(outcome, pending.description);
    this.workbook.calculator.resume(pending.caller);
  }

  /** The object through which office.js answers. */
  service(): object {
    return {
      _GetEnabledFeatures: () => [],
      _SetOsfControlContainerReadyForCustomFunctions: () => {
        for (const entry of this.#waiting ?? []) this.dispatch.send(entry);
        this.#waiting = null;
      },
      setInvocationArrayResults: (outcomes: Outcome[]) =>
        outcomes.forEach((outcome) => this.#receive(outcome)),
    };
  }
}
