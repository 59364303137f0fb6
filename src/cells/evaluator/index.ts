// The formula evaluator. It is large and seldom needed: reach it only through a dynamic import.

export { Evaluator } from "./evaluator";
export { Form } from "./forms";
export { forEachCell } from "./page";
export { Refusal } from "./refusal";
export { Failure, type Scalar } from "./values";
