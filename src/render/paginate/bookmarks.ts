import type { KintoneRecord } from '../../data/records.ts';
import type { RowBookmark } from '../../measure/pages/pagination.ts';
import type { Language } from '../../problems/cause.ts';
import { fieldText } from '../../template/fill/field-value.ts';
import type { Scope } from '../../template/fill/scope.ts';
import { parseText } from '../../template/parse.ts';
import type { SheetCopy } from '../draft/draft.ts';
import type { Pass } from '../layout/axis-map.ts';
import { allBlocks } from '../layout/loop-layout.ts';

/** `firstSheets` has the sheet that opens each document. One bookmark alone would lead nowhere. */
export function bookmarksOf(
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
  return { ja: `${name}（レコード ${id}）`, en: `${name} (record ${id})` }[language];
}

/** Of the first loop that gives each record a block of rows or a page. A line of a list is neither. */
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
