import type { Pacer } from '../../pacing/pacer.ts';
import type { ProblemLog } from '../../problems/errors.ts';
import type { PictureRequest } from '../../template/command.ts';
import type { Scope } from '../../template/fill/scope.ts';
import { countWhile } from '../../util/binary-search.ts';
import { type Area, contains } from '../../xlsx/address.ts';
import type { Package } from '../../xlsx/package/package.ts';
import type { Picture } from '../../xlsx/picture.ts';
import { XmlElement } from '../../xml/element.ts';
import type { Layout, Passes } from '../layout/layout.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';
import type { TablePlan } from '../outline/table-plan.ts';
import type { RowPlan } from '../plan/cell-plan.ts';
import type { SheetContent } from '../plan/sheet-plan.ts';
import type { WorkbookPlan } from '../plan/workbook-plan.ts';

/** The workbook being made: its sheets are laid out and named, and their parts are ready to edit. */
export interface Draft {
  readonly plan: WorkbookPlan;
  readonly parts: Package;
  readonly scope: Scope;
  readonly log: ProblemLog;
  readonly pacer: Pacer;
  readonly pictures: Pictures;
  readonly addedNames: AddedNames<SheetCopy>;
  /** The sheets are in tab order. */
  readonly sheets: readonly SheetCopy[];
  /** Every template sheet has at least one copy. */
  copiesOf(sheet: SheetOutline): readonly SheetCopy[];
  /** Finds a sheet by its name in the output, in upper or lower case. */
  sheetNamed(name: string): SheetCopy | undefined;
}

export interface Pictures {
  /**
   * Returns undefined for a file that cannot be shown, and throws a FillError for one that could
   * not be fetched.
   */
  get(request: PictureRequest): Picture | undefined;
}

/** A sheet of the output. A `#` sheet has one for each record, as has each sheet of a one-record form. */
export interface SheetCopy {
  readonly draft: Draft;
  readonly plan: SheetOutline;
  readonly content: SheetContent;
  /** This is its position among the copies of its template sheet. */
  readonly index: number;
  /**
   * Documents count from 0. Each record of a one-record form is a document, and any other file is
   * just one.
   */
  readonly document: number;
  /** This is its position among all tabs. */
  readonly position: number;
  readonly id: number;
  readonly name: string;
  readonly path: string;
  readonly layout: Layout;
  /** The copies of each of its tables, row by row. */
  readonly tables: Map<TablePlan, readonly TableCopy[]>;
  /** The output rows whose cells are not just those of their template row. */
  readonly alteredRows: Map<number, RowPlan>;
  /** The copies that `$MERGE` has joined, by the address of their first cell. */
  readonly mergedRuns: Map<string, Area>;
  /** The heights, in points, of the output rows that have grown. Measuring sets them. */
  readonly heights: Map<number, number>;
  /** The page breaks are in order from the top. Paginating sets them. */
  readonly breaks: PageBreak[];
}

export interface PageBreak {
  /** The break falls below this output row. */
  readonly row: number;
  /** The template's own break, if it is a copy of one. */
  readonly element?: XmlElement;
}

/** An Excel table of the output. One that lies inside a loop has a copy for each pass. */
export interface TableCopy {
  readonly plan: TablePlan;
  readonly at: Passes;
  readonly id: number;
  readonly name: string;
  readonly area: Area;
  readonly headerRows: number;
  readonly totalsRows: number;
  /** If no header has changed, this is the very array that the plan has. */
  readonly columns: readonly string[];
}

/**
 * The sheet and the passes from which a reference is read. They decide which copy of a cell it
 * means.
 */
export interface Viewer {
  readonly draft: Draft;
  readonly sheet?: SheetCopy;
  readonly at?: Passes;
}

export function viewFrom(sheet: SheetCopy, at?: Passes): Viewer {
  return { draft: sheet.draft, sheet, at };
}

export function isRepeated(draft: Draft, sheet: SheetOutline | undefined): boolean {
  return sheet !== undefined && draft.copiesOf(sheet).length > 1;
}

export function allTables({ tables }: SheetCopy): TableCopy[] {
  return [...tables.values()].flat();
}

/** Returns the height in points. */
export function outputRowHeight({ heights, layout, plan }: SheetCopy, outputRow: number): number {
  const source = heights.has(outputRow) ? undefined : layout.rows.source(outputRow);
  return heights.get(outputRow) ?? (source ? plan.measure.rowHeight(source.row) : 0);
}

/** Returns the width in pixels. */
export function outputColumnWidth(
  { layout, plan }: Pick<SheetCopy, 'layout' | 'plan'>,
  outputColumn: number,
): number {
  const source = layout.columns.source(outputColumn);
  return source ? plan.measure.columnWidth(source.row) : 0;
}

/** Finds the copy of a table that holds the output cell. */
export function tableAt(
  copies: readonly TableCopy[],
  row: number,
  column: number,
): TableCopy | undefined {
  const isBefore = ({ area }: TableCopy): boolean =>
    area.bottom < row || (area.top <= row && area.right < column);
  const table = copies[countWhile(copies, isBefore)];
  return table && contains(table.area, row, column) ? table : undefined;
}

/** A defined name of the output. */
export interface NameOn<Sheet> {
  readonly name: string;
  /** Undefined for a name of the whole workbook. */
  readonly sheet?: Sheet;
  readonly formula: string;
  readonly element: XmlElement;
}

/** Each copy of a running total may list all the rows before it, so the work needs a limit. */
const MOST_AREAS_OF_A_FILE = 10_000_000;

/** The hidden names that hold parts of formulas too long for a cell. */
export class AddedNames<Sheet extends { readonly position: number }> {
  /** How many more areas such formulas may list. */
  areasLeft = MOST_AREAS_OF_A_FILE;
  private readonly byFormula = new Map<string, NameOn<Sheet>>();
  private readonly taken: ReadonlySet<string>;
  private lastNumber = 0;

  constructor(taken: readonly string[]) {
    this.taken = new Set(taken.map((name) => name.toLowerCase()));
  }

  get all(): NameOn<Sheet>[] {
    return [...this.byFormula.values()];
  }

  nameFor(formula: string, sheet: Sheet | undefined): string {
    const key = `${sheet?.position} ${formula}`;
    const known = this.byFormula.get(key);
    if (known) return known.name;
    let name;
    do name = `_copies_${++this.lastNumber}`;
    while (this.taken.has(name));
    const element = new XmlElement('definedName', { name, hidden: '1' });
    this.byFormula.set(key, { name, sheet, formula, element });
    return name;
  }
}
