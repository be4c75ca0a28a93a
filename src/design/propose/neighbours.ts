import type { FormCell, FormSheet } from '../form.ts';

export const rightOf = (sheet: FormSheet, { area }: FormCell): FormCell | undefined =>
  sheet.cellAt(area.top, area.right + 1);

export const leftOf = (sheet: FormSheet, { area }: FormCell): FormCell | undefined =>
  sheet.cellAt(area.top, area.left - 1);

export const below = (sheet: FormSheet, { area }: FormCell): FormCell | undefined =>
  sheet.cellAt(area.bottom + 1, area.left);

export function isMerged({ area }: FormCell): boolean {
  return area.top < area.bottom || area.left < area.right;
}

/** A field may go in a blank cell, or replace a sample. */
export function canTakeField(cell: FormCell | undefined): cell is FormCell {
  return (cell?.holds === 'nothing' || cell?.holds === 'constant') && cell.width > 0;
}

export function holdsText(cell: FormCell): boolean {
  return cell.holds === 'constant' && typeof cell.value === 'string' && cell.text.trim() !== '';
}

/** A cell of spaces counts as blank, because spaces are often typed to keep an underline. */
export function isBlankCell(cell: FormCell): boolean {
  return (
    cell.holds === 'nothing' ||
    (cell.holds === 'constant' && cell.text.trim() === '' && typeof cell.value === 'string')
  );
}

/** White counts as no fill. */
export function isShaded({ fill }: FormCell): boolean {
  return fill !== undefined && fill !== 'FFFFFF';
}

/** Recognises sample text such as ○○株式会社, XXXX or サンプル, which nobody would send. */
export function isPlaceholder(text: string): boolean {
  return /[○〇◯●×△□]{2}|x{2}|0{4}|サンプル|sample|yyyy/i.test(text.normalize('NFKC'));
}
