import type { Language } from '../../problems/cause.ts';
import { newWorkbook, saveWorkbook } from '../builder/workbook.ts';
import { wordingFor } from '../wording.ts';
import { drawFields, drawLayout, drawViews } from './layout/form-sheets.ts';
import { drawAppList, drawCover, drawHistory, drawSystem } from './layout/front-sheets.ts';
import { drawRights } from './layout/rights-sheet.ts';
import { drawSettings } from './layout/settings-sheet.ts';

const SHEETS = [
  drawCover,
  drawHistory,
  drawSystem,
  drawAppList,
  drawFields,
  drawViews,
  drawLayout,
  drawSettings,
  drawRights,
];

/**
 * Makes the design document's layout. It is an ordinary template, which users can change and pass
 * back.
 */
export function createDesignTemplate(language: Language): Promise<Uint8Array> {
  const book = newWorkbook();
  for (const draw of SHEETS) draw(book, wordingFor(language));
  return saveWorkbook(book);
}
