// The tolerances of the network simplex and the decomposition. The independent check keeps its own.

/** Amounts typed to 15 digits cancel to within this share of their sum. */
export const BALANCE_ROUNDING = 1e-14;
/** A gain below this share of a typical cost is rounding. */
export const GAIN_TOLERANCE = 1e-12;
/** Ties are judged this much more widely than gains, so that no true tie is missed. */
export const TIE_FACTOR = 10;
/** Potentials that were shifted by some amount are good to about this share of it. */
export const DRIFT = 1e-12;
/** The two parts of a potential keep costs apart that differ by up to this factor. */
export const WIDEST_SPAN = 1e14;

/** GLPK's tolerances are fixed at 1e-7. Unknowns and costs go to it this much larger, to get three more digits. */
export const MAGNIFY = 1000;
/** A restricted master this near to the bound is optimal. */
export const GAP = 1e-10;
/** Rows that can be met to within this count as met. */
export const VIOLATION = 1e-9;
/** A weight that moves no x by this much is rounding, and would only leave specks in the plan. */
export const ZERO_WEIGHT = 1e-11;
/** How far GLPK's x may lie from that of the mix which it names. */
export const AGREEMENT = 3e-8;
/** Where data span ten digits, GLPK may claim a cost that is lower by this much than any plan's. */
export const OVERSTATEMENT = 5e-8;

/** GLPK's branch and bound tells costs apart to about this. */
export const PROVED = 1e-8;
/** In a goal's units, a reduced cost below this is a tie. */
export const TIE = 1e-12;

/** In a program scaled for HiGHS: what rounding leaves of 0, and the reduced cost below which there is a tie. */
export const SCALED_DUST = 1e-9;
export const SCALED_TIE = 1e-8;
/** Shares of a cost under yes/no decisions: within which two plans tie, and within which a bound proves a plan. */
export const INTEGER_TIE = 1e-9;
export const INTEGER_PROOF = 2e-7;
/** This share of its terms is taken off a Lagrangian bound, so that rounding cannot lift it past the optimum. */
export const LAGRANGIAN_ROUNDING = 1e-13;
