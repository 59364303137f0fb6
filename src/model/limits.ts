/** The cells of a tableau, or the rows of a lane list. */
export const MAX_LANES = 4_000_000;
export const MAX_OBJECTIVES = 20;
/** The characters in a cell that holds a number. */
export const MAX_CELL_LENGTH = 200;
/** Beyond this size, sums of products could overflow. */
export const MAX_NUMBER = 1e100;
/** The cells, blank ones included, that are searched for tables. */
export const MAX_SEARCHED_CELLS = 100_000_000;
/** The faults that one refusal spells out; it counts the rest. */
export const MAX_LISTED_FAULTS = 1000;
