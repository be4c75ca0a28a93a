import type { Area } from '../xlsx/address.ts';
import type { FieldDisplay } from './edit.ts';
import type { FormCell, FormSheet } from './form.ts';

const LEADING = /^\s*(?:[^:：\d]{1,20}[:：]|No\.|№|〒)\s*/i;
const HONORIFIC = /\s*(?:御中|様|殿)\s*$/;

/** Finds the text that stays when a field is put in a cell: a label before it, or 御中 after it. */
export function textToKeep(cell: FormCell | undefined): Pick<FieldDisplay, 'before' | 'after'> {
  if (cell?.shown) return { before: cell.shown.before, after: cell.shown.after };
  if (cell?.holds !== 'constant' || typeof cell.value !== 'string') return {};
  const before = LEADING.exec(cell.value)?.[0] ?? '';
  return { before, after: HONORIFIC.exec(cell.value.slice(before.length))?.[0] };
}

/** Lists the numbers of rows per line into which those rows divide evenly. */
export function lineSizes({ top, bottom }: Area): number[] {
  const rows = bottom - top + 1;
  return Array.from({ length: rows }, (_, index) => index + 1).filter((size) => rows % size === 0);
}

/**
 * Guesses the smallest line that cuts no merged cell, and that ends at a border if the lines are
 * ruled.
 */
export function guessRowsPerLine(sheet: FormSheet, rows: Area): number {
  const endsLine = (size: number): FormCell[] | undefined => {
    const row = rows.top + size - 1;
    const cells = sheet.cells.filter(({ area }) => rows.top <= area.top && area.top <= row);
    if (cells.some(({ area }) => area.bottom > row)) return undefined;
    return cells.filter(({ area }) => area.bottom === row);
  };
  const whole = lineSizes(rows).filter(endsLine);
  const ruled = whole
    .slice(0, -1)
    .find((size) => endsLine(size)?.some(({ borders }) => borders.bottom));
  return ruled ?? whole[0] ?? 1;
}
