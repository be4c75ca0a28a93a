import { ProblemLog } from '../../problems/errors.ts';
import { type Block, findBlocks, type MarkedRow } from '../../template/blocks.ts';
import { type Area, contains, parseArea } from '../../xlsx/address.ts';
import { type Formula, offsetFormula, parseFormula, stringifyFormula } from '../../xlsx/formula.ts';
import type { Sheet } from '../../xlsx/sheet.ts';
import type { Cell } from '../../xlsx/sheet-rows.ts';
import type { XmlElement } from '../../xml/element.ts';
import { AxisStructure, holdsRow } from '../layout/axis-structure.ts';

/** A row as it was typed. */
export interface TypedRow extends Omit<MarkedRow, 'hasContent'> {
  /** The cells that hold anything but a marker or spaces. */
  readonly content: readonly Cell[];
  readonly hasColumnMarker: boolean;
}

/**
 * Finds the blocks, and the marker rows that disappear. Two things beside a marker do not keep its
 * row: a table's calculated column, and a merge that takes in both marker rows.
 */
export function structureRows(
  sheet: Sheet,
  tables: readonly XmlElement[],
  rows: readonly TypedRow[],
  log: ProblemLog,
): AxisStructure {
  const mergeAt = ({ number }: TypedRow, { column }: Cell): Area | undefined =>
    sheet.merges.find((merge) => merge.top < merge.bottom && contains(merge, number, column));

  // Every row that may disappear is taken to, until the blocks show that it must stay.
  let dropped = rows.filter(
    (row) =>
      (row.markers.length > 0 || row.hasColumnMarker) &&
      row.content.every(
        (cell) => isCalculated(sheet, tables, row.number, cell) || mergeAt(row, cell),
      ),
  );
  while (dropped.some(({ content }) => content.length > 0)) {
    const trial = structureOf(rows, dropped, new ProblemLog());
    const isBesideLoop = (row: TypedRow, cell: Cell): boolean => {
      const merge = mergeAt(row, cell);
      return blocksMarkedIn(trial, row.number).some(
        (block) => (!merge || trial.surrounds(merge, block)) && hasBody(trial, rows, block),
      );
    };
    const still = dropped.filter((row) => row.content.every((cell) => isBesideLoop(row, cell)));
    if (still.length === dropped.length) break;
    dropped = still;
  }
  return structureOf(rows, dropped, log);
}

function structureOf(
  rows: readonly TypedRow[],
  dropped: readonly TypedRow[],
  log: ProblemLog,
): AxisStructure {
  const numbers = new Set(dropped.map(({ number }) => number));
  const marked = rows.map((row) => ({
    ...row,
    hasContent: row.content.length > 0 && !numbers.has(row.number),
  }));
  return new AxisStructure(findBlocks(marked, log), [...numbers]);
}

function blocksMarkedIn(structure: AxisStructure, row: number): Block[] {
  return structure
    .blocksOver({ top: row, bottom: row })
    .filter(({ first, last }) => first === row || last === row);
}

/** Where there is nothing else to repeat, what stands beside the markers is what the author meant. */
function hasBody(structure: AxisStructure, rows: readonly TypedRow[], block: Block): boolean {
  return rows.some(
    ({ number, content }) =>
      content.length > 0 && holdsRow(block, number) && !structure.isDropped(number),
  );
}

/**
 * Whether a cell holds just the formula of its table's column, which Excel puts in every row
 * unasked. Other programs save a table without that formula, so the next row's counts too.
 */
function isCalculated(
  sheet: Sheet,
  tables: readonly XmlElement[],
  row: number,
  { column, formula }: Cell,
): boolean {
  if (!formula) return false;
  const isSameAs = (other: Formula | undefined, itsRow: number): boolean =>
    other !== undefined && plain(offsetFormula(other, row - itsRow, 0)) === plain(formula);

  return tables.some((table) => {
    const area = parseArea(table.get('ref'));
    if (!area) return false;
    const top = area.top + (table.number('headerRowCount') ?? 1);
    const data = { ...area, top, bottom: area.bottom - (table.number('totalsRowCount') ?? 0) };
    if (!contains(data, row, column)) return false;
    const entry = table.child('tableColumns')?.children('tableColumn')[column - area.left];
    const declared = entry?.child('calculatedColumnFormula')?.text;
    if (declared && isSameAs(parseFormula(declared), top)) return true;
    return [row - 1, row + 1].some((next) => {
      const cell = sheet.rows.get(next)?.cells.find((each) => each.column === column);
      return contains(data, next, column) && isSameAs(cell?.formula, next);
    });
  });
}

function plain(formula: Formula): string {
  return stringifyFormula(formula).replace(/\s/g, '').toLowerCase();
}
