import type { Context } from "../api/context";
import { Range } from "../api/range";
import { workbookObject } from "../api/workbook";
import { ExcelError, NotModelled } from "../errors";
import { callMember, getMember, identity, query, setMember, type ApiObject } from "./members";
import { ActionType, PathType, type Action, type Arguments, type ObjectPath } from "./wire";
import type { Request, Response, Result } from "./wire";

export interface BatchContext extends Context {
  /** The objects outside the workbook that office.js creates by name. */
  service(name: string): object;
  /** Notes a request that the host could not answer as Excel would. */
  reportGap(error: unknown): void;
}

/** Makes a batch fail with a code once this many of its actions have run. */
export interface Interruption {
  after: number;
  code: string;
}

/** One request, run in order. Nothing is rolled back: when an action fails, those before it stay done. */
export class Batch {
  readonly #objects = new Map<number, ApiObject | null>();
  readonly #results: Result[] = [];
  readonly #traces: number[] = [];

  constructor(
    readonly context: BatchContext,
    readonly request: Request,
  ) {}

  run(interruption?: Interruption): Response {
    const { Actions } = this.request;
    const end = Math.min(Actions.length, interruption?.after ?? Infinity);
    for (let index = 0; index < end; index++) {
      try {
        this.#act(Actions[index]);
      } catch (error) {
        if (error instanceof ExcelError) return this.#failure(error.code, error.message, index);
        this.context.reportGap(error);
        return this.#failure("NotImplemented", String(error), index);
      }
    }
    if (!interruption) return { Results: this.#results, TraceIds: this.#traces };
    return this.#failure(
      interruption.code,
      new ExcelError("GeneralException").message,
      Math.min(end, Actions.length - 1),
    );
  }

  #failure(Code: string, Message: string, ActionIndex: number): Response {
    const Error = { Code, Message, ActionIndex, Location: this.request.Actions[ActionIndex].Name };
    return { Error, ProcessedResults: { Results: this.#results }, TraceIds: this.#traces };
  }

  #act(action: Action): void {
    if (action.ActionType === ActionType.trace) this.#traces.push(action.Id);
    const object = action.ActionType === ActionType.trace ? null : this.#resolve(action.ObjectPathId);
    const value = object && this.#apply(action, object);
    if (action.ActionType !== ActionType.setProperty)
      this.#results.push({ ActionId: action.Id, Value: value });
  }

  #apply({ ActionType: type, Name, ArgumentInfo, QueryInfo }: Action, object: ApiObject): unknown {
    switch (type) {
      case ActionType.instantiate:
        return identity(object);
      case ActionType.query:
        return query(object, QueryInfo);
      case ActionType.method:
        return callMember(object, Name, this.#values(ArgumentInfo));
      case ActionType.setProperty:
        return setMember(object, Name, this.#values(ArgumentInfo)[0]);
      default:
        throw new NotModelled(`actions of type ${type}`);
    }
  }

  #values({ Arguments = [], ReferencedObjectPathIds = [] }: Arguments = {}): unknown[] {
    return Arguments.map((value, index) =>
      ReferencedObjectPathIds[index] ? this.#resolve(ReferencedObjectPathIds[index]) : value,
    );
  }

  /** A path such as `add()` has effects, so it is followed once a batch. */
  #resolve(id: number): ApiObject | null {
    if (!this.#objects.has(id))
      this.#objects.set(id, this.#follow(this.request.ObjectPaths[id]) as ApiObject | null);
    return this.#objects.get(id) ?? null;
  }

  /** Whatever is reached from a null object is a null object. */
  #follow({ ObjectPathType: type, Name, ParentObjectPathId, ArgumentInfo }: ObjectPath): unknown {
    const parent = ParentObjectPathId ? this.#resolve(ParentObjectPathId) : null;
    switch (type) {
      case PathType.root:
        return workbookObject(this.context);
      case PathType.newObject:
        return this.context.service(Name);
      case PathType.method:
        return parent && callMember(parent, Name, this.#values(ArgumentInfo));
      case PathType.property:
        return parent && getMember(parent, Name);
      case PathType.indexer:
        return parent && callMember(parent, "GetItem", this.#values(ArgumentInfo));
      case PathType.reference:
        return new Range(this.context, this.context.references.get(Name), Name);
      case PathType.null:
        return null;
      default:
        throw new NotModelled(`paths of type ${type}`);
    }
  }
}
