const MEGABYTE = 1024 * 1024;

/** These limits are our own. */
export const LARGEST_FILE = 50 * MEGABYTE;
export const LARGEST_UNPACKED = 500 * MEGABYTE;
/**
 * More tags would not fit in a browser tab's memory. A filled cell has four tags, and an empty one
 * has one.
 */
export const MOST_TAGS = 10_000_000;
export const MOST_IDLE_PASSES = 500_000;

/** These limits are Excel's. Past any of them, it offers to repair the file. */
export const LONGEST_TEXT = 32_767;
export const LONGEST_FORMULA = 8_192;
export const MOST_ARGUMENTS = 255;
export const LONGEST_HEADER = 255;
export const LONGEST_SHEET_NAME = 31;
export const LONGEST_LINK = 2_079;
export const MOST_PAGE_BREAKS = 1_022;
export const MOST_SERIES = 255;
export const MOST_HYPERLINKS = 65_530;
export const MOST_VALIDATIONS = 65_534;
/** One `sqref` may list this many areas. */
export const MOST_AREAS = 8_191;
export const TALLEST_ROW = 409.5;
