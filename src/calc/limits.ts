/** Formulas that each read a long list take quadratic time. Those of one shape stop after this. */
export const MOST_READS_OF_A_SHAPE = 100_000_000;

/** An index adds in another order than Excel, so short lists do without and keep its last digit. */
export const ROWS_BEFORE_AN_INDEX = 30_000;
