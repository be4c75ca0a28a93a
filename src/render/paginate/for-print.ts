import type { KintoneRecord } from '../../data/records.ts';
import type { Pagination, RowBookmark, SheetPagination } from '../../measure/pages/pagination.ts';
import { recordBookmark, tooManyBreaks } from '../../messages/render.ts';
import type { Language } from '../../problems/cause.ts';
import type { Block } from '../../template/blocks.ts';
import { fieldText } from '../../template/fill/field-value.ts';
import type { Scope } from '../../template/fill/scope.ts';
import { parseText } from '../../template/parse.ts';
import { MOST_PAGE_BREAKS } from '../../xlsx/limits.ts';
import type { Draft, SheetCopy } from '../draft/draft.ts';
import type { Pass } from '../layout/axis-map.ts';
import { isLoop } from '../layout/axis-structure.ts';
import { allBlocks } from '../layout/loop-layout.ts';
import { columnBreaks as columnBreaksOf } from './asked-breaks.ts';
import { wholePasses } from './whole-passes.ts';

/**
 * Collects what the preview and the PDF cannot read from the file. The result keeps nothing of the
 * draft alive.
 */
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

/**
 * `firstSheets` has the sheet that opens each document. There are no bookmarks if there would be
 * only one.
 */
function bookmarksOf(
  shown: readonly SheetCopy[],
  firstSheets: readonly SheetCopy[],
  language: Language,
): Map<SheetCopy, RowBookmark[]> {
  if (firstSheets.length > 1) {
    return new Map(
      firstSheets.map((sheet) => [sheet, [{ row: 1, title: titleOf(sheet, language) }]]),
    );
  }
  for (const sheet of shown) {
    const bookmarks = recordPasses(sheet).map(({ start, scope }) => {
      return { row: start, title: recordTitle(sheet.name, scope, language) };
    });
    if (bookmarks.length > 1) return new Map([[sheet, bookmarks]]);
  }
  return new Map();
}

/** A name that the template fills in is the author's own word for the record. */
function titleOf({ name, plan, layout }: SheetCopy, language: Language): string {
  const { scope } = layout.rows.root;
  if (parseText(plan.ownName)) return name;
  if (scope.item.key) return `${plan.ownName} ${fieldText(scope.item.key)}`;
  return isOfRecord(scope) ? recordTitle(plan.ownName, scope, language) : name;
}

function recordTitle(name: string, { item, number }: Scope, language: Language): string {
  const id = String((item.datum.value as KintoneRecord).$id?.value ?? number);
  return recordBookmark(name, id)[language];
}

/**
 * Finds the passes of the first loop that gives each record a block of rows or a page. One line of
 * a list does not count.
 */
function recordPasses({ layout: { rows }, breaks }: SheetCopy): readonly Pass[] {
  const pageEnds = new Set(breaks.map(({ row }) => row));
  for (const block of allBlocks(rows.structure)) {
    const passes = rows.passesOf(block).filter(({ run, scope }) => run && isOfRecord(scope));
    const standsApart = ({ start, end }: Pass, index: number): boolean =>
      end - start > 1 || index === 0 || pageEnds.has(start - 1);
    if (passes.length > 1 && passes.every(standsApart)) return passes;
  }
  return [];
}

function isOfRecord({ item, report }: Scope): boolean {
  const { datum, isFirstOfAll, isPadding, members } = item;
  return (
    datum.parent === report.records && !!datum.value && !isFirstOfAll && !isPadding && !members
  );
}
