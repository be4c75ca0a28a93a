import type { Sheet } from '../../xlsx/sheet.ts';
import type { Font } from '../../xlsx/styles.ts';
import type { XmlElement } from '../../xml/element.ts';
import { digitWidth, lineHeight } from '../fonts/devices.ts';

/** Sizes on the usual screen. A hidden row or column measures 0. */
export interface SheetMeasure {
  /** Returns pixels. */
  columnWidth(column: number): number;
  /** Returns points, as they are stored. Excel may fit a row that stores no height to its text. */
  rowHeight(row: number): number;
  readonly defaultRowHeight: number;
}

export function measureSheet({ root, rows }: Sheet, normalFont: Font): SheetMeasure {
  const defaults = root.child('sheetFormatPr');
  const defaultRowHeight = defaults?.number('defaultRowHeight') || lineHeight(normalFont);
  return {
    defaultRowHeight,
    columnWidth: columnPixels(root, digitWidth(normalFont)),
    rowHeight: (number) => {
      const row = rows.get(number)?.element;
      const hidden = row ? row.flag('hidden') : defaults?.flag('zeroHeight');
      return hidden ? 0 : (row?.number('ht') ?? defaultRowHeight);
    },
  };
}

/**
 * Returns a function that gives each column's width, on a screen where a digit of the Normal font
 * is `digit` pixels wide.
 */
export function columnPixels(
  root: XmlElement,
  digit: number,
  isMac = false,
): (column: number) => number {
  const toPixels = (width: number): number =>
    Math.trunc(((256 * width + Math.trunc(128 / digit)) / 256) * digit);
  const defaults = root.child('sheetFormatPr');
  const padded = (defaults?.number('baseColWidth') ?? 8) * digit + 2 * Math.ceil(digit / 4) + 1;
  const defaultWidth =
    toPixels(defaults?.number('defaultColWidth') ?? 0) ||
    (isMac ? padded : Math.ceil(padded / 8) * 8);
  const columns = storedColumns(root);
  return (column) => {
    const width = columns.find(({ first, last }) => first <= column && column <= last)?.width;
    return width === undefined ? defaultWidth : toPixels(width);
  };
}

/** Widths are in digits. A hidden column has 0, and one of the default width has undefined. */
export function storedColumns(root: XmlElement): { first: number; last: number; width?: number }[] {
  return root
    .children('cols')
    .flatMap((group) => group.children('col'))
    .map((column) => ({
      first: column.number('min') ?? 0,
      last: column.number('max') ?? 0,
      width: column.flag('hidden') ? 0 : column.number('width'),
    }));
}

/**
 * Goes `distance` from the start of `first`. Returns the row or column that it ends in, and how far
 * into it.
 */
export function advance(
  first: number,
  last: number,
  distance: number,
  sizeOf: (index: number) => number,
): [number, number] {
  let [index, rest] = [first, distance];
  while (index < last && rest > 0 && rest >= sizeOf(index)) rest -= sizeOf(index++);
  return [index, rest];
}
