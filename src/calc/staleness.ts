import { LAST_COLUMN, LAST_ROW } from '../xlsx/address.ts';
import type { Formula } from '../xlsx/formula.ts';
import type { Reference } from '../xlsx/reference.ts';
import type { ComputedBook } from './cells/book.ts';
import { shapeOf } from './cells/parse.ts';
import { Range, Union } from './cells/range.ts';
import type { FormulaTask } from './cells/task.ts';
import {
  formulaOfName,
  resolveArea,
  resolveTable,
  resolveTableName,
} from './compiler/references.ts';
import { isUnknown } from './values/errors.ts';

/** These functions read the clock or the file's path, which always differ from the template's. */
const READ_OUTSIDE = ['NOW', 'TODAY', 'CELL', 'INFO'];
/** These functions can read cells that their arguments do not name. */
const READ_ANYWHERE = ['INDIRECT', 'OFFSET', 'GETPIVOTDATA', 'FORMULATEXT', 'SHEET', 'SHEETS'];
const READ_ADDRESSES = ['ROW', 'COLUMN', 'ROWS', 'COLUMNS'];
const WHOLE_SHEET = { top: 1, left: 1, bottom: LAST_ROW, right: LAST_COLUMN };

/** What a formula reads, through any names. */
interface Reads {
  readonly ranges: Range[];
  readonly functions: Set<string>;
  readonly names: Set<string>;
}

/** Tells whether a formula's stored result may differ from what Excel would compute now. */
export class Staleness {
  readonly #book: ComputedBook;
  readonly #tasks: readonly FormulaTask[];
  readonly #resized: { has(task: FormulaTask): boolean };
  readonly #known = new Map<FormulaTask, boolean>();
  readonly #freshRanges = new Set<string>();
  #hasAnythingChanged: boolean | undefined;

  constructor(
    book: ComputedBook,
    tasks: readonly FormulaTask[],
    resized: { has(task: FormulaTask): boolean },
  ) {
    this.#book = book;
    this.#tasks = tasks;
    this.#resized = resized;
  }

  /**
   * Follows the formula's references, and theirs in turn, until it finds something that has
   * changed.
   */
  isStale(start: FormulaTask): boolean {
    const readers = new Map<FormulaTask, FormulaTask | undefined>([[start, undefined]]);
    const searched = new Set<string>();
    for (const [task] of readers) {
      const ranges = this.#unchangedReads(task);
      if (!ranges) {
        for (let on: FormulaTask | undefined = task; on; on = readers.get(on))
          this.#known.set(on, true);
        return true;
      }
      for (const range of ranges) {
        if (searched.has(range.key) || this.#freshRanges.has(range.key)) continue;
        searched.add(range.key);
        for (const read of range.sheet.tasksIn(range))
          if (!readers.has(read)) readers.set(read, task);
      }
    }
    for (const [task] of readers) this.#known.set(task, false);
    for (const key of searched) this.#freshRanges.add(key);
    return false;
  }

  /** The ranges still to be searched, or undefined if the formula itself reads a change. */
  #unchangedReads(task: FormulaTask): readonly Range[] | undefined {
    if (this.#resized.has(task)) return undefined;
    const known = this.#known.get(task);
    if (known !== undefined) return known ? undefined : [];
    const reads = this.#readsOf(task);
    const calls = (names: readonly string[]): boolean =>
      names.some((name) => reads?.functions.has(name));
    const hasChanged =
      !reads ||
      calls(READ_OUTSIDE) ||
      (calls(READ_ANYWHERE) && this.#anythingChanged()) ||
      (calls(READ_ADDRESSES) &&
        (task.cell.moved || (reads.names.size > 0 && this.#anythingChanged()))) ||
      reads.ranges.some((range) => range.sheet.source.hasChanged(range));
    return hasChanged ? undefined : reads.ranges;
  }

  #anythingChanged(): boolean {
    return (this.#hasAnythingChanged ??=
      this.#book.sheets.some(({ source }) => source.hasChanged(WHOLE_SHEET)) ||
      this.#tasks.some(({ cell }) => cell.moved));
  }

  #readsOf({ sheet, cell }: FormulaTask): Reads | undefined {
    const reads: Reads = { ranges: [], functions: new Set(), names: new Set() };
    const at = { book: this.#book, sheet, row: cell.row, column: cell.column };
    const addFormula = (formula: Formula): void => {
      formula.references.forEach(addReference);
      for (const name of shapeOf(formula.literals).functions) {
        reads.functions.add(name);
        addReference({ kind: 'name', name });
      }
    };
    const addReference = (reference: Reference): void => {
      if (reference.kind === 'area') return addRanges(resolveArea(reference, at));
      if (reference.kind === 'table') return addRanges(resolveTable(reference, at));
      const key = `${reference.sheet}!${reference.name}`;
      if (reads.names.has(key)) return;
      const formula = formulaOfName(reference, at);
      if (!formula) return addRanges(resolveTableName(reference.name, at));
      reads.names.add(key);
      addFormula(formula);
    };
    const addRanges = (value: unknown): void => {
      if (value instanceof Range) reads.ranges.push(value);
      if (value instanceof Union) value.ranges.forEach(addRanges);
    };
    if (cell.array?.kind === 'dataTable') {
      // Its formulas and inputs are in the row above it and the column to its left.
      const { top, left, bottom, right } = cell.array.area;
      addRanges(
        new Range(sheet, { top: Math.max(top - 1, 1), left: Math.max(left - 1, 1), bottom, right }),
      );
    }
    try {
      addFormula(cell.formula);
      return reads;
    } catch (thrown) {
      if (isUnknown(thrown)) return undefined;
      throw thrown;
    }
  }
}
