import type { Pagination, SheetPagination } from '../../measure/pages/pagination.ts';
import type { Language } from '../../problems/cause.ts';
import type { Block } from '../../template/blocks.ts';
import { MOST_PAGE_BREAKS } from '../../xlsx/limits.ts';
import { tooManyBreaks } from '../causes.ts';
import type { Draft, SheetCopy } from '../draft/draft.ts';
import { isLoop } from '../layout/axis-structure.ts';
import { allBlocks } from '../layout/loop-layout.ts';
import { bookmarksOf } from './bookmarks.ts';
import { columnBreaks as columnBreaksOf } from './column-breaks.ts';
import { wholePasses } from './whole-passes.ts';

/** What the preview and the PDF can't read from the file. It holds nothing of the draft. */
export function paginationOf({ sheets }: Draft, language: Language): Pagination {
  const found = new Map<string, SheetPagination>();
  const shown = sheets.filter(({ plan }) => plan.sheet.tab.visible);
  const firstSheets = new Set(
    shown.filter(
      (sheet, index) => index === 0 || !isSameDocument(shown[index - 1] as SheetCopy, sheet),
    ),
  );
  const allBookmarks = bookmarksOf(shown, [...firstSheets], language);
  for (const [index, sheet] of shown.entries()) {
    const startsDocument = index > 0 && firstSheets.has(sheet);
    const passes = allBlocks(sheet.layout.rows.structure)
      .filter((block) => isLoop(block) && hasTallPasses(sheet, block))
      .flatMap((block) => wholePasses(sheet, block));
    const { breaks, columnBreaks } = breaksPastLimit(sheet);
    const bookmarks = allBookmarks.get(sheet);
    if (startsDocument || breaks || columnBreaks || bookmarks || passes.length > 0)
      found.set(sheet.name, { startsDocument, passes, breaks, columnBreaks, bookmarks });
  }
  return found;
}

export function reportDroppedBreaks({ sheets, log }: Draft): void {
  for (const sheet of sheets) {
    const { breaks, columnBreaks } = breaksPastLimit(sheet);
    if (breaks || columnBreaks) log.add(tooManyBreaks, { sheet: sheet.plan.name });
  }
}

/** All the breaks of each direction in which there are more than the file may hold. */
function breaksPastLimit(sheet: SheetCopy): Pick<SheetPagination, 'breaks' | 'columnBreaks'> {
  const ifPastLimit = (breaks: number[]): number[] | undefined =>
    breaks.length > MOST_PAGE_BREAKS ? breaks : undefined;
  return {
    breaks: ifPastLimit(sheet.layout.moves ? sheet.breaks.map(({ row }) => row) : []),
    columnBreaks: ifPastLimit(sheet.plan.columns.moves ? [...columnBreaksOf(sheet).keys()] : []),
  };
}

/** Each copy of a `#` sheet is a document, and so is each record of a one-record form. */
function isSameDocument(before: SheetCopy, sheet: SheetCopy): boolean {
  if (before.document !== sheet.document) return false;
  if (before.plan === sheet.plan && continuesChunks(sheet)) return true;
  return !before.plan.isPerRecord && !sheet.plan.isPerRecord;
}

/** The chunks of one list are the pages of one document. */
function continuesChunks({ layout }: SheetCopy): boolean {
  return (layout.rows.root.scope.item.itemsBefore ?? 0) > 0;
}

function hasTallPasses({ layout }: SheetCopy, block: Block): boolean {
  return layout.rows.passesOf(block).some(({ start, end }) => end - start > 1);
}
