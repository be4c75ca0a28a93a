export const LAST_ROW = 1_048_576;
export const LAST_COLUMN = 16_384;

/** Rows and columns count from 1, and an area includes all four edges. */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export function columnLetters(column: number): string {
  let letters = '';
  for (let rest = column; rest > 0; rest = Math.floor((rest - 1) / 26)) {
    letters = String.fromCharCode(65 + ((rest - 1) % 26)) + letters;
  }
  return letters;
}

function columnNumber(letters: string): number {
  let column = 0;
  for (const letter of letters.toUpperCase()) column = column * 26 + letter.charCodeAt(0) - 64;
  return column;
}

export function cellAddress(row: number, column: number): string {
  return columnLetters(column) + row;
}

export function cellArea(row: number, column: number): Area {
  return { top: row, left: column, bottom: row, right: column };
}

const AREA = /^\$?([A-Z]{0,3})\$?(\d*)(?::\$?([A-Z]{0,3})\$?(\d*))?$/i;

/** Reads `B2`, `$B$2:C9`, `B:C` or `2:9`. */
export function parseArea(text: string | undefined): Area | undefined {
  const match = text ? AREA.exec(text.trim()) : null;
  if (!match) return undefined;
  const [, firstColumn = '', firstRow = '', lastColumn = firstColumn, lastRow = firstRow] = match;
  const rows = [Number(firstRow) || 1, Number(lastRow) || LAST_ROW];
  const columns = [columnNumber(firstColumn) || 1, columnNumber(lastColumn) || LAST_COLUMN];
  return {
    top: Math.min(...rows),
    left: Math.min(...columns),
    bottom: Math.max(...rows),
    right: Math.max(...columns),
  };
}

export function stringifyArea({ top, left, bottom, right }: Area): string {
  const first = cellAddress(top, left);
  return top === bottom && left === right ? first : `${first}:${cellAddress(bottom, right)}`;
}

/** Reads a space-separated list, as in `sqref`. */
export function parseAreas(text: string | undefined): Area[] {
  return (text ?? '').split(/\s+/).flatMap((part) => parseArea(part) ?? []);
}

export function stringifyAreas(areas: readonly Area[]): string {
  return areas.map(stringifyArea).join(' ');
}

/**
 * Splits the areas into lists short enough for a `sqref`, with room to spare for the user's own
 * edits.
 */
export function inShortLists(areas: readonly Area[]): Area[][] {
  const size = 1_000;
  return Array.from({ length: Math.ceil(areas.length / size) }, (_, index) =>
    areas.slice(index * size, (index + 1) * size),
  );
}

export function contains(area: Area, row: number, column: number): boolean {
  return area.top <= row && row <= area.bottom && area.left <= column && column <= area.right;
}

export function overlaps(a: Area, b: Area): boolean {
  return a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;
}

/** An area of the same size with its top left there, as far as the sheet reaches. */
export function movedTo({ top, left, bottom, right }: Area, row: number, column: number): Area {
  return {
    top: row,
    left: column,
    bottom: Math.min(LAST_ROW, row + bottom - top),
    right: Math.min(LAST_COLUMN, column + right - left),
  };
}
