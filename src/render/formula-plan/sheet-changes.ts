import { parseText } from '../../template/parse/parse-text.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';

/** Whether the output has the sheet under another name. */
export function isRenamed({ isPerRecord, name }: SheetOutline): boolean {
  return isPerRecord || parseText(name) !== undefined;
}

/** Whether a reference to the sheet, or to one of its tables, may read otherwise in the output. */
export function mayChange(sheet: SheetOutline | undefined): boolean {
  return !!sheet && (sheet.structure.moves || sheet.texts.size > 0 || isRenamed(sheet));
}
