/** Formulas that each read a long list take quadratic time. Those of one shape stop after this. */
export const MOST_READS_OF_A_SHAPE = 100_000_000;
