// The shapes that office.js sends for one `context.sync()`, and expects back.

export const ActionType = { instantiate: 1, query: 2, method: 3, setProperty: 4, trace: 5 } as const;

export const PathType = {
  root: 1,
  newObject: 2,
  method: 3,
  property: 4,
  indexer: 5,
  reference: 6,
  null: 7,
} as const;

export interface Arguments {
  Arguments?: unknown[];
  /** For each argument that is an object of the API, its path. */
  ReferencedObjectPathIds?: number[];
}

export interface ObjectPath {
  ObjectPathType: number;
  Name: string;
  ParentObjectPathId?: number;
  ArgumentInfo?: Arguments;
}

export interface Action {
  Id: number;
  ActionType: number;
  Name: string;
  ObjectPathId: number;
  ArgumentInfo?: Arguments;
  QueryInfo?: { Select?: string[]; Top?: number; Skip?: number };
}

export interface Request {
  Actions: Action[];
  ObjectPaths: Record<number, ObjectPath>;
}

export interface Result {
  ActionId: number;
  Value: unknown;
}

export type Response = { TraceIds: number[] } & (
  | { Results: Result[] }
  | {
      Error: { Code: string; Message: string; Location: string; ActionIndex: number };
      ProcessedResults: { Results: Result[] };
    }
);

/** The shell's refusals of a whole batch, which office.js turns into error codes. */
export const STATUS = {
  InvalidOperationInCellEditMode: 5004,
  RequestPayloadSizeLimitExceeded: 5103,
  ResponsePayloadSizeLimitExceeded: 5104,
} as const;

export const DELAY_FOR_CELL_EDIT = 64;

/** A status of 0 brings a body. */
export interface Reply {
  status: number;
  body?: string;
}
