import { inArrayFormula, inTableHeading, noSuchPlace } from '../messages/design.ts';
import { emptyStyleReader, readTables, storedCellAt } from '../print/stored-cells.ts';
import { Refusal } from '../problems/errors.ts';
import { type Area, cellAddress, cellArea, contains, parseArea } from '../xlsx/address.ts';
import type { Formula } from '../xlsx/formula.ts';
import { plainText, type TextRun } from '../xlsx/rich-text.ts';
import type { Sheet } from '../xlsx/sheet.ts';
import type { Cell, Row } from '../xlsx/sheet-rows.ts';
import type { Workbook } from '../xlsx/workbook.ts';
import type { XmlElement } from '../xml/element.ts';
import type { FormLoop } from './form.ts';
import { findLoops, isMarkerText } from './loops.ts';

/** Holds text or a formula. With neither, the cell is emptied. */
export interface NewContent {
  readonly runs?: readonly TextRun[];
  readonly formula?: Formula;
  /** This replaces the cell's own number format. */
  readonly numberFormat?: string;
  /** Turns Wrap Text on. */
  readonly wraps?: boolean;
}

/** Each edge is the XML of one side of a `border`, or null for no line there. */
export type Edges = Readonly<Partial<Record<'top' | 'bottom', XmlElement | null>>>;

export interface CellChange {
  readonly row: number;
  readonly column: number;
  content?: NewContent;
  edges?: Edges;
  /** A formula is stale if it reads a cell that has changed. */
  isStale?: boolean;
}

/**
 * Holds a sheet and the changes that edits have made so far. The file is written from these at the
 * end.
 */
export class EditedSheet {
  readonly workbook: Workbook;
  readonly original: Sheet;
  readonly changes = new Map<string, CellChange>();
  private readonly emptyStyle: (row: number, column: number) => number;
  private knownArrays?: Area[];
  private knownLoops?: FormLoop[];

  constructor(workbook: Workbook, original: Sheet) {
    this.workbook = workbook;
    this.original = original;
    this.emptyStyle = emptyStyleReader(original);
  }

  /** Gives the cell's area, which for a merged cell is the whole of it. */
  areaOf(address: string): Area {
    const area = parseArea(address);
    if (!area || !/^[A-Z]+\d+$/i.test(address)) throw new Refusal(noSuchPlace(address));
    return this.areaAt(area.top, area.left);
  }

  areaAt(row: number, column: number): Area {
    const merge = this.original.merges.find((each) => contains(each, row, column));
    return merge ?? cellArea(row, column);
  }

  cellAt(row: number, column: number): Cell {
    const own = storedCellAt(this.original, row, column);
    const style = own?.style ?? this.emptyStyle(row, column);
    const content = this.changes.get(cellAddress(row, column))?.content;
    if (!content) return own ?? { column, style, value: null };
    const { runs, formula } = content;
    return { column, style, runs, formula, value: runs ? plainText(runs) : null };
  }

  /** Gives the sheet with the changes so far applied. */
  current(): Sheet {
    const rows = new Map<number, Row>(this.original.rows);
    for (const { row: number, column } of this.changes.values()) {
      const row = rows.get(number);
      const cells = (row?.cells ?? []).filter((cell) => cell.column !== column);
      rows.set(number, {
        number,
        element: row?.element ?? this.original.root.create('row'),
        cells: [...cells, this.cellAt(number, column)].sort((a, b) => a.column - b.column),
      });
    }
    return { ...this.original, rows: new Map([...rows].sort(([a], [b]) => a - b)) };
  }

  loops(): FormLoop[] {
    return (this.knownLoops ??= findLoops(this.current().rows.values()));
  }

  put(row: number, column: number, content: NewContent): void {
    const { value, formula } = this.cellAt(row, column);
    if (value === null && !formula && !content.runs && !content.formula) return;
    this.refuseIfFixed(row, column);
    this.changeAt(row, column).content = content;
    if ([value, this.cellAt(row, column).value].some(isMarkerText)) this.knownLoops = undefined;
  }

  edgesAt(row: number, column: number): Edges | undefined {
    return this.changes.get(cellAddress(row, column))?.edges;
  }

  changeAt(row: number, column: number): CellChange {
    const address = cellAddress(row, column);
    const change = this.changes.get(address) ?? { row, column };
    this.changes.set(address, change);
    return change;
  }

  /** Excel repairs a file in which a table or an array formula disagrees with its cells. */
  private refuseIfFixed(row: number, column: number): void {
    const address = cellAddress(row, column);
    for (const { area, headerRows, totalsRows } of readTables(this.workbook, this.original)) {
      const isData = area.top + headerRows <= row && row <= area.bottom - totalsRows;
      if (contains(area, row, column) && !isData) throw new Refusal(inTableHeading(address));
    }
    if (this.arrays().some((area) => contains(area, row, column)))
      throw new Refusal(inArrayFormula(address));
  }

  private arrays(): Area[] {
    return (this.knownArrays ??= [...this.original.rows.values()]
      .flatMap(({ cells }) => cells.flatMap(({ element }) => element?.child('f') ?? []))
      .filter((formula) => /^(array|dataTable)$/.test(formula.get('t') ?? ''))
      .flatMap((formula) => parseArea(formula.get('ref')) ?? [])
      .filter(({ top, left, bottom, right }) => top < bottom || left < right));
  }
}
