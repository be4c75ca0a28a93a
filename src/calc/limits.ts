/**
 * Formulas that each read a long list take quadratic time. The copies of one formula are given up
 * after reading this many cells.
 */
export const MOST_READS_OF_A_SHAPE = 100_000_000;

/**
 * An index adds in a different order from Excel, which can change the last digit. So short lists
 * use none.
 */
export const ROWS_BEFORE_AN_INDEX = 30_000;
