import type { Relation } from "../../read/solver/definition";

export const RELATIONS: Record<Relation, string> = {
  "<=": "≤",
  "=": "=",
  ">=": "≥",
  integer: "in whole numbers",
  binary: "0 or 1",
  different: "all different",
};
