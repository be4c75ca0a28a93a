import { builtInFormat } from '../../calc/format/format-value.ts';
import type { CalcSheet, CalcTable, FormulaCell } from '../../calc/workbook.ts';
import { countWhile } from '../../util/binary-search.ts';
import { type Area, contains, overlaps, parseArea } from '../../xlsx/address.ts';
import type { CellValue } from '../../xlsx/cell-value.ts';
import { LONGEST_TEXT } from '../../xlsx/limits.ts';
import { cutText } from '../../xlsx/rich-text.ts';
import { fillCommandCell, toCellValue } from '../cells/fill-command-cell.ts';
import { allTables, type SheetCopy } from '../draft/draft.ts';
import { rowAt } from '../draft/output-rows.ts';
import { AXES, turnedArea } from '../layout/axis.ts';
import type { Pass } from '../layout/axis-map.ts';
import type { CellPlan } from '../plan/cell-plan.ts';
import type { PlacedFormula } from './placed-formulas.ts';

/** A sheet of the output as the calculator reads it. No cell is kept: each is filled when asked for. */
export class SheetValues implements CalcSheet {
  readonly name: string;
  readonly rowCount: number;
  readonly columnCount: number;
  readonly tables: readonly CalcTable[];
  readonly placed: readonly PlacedFormula[];
  readonly roundingFormatAt?: (row: number, column: number) => string;
  private readonly sheet: SheetCopy;
  private current: { number: number; cells: readonly CellPlan[]; pass?: Pass } = {
    number: 0,
    cells: [],
  };
  private filters: readonly Area[] | undefined;
  private merges: readonly Area[] | undefined;

  constructor(sheet: SheetCopy, placed: readonly PlacedFormula[]) {
    const { root, styles } = sheet.draft.plan.workbook;
    this.name = sheet.name;
    this.rowCount = Math.max(1, sheet.layout.rows.bottom(sheet.plan.lastFilledRow));
    this.columnCount = sheet.content.columnCount;
    this.tables = allTables(sheet);
    this.placed = placed;
    this.sheet = sheet;
    if (root.child('calcPr')?.flag('fullPrecision', true) === false) {
      this.roundingFormatAt = (row, column) => {
        const format = styles.format(this.cellAt(row, column)?.cell.style ?? 0);
        return format.numberFormatCode ?? builtInFormat(format.numberFormatId);
      };
    }
  }

  formulas(): Iterable<FormulaCell> {
    return this.placed;
  }

  valueAt(row: number, column: number): CellValue {
    const cell = this.cellAt(row, column);
    if (cell?.kind === 'fixed') return cell.cell.value;
    if (cell?.kind !== 'command') return null;
    const content = fillCommandCell(this.sheet, cell, row, this.current.pass as Pass);
    if (!content) return cell.cell.value;
    const value = toCellValue(content.value, cell, this.sheet.draft.plan.workbook.dateSystem);
    return typeof value === 'string' ? cutText(value, LONGEST_TEXT) : value;
  }

  rowState(row: number): 'shown' | 'hidden' | 'filtered' {
    const source = this.sheet.layout.rows.source(row);
    if (source && !this.sheet.content.rows.get(source.row)?.element.flag('hidden')) return 'shown';
    this.filters ??= filteredAreas(this.sheet);
    return source && this.filters.some((area) => contains(area, source.row, area.left))
      ? 'filtered'
      : 'hidden';
  }

  hasMerge(area: Area): boolean {
    const { layout, content } = this.sheet;
    this.merges ??= content.merges.flatMap((merge) =>
      layout.copies(merge).map((copy) => copy.area),
    );
    return this.merges.some((merge) => overlaps(merge, area));
  }

  hasChanged(area: Area): boolean {
    const { layout, plan } = this.sheet;
    const reachesLoop = AXES.some((axis) => {
      const { structure, root } = layout[axis];
      const { top, bottom } = turnedArea(area, axis);
      if (structure.moves && top === structure.limit) return true;
      return root.runs.some(({ start, end }) => start <= bottom && top < end);
    });
    if (reachesLoop) return true;
    for (const [cell, { row }] of plan.texts) {
      const column = layout.columns.top(cell.column);
      if (column < area.left || column > area.right) continue;
      const output = layout.rows.top(row);
      if (contains(area, output, column) && this.valueAt(output, column) !== cell.value)
        return true;
    }
    return false;
  }

  private cellAt(row: number, column: number): CellPlan | undefined {
    if (this.current.number !== row) {
      const found = rowAt(this.sheet, row);
      this.current = { number: row, cells: found?.row.cells ?? [], pass: found?.pass };
    }
    const { cells } = this.current;
    const cell = cells[countWhile(cells, (each) => each.cell.column < column)];
    return cell?.cell.column === column ? cell : undefined;
  }
}

/**
 * Finds the template areas of the sheet's filter and of its tables' filters, where they filter
 * anything.
 */
function filteredAreas({ plan, draft }: SheetCopy): Area[] {
  const parts = draft.plan.workbook.package;
  const tables = parts.related(plan.sheet.tab.path, 'table').map((path) => parts.xml(path));
  return [plan.sheet.root, ...tables].flatMap((owner) => {
    const filter = owner.child('autoFilter');
    return (filter?.child('filterColumn') && parseArea(filter.get('ref'))) ?? [];
  });
}
