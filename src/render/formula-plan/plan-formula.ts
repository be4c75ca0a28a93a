import { parseStructRef, stringifyStructRef } from '@borgar/fx/xlsx';
import type { Block } from '../../template/blocks.ts';
import type { Formula } from '../../xlsx/formula.ts';
import type { AreaReference, TableReference } from '../../xlsx/reference.ts';
import { type Axis, structureOf, turned } from '../layout/axis.ts';
import { holdsRow } from '../layout/axis-structure.ts';
import { columnsOf } from '../layout/layout.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';
import { readsMovedCell } from './built-addresses.ts';
import { type ExaminedFormula, type ExaminedReference, examineFormula } from './examine.ts';
import { type BlankCounter, findBlankCounters } from './find-blank-counters.ts';
import { findPositions, type RowCountArgument } from './find-positions.ts';
import { findRepetitions, type Repetition } from './find-repetitions.ts';
import { inlineVariables } from './inline-variables.ts';
import type { Reach, Reaches } from './reference-uses.ts';
import { type FormulaSite, ownRowOf } from './site.ts';
import type { ReferencedRows } from './spanned-loops.ts';
import type { Call, Tokens } from './tokens.ts';
import { findTypedText, type TypedText, withTypedReferences } from './typed-references.ts';

/** All that can be worked out about a formula before there is data. */
export interface FormulaPlan {
  readonly formula: Formula;
  readonly site: FormulaSite;
  /** These are the sheets that the references point at, in their order. */
  readonly targets: readonly (SheetOutline | undefined)[];
  readonly reaches: readonly Reaches[];
  readonly tokens: Tokens;
  readonly repetitions: readonly Repetition[];
  readonly positions: readonly RowCountArgument[];
  readonly blankCounters: readonly BlankCounter[];
  readonly markerAnchors: readonly MarkerAnchor[];
  readonly typedText: readonly TypedText[];
  /** This is true if any of the five lists above has an entry. */
  readonly mayBeRewritten: boolean;
  /** `SUM(B5*C5)` over all copies works only as an array formula. */
  readonly needsArray: boolean;
  readonly readsMovedCell: boolean;
  /**
   * This plan is used instead where an empty loop keeps a hidden row. More of LET's variables are
   * spelt out in it.
   */
  readonly besideHiddenRows?: FormulaPlan;
}

export function planFormula(written: Formula, site: FormulaSite): FormulaPlan {
  const examined = inlineVariables(
    examineFormula(withRepeatedTableColumns(withTypedReferences(written, site), site), site),
    site,
    dependsOnUse,
  );
  const spelt = inlineVariables(examined, site, () => true);
  const plan = planExamined(examined, site);
  return spelt === examined ? plan : { ...plan, besideHiddenRows: planExamined(spelt, site) };
}

/** A range over whole loops means the same to every function. */
function dependsOnUse({ area, structure, loops }: ReferencedRows): boolean {
  return area.shape === 'cell' || !loops.every((loop) => structure.covers(area, loop));
}

function planExamined(axes: readonly ExaminedFormula[], site: FormulaSite): FormulaPlan {
  const [down, across] = axes as [ExaminedFormula, ExaminedFormula?];
  const { formula } = down;
  const parts = {
    repetitions: axes.flatMap(findRepetitions),
    positions: axes.flatMap((each) => findPositions(each, site)),
    blankCounters: axes.flatMap(findBlankCounters),
    markerAnchors: findMarkerAnchors(down),
    typedText: findTypedText(down, site),
  };
  const references = formula.references.map((each, index) => {
    const isSpeltOut =
      parts.repetitions.some((repetition) => repetition.references.includes(index)) ||
      axes.some(({ axis, findings }) =>
        differsFromName(findings[index] as ExaminedReference, axis, site),
      );
    return isSpeltOut ? (down.findings[index] as ExaminedReference).reference : each;
  });
  return {
    formula: { literals: formula.literals, references },
    site,
    targets: references.map((each) => site.directory.sheetOf(each, site.sheet)),
    reaches: down.findings.map(({ reach }, index) => {
      return { rows: reach, columns: across?.findings[index]?.reach ?? 'first' };
    }),
    tokens: axes.find(({ tokens }) => tokens.length > 0)?.tokens ?? [],
    ...parts,
    mayBeRewritten: Object.values(parts).some(({ length }) => length > 0),
    readsMovedCell: readsMovedCell(formula, site),
    needsArray: axes.some(({ findings }) => findings.some(growsIntoArray)),
  };
}

function growsIntoArray({ use, spansCopies, rows }: ExaminedReference): boolean {
  const isOneRow = rows !== undefined && rows.area.top === rows.area.bottom;
  return spansCopies && isOneRow && !use?.isDirect && /list|union/.test(use?.role ?? '');
}

/**
 * A name has one meaning, that of its cells seen from outside every loop. Where this formula needs
 * another, the name is spelt out as cells.
 */
function differsFromName(
  { reference, spansCopies }: ExaminedReference,
  axis: Axis,
  site: FormulaSite,
): boolean {
  if (reference.kind !== 'area') return false;
  if (spansCopies && reference.shape === 'cell') return true;
  const { directory, sheet } = site;
  const row = ownRowOf(site, axis);
  if (row === undefined || !sheet || directory.sheetOf(reference, sheet) !== sheet) return false;
  const { top, bottom, shape } = turned(reference, axis);
  const isOwn = (block: Block): boolean => holdsRow(block, top) || holdsRow(block, bottom);
  return !spansCopies && shape !== 'columns' && structureOf(sheet, axis).blocksAt(row).some(isOwn);
}

/** A call of ROW or OFFSET on a cell of a marker row. */
interface MarkerAnchor {
  readonly call: Call;
  readonly rows: ReferencedRows;
  readonly reach: Reach;
}

function findMarkerAnchors({ findings }: ExaminedFormula): MarkerAnchor[] {
  return findings.flatMap(({ referenceToken, rows, reach }) => {
    const call = referenceToken?.argument?.call;
    const isAnchor = (reach === 'anchor' || reach === 'number') && rows?.area.shape === 'cell';
    return call && isAnchor && rows.structure.isDropped(rows.area.top) ? { call, rows, reach } : [];
  });
}

/**
 * A table's column that `$FORCOL` repeats becomes many, each with its own name. From outside that
 * loop it is spelt out as cells, which can mean all the copies.
 */
function withRepeatedTableColumns(formula: Formula, site: FormulaSite): Formula {
  if (!site.directory.hasColumnLoops) return formula;
  const references = formula.references.map(
    (each) => (each.kind === 'table' && cellsOf(each, site)) || each,
  );
  return { literals: formula.literals, references };
}

function cellsOf(reference: TableReference, site: FormulaSite): AreaReference | undefined {
  const { directory, row = 0, column = 0 } = site;
  const table = directory.tableNamed(reference.table);
  const { sections = [], columns = [] } = parseStructRef(reference.specifier) ?? {};
  const data = table && directory.tableData({ ...reference, specifier: specifierOf(columns) });
  if (!table || !data || columns.length === 0) return undefined;
  const isOwn = (loop: Block): boolean => table.sheet === site.sheet && holdsRow(loop, column);
  const loops = table.sheet.columns.loopsOver(columnsOf(data));
  if (loops.every(isOwn)) return undefined;

  const has = (section: string): boolean => sections.includes(section) || sections.includes('all');
  const hasData = has('data') || sections.length === 0;
  const isThisRow = sections.includes('this row');
  const top = isThisRow
    ? row
    : has('headers')
      ? table.area.top
      : hasData
        ? data.top
        : data.bottom + 1;
  const bottom = isThisRow
    ? row
    : has('totals')
      ? table.area.bottom
      : hasData
        ? data.bottom
        : data.top - 1;
  return {
    ...data,
    sheet: table.sheet === site.sheet ? undefined : data.sheet,
    shape: top === bottom && data.left === data.right && !hasData ? 'cell' : 'range',
    top,
    bottom,
    fixed: { top: !isThisRow, left: false, bottom: !isThisRow, right: false },
  };
}

function specifierOf(columns: string[]): string {
  return stringifyStructRef({ table: '', columns, sections: [] });
}
