import { Refusal } from '../problems/errors.ts';
import { DAY } from '../util/time-units.ts';
import { LAST_COLUMN, LAST_ROW } from './address.ts';
import { damagedPart } from './causes.ts';
import { CellError, type CellValue } from './cell-value.ts';
import { type Formula, offsetFormula, parseFormula } from './formula.ts';
import { plainText, readRuns, type TextRun } from './rich-text.ts';
import { RowMap } from './row-map.ts';
import { toSerial } from './serial.ts';
import type { Workbook } from './workbook.ts';
import { XmlElement } from './xml/element.ts';
import { decodeString } from './xml/escape.ts';

export interface Row {
  readonly number: number;
  /** Without its cells, its number and its spans. Rows that are alike share one. */
  readonly element: XmlElement;
  /** In order. */
  readonly cells: readonly Cell[];
}

export interface Cell {
  readonly column: number;
  readonly style: number;
  /** Of a formula, its stored result. */
  readonly value: CellValue;
  /** Of text that is no formula's result. */
  readonly runs?: readonly TextRun[];
  /** A shared formula is spelt out for each of its cells. */
  formula?: Formula;
  /** Left out where the cell has only a style: a sheet can have a million of those. */
  readonly element?: XmlElement;
}

interface SharedFormula {
  readonly row: number;
  readonly cell: Cell;
}

const NO_CELLS: readonly Cell[] = [];

/** Collects a sheet's rows as the parser meets them. Rows and cells need not say their address. */
export class RowReader {
  last: Row | undefined;
  private readonly workbook: Workbook;
  private readonly path: string;
  /** By number. */
  private readonly rows: Row[] = [];
  private readonly elements = new Map<string, XmlElement>();
  private readonly masters = new Map<string | undefined, SharedFormula>();
  private readonly followers: SharedFormula[] = [];

  constructor(workbook: Workbook, path: string) {
    this.workbook = workbook;
    this.path = path;
  }

  add(element: XmlElement): void {
    const sources = element.children('c');
    const number =
      element.number('r') || rowOf(sources[0]?.get('r')) || (this.last?.number ?? 0) + 1;
    const cells = [...this.cellsSoFar(number)];
    let column = 0;
    for (const source of sources) {
      column = columnOf(source.get('r')) || column + 1;
      if (column > LAST_COLUMN) throw new Refusal(damagedPart(this.path));
      cells.push(this.readCell(source, number, column));
    }
    // A list that was pushed to has spare room, which a copy does not.
    this.put({ number, element: this.bareElement(element), cells: inOrder(cells).slice() });
  }

  /** `element` is that of an earlier row. */
  addEmpty(number: number, element: XmlElement): void {
    this.put({ number, element, cells: this.cellsSoFar(number) });
  }

  finish(): ReadonlyMap<number, Row> {
    for (const { row, cell } of this.followers) {
      const master = this.masters.get(cell.element?.child('f')?.get('si'));
      if (!master?.cell.formula) continue;
      cell.formula = offsetFormula(
        master.cell.formula,
        row - master.row,
        cell.column - master.cell.column,
      );
    }
    return new RowMap(Object.values(this.rows));
  }

  private bareElement({ name, attributes }: XmlElement): XmlElement {
    const kept = Object.entries(attributes).filter(([key]) => key !== 'r' && key !== 'spans');
    const key = `${name}\0${kept.join('\0')}`;
    let element = this.elements.get(key);
    if (!element)
      this.elements.set(key, (element = new XmlElement(name, Object.fromEntries(kept))));
    return element;
  }

  /** A row may be written twice. */
  private cellsSoFar(number: number): readonly Cell[] {
    return this.rows[number]?.cells ?? NO_CELLS;
  }

  private put(row: Row): void {
    if (row.number < 1 || row.number > LAST_ROW) throw new Refusal(damagedPart(this.path));
    this.rows[row.number] = this.last = row;
  }

  private readCell(element: XmlElement, row: number, column: number): Cell {
    const style = element.number('s') ?? 0;
    if (element.nodes.length === 0) return { column, style, value: null };
    const runs = this.readText(element);
    const value = runs ? plainText(runs) : this.readValue(element);
    const source = element.child('f');
    if (!source) return { column, style, value, runs, element };

    const cell: Cell = { column, style, value, element };
    const isShared = source.get('t') === 'shared';
    if (source.text !== '' || source.get('t') === 'dataTable') {
      cell.formula = parseFormula(source.text);
      if (isShared) this.masters.set(source.get('si'), { row, cell });
    } else if (isShared) this.followers.push({ row, cell });
    return cell;
  }

  private readText(element: XmlElement): readonly TextRun[] | undefined {
    const [inline, stored] = [element.child('is'), element.child('v')?.text];
    if (inline) return readRuns(inline);
    if (stored === undefined) return undefined;
    if (element.get('t') === 's') return this.workbook.sharedStrings[parseInt(stored)];
    return /^(str|inlineStr)$/.test(element.get('t') ?? '')
      ? [{ text: decodeString(stored) }]
      : undefined;
  }

  private readValue(element: XmlElement): CellValue {
    const stored = element.child('v')?.text.trim();
    const type = element.get('t');
    if (!stored || type === 's') return null;
    if (type === 'b') return stored === '1' || stored === 'true';
    if (type === 'e') return new CellError(stored);
    const number = type === 'd' ? this.readIsoDate(stored) : Number(stored);
    return Number.isFinite(number) ? number : stored;
  }

  /** Strict files may hold dates and times as text. */
  private readIsoDate(text: string): number {
    const clock = text.replace(/Z$/, '');
    if (/^T?\d\d:/.test(clock)) return Date.parse(`1970-01-01T${clock.replace('T', '')}Z`) / DAY;
    return toSerial(
      Date.parse(clock.includes('T') ? `${clock}Z` : clock),
      this.workbook.dateSystem,
    );
  }
}

function rowOf(address: string | undefined): number {
  return Number(address?.replace(/^\D+/, ''));
}

function columnOf(address = ''): number {
  let column = 0;
  for (let index = 0; address.charCodeAt(index) >= 65; index++) {
    column = column * 26 + (address.charCodeAt(index) & 31);
  }
  return column;
}

/** Of two cells at one address, the later counts. */
function inOrder(cells: Cell[]): Cell[] {
  if (cells.every((cell, index) => cell.column > (cells[index - 1]?.column ?? 0))) return cells;
  const byColumn = new Map(cells.map((cell) => [cell.column, cell]));
  return [...byColumn.values()].sort((a, b) => a.column - b.column);
}
