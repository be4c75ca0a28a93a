import { stringifyArea } from '../../xlsx/address.ts';
import { offsetFormula, parseFormula, stringifyFormula } from '../../xlsx/formula.ts';
import { duplicateLinkedPart, removeLinkedPart } from '../../xlsx/package/duplicate.ts';
import { relationshipAttribute, relationshipId } from '../../xlsx/package/relationships.ts';
import type { XmlElement } from '../../xml/element.ts';
import { encodeString } from '../../xml/escape.ts';
import type { Values } from '../calculate/results.ts';
import { allTables, type SheetCopy, type TableCopy, viewFrom } from '../draft/draft.ts';
import { cellAt } from '../draft/output-rows.ts';
import { totalsFormula } from '../expand/table-copies.ts';
import { rewriteFormula } from '../formulas/place-formula.ts';
import { followRanges } from './ranges.ts';
import { dropRevisionIds } from './shape-ids.ts';

const COLUMN_ORDER = ['calculatedColumnFormula', 'totalsRowFormula', 'xmlColumnPr', 'extLst'];

/** Writes each of the sheet's tables to a part of its own. */
export function followTables(sheet: SheetCopy, root: XmlElement, values: Values): void {
  const { parts } = sheet.draft;
  const list = root.child('tableParts');
  if (!list) return;
  const paths = parts.related(sheet.path, 'table');
  const links = parts.relationships(sheet.path);
  list.replaceEach('tablePart', (entry) => {
    const original = relationshipId(entry);
    const index = paths.indexOf(links.get(original)?.target ?? '');
    const tables = allTables(sheet).filter(({ plan }) => plan.index === index);
    const ids = tables.map((_, copy) =>
      copy === 0 ? original : duplicateLinkedPart(parts, sheet.path, original),
    );
    if (tables.length === 0) removeLinkedPart(parts, sheet.path, original);
    return tables.map((table, copy) => {
      writeTable(parts.edit(links.get(ids[copy])?.target ?? ''), table, sheet, values);
      return entry.clone().set({ [relationshipAttribute(entry) ?? 'id']: ids[copy] });
    });
  });
  list.set({ count: list.children().length });
  if (list.children().length === 0) root.remove(list);
}

function writeTable(root: XmlElement, table: TableCopy, sheet: SheetCopy, values: Values): void {
  const { plan, id, name, area, headerRows, totalsRows, columns } = table;
  if (id !== plan.id) dropRevisionIds(root).set({ id, name, displayName: name });
  followRanges(root, sheet.layout, table.at);
  root.set({ ref: stringifyArea(area) });
  if (totalsRows !== plan.totalsRows) root.set({ totalsRowCount: totalsRows });
  if (headerRows !== plan.headerRows)
    root.set({ headerRowCount: headerRows }).remove(root.child('autoFilter'));
  if (sheet.layout.moves)
    root
      .child('autoFilter')
      ?.set({ ref: stringifyArea({ ...area, bottom: area.bottom - totalsRows }) });

  const list = root.child('tableColumns');
  if (list && sheet.layout.columns.structure.moves) repeatColumns(list, table, sheet);
  list?.children('tableColumn').forEach((entry, index) => {
    if (columns !== plan.columns) entry.set({ name: asAttribute(columns[index] ?? '') });
    followFormulas(entry, area.left + index, table, sheet);
    if (totalsRows > 0) followTotal(entry, area.bottom, area.left + index, sheet, values);
  });
}

/**
 * Gives the table an entry for each output column. Later copies, and an empty loop's hidden column,
 * get new ids.
 */
function repeatColumns(
  list: XmlElement,
  { plan, area, columns }: TableCopy,
  { layout }: SheetCopy,
): void {
  const written = list.children('tableColumn');
  const unused = new Set(written);
  let lastId = Math.max(0, ...written.map((entry) => entry.number('id') ?? 0));
  list.nodes = columns.map((_, index) => {
    const entry = written[(layout.columns.source(area.left + index)?.row ?? 0) - plan.area.left];
    if (entry && unused.delete(entry)) return entry.clone();
    return (entry ? dropRevisionIds(entry.clone()) : list.create('tableColumn')).set({
      id: ++lastId,
    });
  });
  list.set({ count: columns.length });
}

function asAttribute(text: string): string {
  return encodeString(text).replaceAll('\n', '_x000a_');
}

function followFormulas(
  entry: XmlElement,
  outputColumn: number,
  table: TableCopy,
  sheet: SheetCopy,
): void {
  const { plan, area, headerRows } = table;
  const follow = (kind: string, writtenFor: number, outputRow: number): void => {
    const formula = entry.child(kind);
    if (!formula) return;
    const down = sheet.layout.rows.source(outputRow);
    const across = sheet.layout.columns.source(outputColumn);
    const row = down?.row ?? writtenFor;
    const at = { rows: down?.pass ?? table.at.rows, columns: across?.pass ?? table.at.columns };
    // The row that it was written for may be a marker's, which is gone.
    const text =
      row === writtenFor
        ? formula.text
        : stringifyFormula(offsetFormula(parseFormula(formula.text), row - writtenFor, 0));
    formula.text = rewriteFormula(text, viewFrom(sheet, at), { row, column: across?.row }) ?? text;
  };
  follow('calculatedColumnFormula', plan.area.top + plan.headerRows, area.top + headerRows);
  if (table.totalsRows > 0) follow('totalsRowFormula', plan.area.bottom, area.bottom);
}

/** Excel repairs a table whose totals row holds anything but the labels and formulas that it lists. */
function followTotal(
  entry: XmlElement,
  row: number,
  column: number,
  sheet: SheetCopy,
  values: Values,
): void {
  if (cellAt(sheet, row, column)?.kind !== 'command') return;
  const value = values.valueAt(sheet, row, column);
  const formula = totalsFormula(sheet, row, column, value);
  entry.set({
    totalsRowLabel: typeof value === 'string' ? asAttribute(value) : undefined,
    totalsRowFunction: formula && 'custom',
  });
  if (formula) entry.ensure('totalsRowFormula', COLUMN_ORDER).text = formula;
}
