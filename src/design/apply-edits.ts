import type { FormFields } from '../data/records.ts';
import type { AreaIndex } from '../measure/sheet/area-index.ts';
import { noSuchPlace } from '../messages/design.ts';
import { storedCellAt } from '../print/stored-cells.ts';
import { Refusal } from '../problems/errors.ts';
import type { Package } from '../xlsx/package/package.ts';
import { readSheet } from '../xlsx/sheet.ts';
import { openWorkbook, type Workbook } from '../xlsx/workbook.ts';
import { type DependentFormula, indexDependents } from './dependents.ts';
import type { Edit } from './edit.ts';
import { EditedSheet } from './edited-sheet.ts';
import { makeLoop, removeLoop, sumOverLines } from './make-loop.ts';
import { clearCell, type SheetToEdit, showField } from './show-field.ts';
import { writeChanges } from './write-changes.ts';

/**
 * Gives the workbook with ordinary commands written into it. In `fields`, a Related records field
 * has its columns, as a table has. Throws a Refusal for an edit that the file cannot take.
 */
export async function applyEdits(
  bytes: Uint8Array,
  edits: readonly Edit[],
  fields: FormFields,
): Promise<Uint8Array> {
  const workbook = await openWorkbook(bytes);
  const sheets = new Map<string, EditedSheet>();
  for (const tab of workbook.tabs.filter(({ kind }) => kind === 'worksheet'))
    sheets.set(tab.name, new EditedSheet(workbook, await readSheet(workbook, tab)));
  const all = [...sheets.values()];
  const readersOf = indexDependents(
    workbook,
    all.map(({ original }) => original),
  );
  for (const edit of edits) {
    const sheet = sheets.get(edit.sheet);
    if (!sheet?.original.root.child('sheetData')) throw new Refusal(noSuchPlace(edit.sheet));
    apply({ sheet, fields, readers: readersOf(edit.sheet) }, edit);
  }
  if (all.every(({ changes }) => changes.size === 0)) return bytes;

  markStaleResults(sheets, readersOf);
  const parts = workbook.package.fork();
  for (const sheet of all) writeChanges(sheet, parts);
  if (all.some(hasLostFormula)) removeCalcChain(workbook, parts);
  return parts.save();
}

function apply(target: SheetToEdit, edit: Edit): void {
  switch (edit.kind) {
    case 'show':
      return showField(target, edit.cell, edit);
    case 'clear':
      return clearCell(target.sheet, edit.cell);
    case 'loop':
      makeLoop(target, edit);
      return sumOverLines(target.sheet, edit);
    case 'unloop':
      return removeLoop(target, edit.row);
  }
}

/**
 * Marks each formula that depends on a changed cell. Its stored total of the sample values could
 * otherwise reach a report.
 */
function markStaleResults(
  sheets: ReadonlyMap<string, EditedSheet>,
  readersOf: (sheet: string) => AreaIndex<DependentFormula>,
): void {
  const changed = [...sheets].flatMap(([name, { changes }]) =>
    [...changes.values()].filter(({ content }) => content).map((change) => ({ name, ...change })),
  );
  for (const { name, row, column } of changed) {
    for (const reader of readersOf(name).at(row, column)) {
      const { name: own } = reader.sheet.tab;
      const change = sheets.get(own)?.changeAt(reader.row, reader.column);
      if (!change || change.content || change.isStale) continue;
      change.isStale = true;
      changed.push({ name: own, ...change });
    }
  }
}

function hasLostFormula({ original, changes }: EditedSheet): boolean {
  return [...changes.values()].some(
    ({ row, column, content }) => content && storedCellAt(original, row, column)?.formula,
  );
}

/** Excel repairs a chain that names a cell without a formula, and rebuilds a missing one. */
function removeCalcChain({ path }: Workbook, parts: Package): void {
  const links = parts.relationships(path);
  for (const { id, target } of links.all('calcChain')) {
    links.remove(id);
    parts.remove(target);
  }
}
