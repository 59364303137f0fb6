import { Events, visibilityMessage, type Message } from "./api/events";
import { References } from "./api/references";
import { NotModelled } from "./errors";
import { Batch, type BatchContext, type Interruption } from "./protocol/batch";
import { CustomFunctions } from "./protocol/custom-functions";
import type { FunctionMetadata } from "./protocol/function-arguments";
import { environmentOf, type Environment, type EnvironmentOptions } from "./protocol/environment";
import type { Line } from "./protocol/shell";
import { DELAY_FOR_CELL_EDIT, PathType, STATUS, type Reply, type Request } from "./protocol/wire";
import type { Person } from "./workbook/person";
import type { Change, Workbook } from "./workbook/workbook";

export interface SessionOptions extends EnvironmentOptions {
  /** The contents of functions.json. Without it the add-in has no custom functions. */
  functions?: FunctionMetadata;
  /** Calls custom functions without their parameters' addresses. */
  withholdAddresses?: boolean;
}

export interface Failure {
  /** How much of the batch runs, and stays done, before it fails: none by default. */
  after?: "nothing" | "half" | "all" | number;
  /** The error's code; GeneralException by default. */
  code?: string;
}

/** One running add-in's connection to the workbook, with the controls that tests need on it. */
export class Session implements BatchContext, Line {
  readonly references = new References();
  readonly events = new Events(this.references);
  readonly functions: CustomFunctions;
  readonly environment: Environment;
  readonly locale: string;
  /** The web's limit, in bytes, on a request and on a response. Only the desktop's function results escape it. */
  payloadLimit = 5_000_000;
  /** The add-in's own batches so far. Those that office.js sends for housekeeping are not counted, hooked or failed. */
  syncs = 0;
  bytesSent = 0;
  bytesReceived = 0;
  undoCleared = 0;
  /** The time that the host itself took over the batches, which a benchmark of the add-in should set apart. */
  hostMilliseconds = 0;
  /** Runs before each batch, with its number. The batch waits for it. */
  beforeSync?: (number: number, request: Request) => unknown;
  readonly #failures = new Map<number, Failure>();
  readonly #gaps: unknown[] = [];
  readonly #stopListening: () => void;
  #outbox: Message[] = [];
  #closed = false;

  constructor(
    readonly workbook: Workbook,
    readonly person: Person,
    options: SessionOptions,
    readonly deliver: (messages: Message[]) => void,
  ) {
    this.environment = environmentOf(options);
    this.locale = this.environment.locale;
    this.functions = new CustomFunctions(workbook, {
      metadata: options.functions ?? { functions: [] },
      blank: options.platform === "web" ? null : 0,
      withholdAddresses: options.withholdAddresses ?? false,
      send: (message) => this.#send(message),
    });
    this.#stopListening = workbook.listen((change, author) => this.#hear(change, author));
    this.#changeProviders((providers) => providers.push(this.functions));
  }

  /** Fails the nth batch from now, counting from 1. */
  failSync(nth: number, failure: Failure = {}): void {
    this.#failures.set(this.syncs + nth, failure);
  }

  /** The user closes the pane, or opens it again. Its page runs on. */
  showPane(visible: boolean): void {
    this.#send(visibilityMessage(visible));
  }

  async execute(body: string, flags: number): Promise<Reply> {
    const request = JSON.parse(body) as Request;
    const number = isHousekeeping(request) ? 0 : ++this.syncs;
    if (number) await this.beforeSync?.(number, request);
    if (flags & DELAY_FOR_CELL_EDIT) await this.workbook.until(() => !this.person.editingCell);
    if (this.#closed) return new Promise(() => {});
    if (this.person.editingCell && !isGreeting(request))
      return { status: STATUS.InvalidOperationInCellEditMode };
    const sent = Buffer.byteLength(body);
    this.bytesSent += sent;
    const unlimited = number === 0 && this.environment.platform === "desktop";
    if (sent > this.payloadLimit && !unlimited) return { status: STATUS.RequestPayloadSizeLimitExceeded };
    const failure = this.#failures.get(number);
    const batch = new Batch(this, request);
    const began = performance.now();
    const response = JSON.stringify(
      this.workbook.edit(this.person, () => batch.run(failure && interruption(failure, request))),
    );
    this.hostMilliseconds += performance.now() - began;
    const received = Buffer.byteLength(response);
    this.bytesReceived += received;
    return received > this.payloadLimit
      ? { status: STATUS.ResponsePayloadSizeLimitExceeded }
      : { status: 0, body: response };
  }

  service(name: string): object {
    if (name.endsWith(".CustomFunctions")) return this.functions.service();
    if (name.endsWith(".AddinInternalService")) return { notifyActionHandlerReady: () => {} };
    if (name.endsWith(".AppRuntimeService")) return {};
    throw new NotModelled(name);
  }

  unknown(what: string): void {
    this.reportGap(new NotModelled(what));
  }

  reportGap(error: unknown): void {
    this.#gaps.push(error);
  }

  /** Disconnects. Throws if the add-in ever asked for something that the host does not model. */
  close(): void {
    if (this.#closed) return;
    this.#closed = true;
    this.#stopListening();
    this.#changeProviders((providers) => providers.splice(providers.indexOf(this.functions), 1));
    if (this.#gaps.length > 0) throw this.#gaps[0];
  }

  #changeProviders(change: (providers: unknown[]) => unknown): void {
    const { calculator } = this.workbook;
    this.workbook.edit(null, () => {
      change(calculator.providers);
      if (this.functions.dispatch.metadata.functions.length > 0)
        calculator.invalidate(({ needsAddin }) => needsAddin);
    });
  }

  #hear(change: Change, author: Person | null): void {
    if (change.kind === "relocated") this.references.follow(change.relocate);
    for (const message of this.events.messages(change, author !== null && author !== this.person))
      this.#send(message);
  }

  /** Messages go later and together, after the answer to the batch that caused them. */
  #send(message: Message): void {
    if (this.#outbox.push(message) > 1) return;
    setTimeout(() => {
      const messages = this.#outbox.splice(0);
      if (!this.#closed) this.deliver(messages);
    });
  }
}

/** Starting up, answering custom functions, and letting go of ranges at the end of `Excel.run`. */
function isHousekeeping({ Actions, ObjectPaths }: Request): boolean {
  const toService = Object.values(ObjectPaths).some((path) => path.ObjectPathType === PathType.newObject);
  return (
    toService ||
    (Actions.some(({ Name }) => Name === "_RemoveReference") &&
      Actions.every(({ Name }) => !Name || Name === "_RemoveReference"))
  );
}

/** Tells Office, not the workbook, that the ribbon's commands can be sent. */
function isGreeting({ Actions }: Request): boolean {
  return Actions.some(({ Name }) => Name === "NotifyActionHandlerReady");
}

function interruption(
  { after = "nothing", code = "GeneralException" }: Failure,
  { Actions }: Request,
): Interruption {
  const counts = { nothing: 0, half: Math.ceil(Actions.length / 2), all: Actions.length };
  return { code, after: typeof after === "number" ? after : counts[after] };
}
