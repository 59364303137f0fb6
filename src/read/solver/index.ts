// Reading a Solver model needs the formula evaluator. Reach it through ../open-book, which loads it on first need.

export { solverOutline } from "./outline";
export { withSolverModels } from "./propose";
export { readSolverModel } from "./read-solver";
