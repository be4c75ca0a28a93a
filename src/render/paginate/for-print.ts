import type { Pagination, SheetPagination } from '../../measure/pages/pagination.ts';
import type { Block } from '../../template/blocks.ts';
import { MOST_PAGE_BREAKS } from '../../xlsx/limits.ts';
import type { Draft, SheetCopy } from '../draft/draft.ts';
import { isLoop } from '../layout/axis-structure.ts';
import { allBlocks } from '../layout/loop-layout.ts';
import { wholePasses } from './whole-passes.ts';

/** What the preview and the PDF can't read from the file. It holds nothing of the draft. */
export function paginationOf({ sheets }: Draft): Pagination {
  const found = new Map<string, SheetPagination>();
  const shown = sheets.filter(({ plan }) => plan.sheet.tab.visible);
  for (const [index, sheet] of shown.entries()) {
    const before = shown[index - 1];
    const startsDocument = before !== undefined && !isSameDocument(before, sheet);
    const passes = allBlocks(sheet.layout.rows.structure)
      .filter((block) => isLoop(block) && hasTallPasses(sheet, block))
      .flatMap((block) => wholePasses(sheet, block));
    const isPastLimit = sheet.breaks.length > MOST_PAGE_BREAKS;
    const breaks = isPastLimit ? sheet.breaks.map(({ row }) => row) : undefined;
    if (startsDocument || breaks || passes.length > 0)
      found.set(sheet.name, { startsDocument, passes, breaks });
  }
  return found;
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
