export const MOST_PAGES = 5_000;
/**
 * This limits the XML of all sheets together. Their cells take about twenty times as much memory
 * while they are drawn.
 */
export const MOST_SHEET_MEGABYTES = 40;
