import { damagedPart } from '../messages/xlsx.ts';
import { needMemory } from '../platform/memory.ts';
import { Refusal } from '../problems/errors.ts';
import { DAY } from '../util/time-units.ts';
import { XmlElement } from '../xml/element.ts';
import { decodeString } from '../xml/escape.ts';
import { LAST_COLUMN, LAST_ROW } from './address.ts';
import { CellError, type CellValue } from './cell-value.ts';
import { isPlainText } from './cell-xml.ts';
import { type Formula, offsetFormula, parseFormula } from './formula.ts';
import { plainText, readRuns, type TextRun } from './rich-text.ts';
import { RowMap } from './row-map.ts';
import { toSerial } from './serial.ts';
import type { Workbook } from './workbook.ts';

export interface Row {
  readonly number: number;
  /** This element has no cells, number or spans, so rows that are alike share one. */
  readonly element: XmlElement;
  /** The cells are in order from the left. */
  readonly cells: readonly Cell[];
}

export interface Cell {
  readonly column: number;
  readonly style: number;
  /** For a formula, this is its stored result. */
  readonly value: CellValue;
  /** A text has runs, unless it is a formula's result. */
  readonly runs?: readonly TextRun[];
  /** A shared formula is spelt out for each of its cells. */
  formula?: Formula;
  /** The position of its text among the shared strings, if it has no element. */
  readonly sharedString?: number;
  /**
   * This is left out where the fields above say it all: for a plain number, a plain text, or only a
   * style. A sheet can have millions of those, and empty cells that are alike are even one object.
   */
  readonly element?: XmlElement;
}

/** A formula that gives empty text counts as filled. */
export function isFilled(cell: Cell | undefined): boolean {
  return cell !== undefined && (cell.value !== null || cell.formula !== undefined);
}

/** A cell with at most an address, a style, a type and one text in it. */
export interface WrittenCell {
  readonly address: string | undefined;
  readonly style: number;
  readonly type: string | undefined;
  readonly text: string | undefined;
}

interface SharedFormula {
  readonly row: number;
  readonly cell: Cell;
}

const NO_CELLS: readonly Cell[] = [];
/** Where all rows differ, remembering each would only double their cost. */
export const MOST_REMEMBERED = 20_000;
const BYTES_OF_A_CELL = 100;
const BYTES_OF_A_REFERENCE = 200;

/** Collects a sheet's rows as they are met. Rows and cells need not say their address. */
export class RowReader {
  private readonly workbook: Workbook;
  private readonly path: string;
  /** A row's index is its number. */
  private readonly rows: Row[] = [];
  private last: Row | undefined;
  /** The latest plain row is kept, since the next is most often like it. */
  private plainRow: { attributes: string; element: XmlElement } | undefined;
  private readonly elements = new Map<string, XmlElement>();
  private readonly emptyCells = new Map<number, Cell>();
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
    let column = 0;
    const cells = sources.map((source) => {
      column = columnOf(source.get('r')) || column + 1;
      const written = writtenCell(source);
      return (written && this.plainCell(written, column)) ?? this.readCell(source, number, column);
    });
    const kept = Object.entries(element.attributes).filter(([name]) => isKept(name));
    const bare = this.bareElement(`${element.name}\0${kept.join('\0')}`, element.name, () => kept);
    this.put(number, bare, cells);
  }

  /**
   * `attributes` are as they are written. Returns false if one of the cells needs an element after
   * all.
   */
  addPlain(
    name: string,
    number: number,
    attributes: string,
    written: readonly WrittenCell[],
  ): boolean {
    const cells =
      written.length === 0
        ? NO_CELLS
        : written.map((each) => this.plainCell(each, columnOf(each.address)));
    if (!cells.every((cell) => cell !== undefined)) return false;
    if (this.plainRow?.attributes !== attributes || this.plainRow.element.name !== name) {
      const element = this.bareElement(name + attributes, name, () =>
        [...attributes.matchAll(/ ([^=]+)="([^"]*)"/g)]
          .map(([, key = '', value = '']) => [key, value] as const)
          .filter(([key]) => isKept(key)),
      );
      this.plainRow = { attributes, element };
    }
    this.put(number, this.plainRow.element, cells);
    return true;
  }

  finish(): ReadonlyMap<number, Row> {
    for (const { row, cell } of this.followers) {
      const master = this.masters.get(cell.element?.child('f')?.get('si'));
      if (!master?.cell.formula) continue;
      needMemory(master.cell.formula.references.length * BYTES_OF_A_REFERENCE);
      cell.formula = offsetFormula(
        master.cell.formula,
        row - master.row,
        cell.column - master.cell.column,
      );
    }
    return new RowMap(Object.values(this.rows), this.rows);
  }

  private bareElement(
    key: string,
    name: string,
    attributes: () => (readonly [string, string])[],
  ): XmlElement {
    const known = this.elements.get(key);
    if (known) return known;
    const element = new XmlElement(name, Object.fromEntries(attributes()));
    if (this.elements.size < MOST_REMEMBERED) this.elements.set(key, element);
    return element;
  }

  private put(number: number, element: XmlElement, own: readonly Cell[]): void {
    if (number < 1 || number > LAST_ROW || own.some(({ column }) => column > LAST_COLUMN))
      throw new Refusal(damagedPart(this.path));
    needMemory((1 + own.length) * BYTES_OF_A_CELL);
    // A row may be written twice.
    const all = inOrder(this.rows[number]?.cells.concat(own) ?? own);
    const above = this.last?.cells ?? NO_CELLS;
    const isAsAbove = all.length === above.length && all.every((cell, at) => cell === above[at]);
    this.rows[number] = this.last = { number, element, cells: isAsAbove ? above : all };
  }

  /** Returns undefined unless the cell can be written again from its fields alone. */
  private plainCell({ style, type, text }: WrittenCell, column: number): Cell | undefined {
    if (text === undefined) return this.emptyCell(column, style);
    if (type === 'inlineStr')
      return isPlainText(text) ? { column, style, value: text, runs: [{ text }] } : undefined;
    const number = Number(text);
    if (type === undefined || type === 'n')
      return text.trim() !== '' && Number.isFinite(number) && !Object.is(number, -0)
        ? { column, style, value: number }
        : undefined;
    const runs = type === 's' && String(number) === text && this.workbook.sharedStrings[number];
    return runs ? { column, style, value: plainText(runs), runs, sharedString: number } : undefined;
  }

  private emptyCell(column: number, style: number): Cell {
    const key = style * LAST_COLUMN + column - 1;
    const known = this.emptyCells.get(key);
    if (known?.column === column) return known;
    const cell = { column, style, value: null };
    if (this.emptyCells.size < MOST_REMEMBERED) this.emptyCells.set(key, cell);
    return cell;
  }

  private readCell(element: XmlElement, row: number, column: number): Cell {
    const style = element.number('s') ?? 0;
    const runs = this.readText(element);
    const value = runs ? plainText(runs) : this.readValue(element);
    const source = element.child('f');
    if (!source) return { column, style, value, runs, element };

    const cell: Cell = { column, style, value, element };
    const isShared = source.get('t') === 'shared';
    if (source.text !== '' || source.get('t') === 'dataTable') {
      needMemory(source.text.length * BYTES_OF_A_REFERENCE);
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

function isKept(attributeOfRow: string): boolean {
  return attributeOfRow !== 'r' && attributeOfRow !== 'spans';
}

/** Returns undefined for a cell that has more in it than that. */
function writtenCell(cell: XmlElement): WrittenCell | undefined {
  const { r: address, t: type } = cell.attributes;
  const style = cell.number('s') ?? 0;
  if (cell.nodes.length === 0) return { address, style, type, text: undefined };
  for (const name in cell.attributes) if (!/^[rst]$/.test(name)) return undefined;
  const holder =
    type === 'inlineStr' ? onlyChild(onlyChild(cell, 'is'), 't') : onlyChild(cell, 'v');
  return holder && { address, style, type, text: holder.text };
}

function onlyChild(parent: XmlElement | undefined, localName: string): XmlElement | undefined {
  const [child, other] = parent?.children() ?? [];
  return !other && child?.localName === localName ? child : undefined;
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
function inOrder(cells: readonly Cell[]): readonly Cell[] {
  if (cells.every((cell, index) => cell.column > (cells[index - 1]?.column ?? 0))) return cells;
  const byColumn = new Map(cells.map((cell) => [cell.column, cell]));
  return [...byColumn.values()].sort((a, b) => a.column - b.column);
}
