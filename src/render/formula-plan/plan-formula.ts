import type { Block } from '../../template/blocks.ts';
import type { Formula } from '../../xlsx/formula.ts';
import { holdsRow } from '../layout/axis-structure.ts';
import { type Axis, structureOf, turned } from '../layout/axis.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';
import { readsMovedCell } from './built-addresses.ts';
import { type Examined, examineFormula, type Finding } from './examine.ts';
import { type BlankCounter, findBlankCounters } from './find-blank-counters.ts';
import { findMarkerAnchors, type MarkerAnchor } from './find-marker-anchors.ts';
import { findPositions, type Position } from './find-positions.ts';
import { findRepetitions, type Repetition } from './find-repetitions.ts';
import { inlineVariables } from './inline-variables.ts';
import type { Reaches } from './reach.ts';
import { ownRowOf, type Site } from './site.ts';
import type { Rows } from './spanned-loops.ts';
import { withRepeatedTableColumns } from './table-columns.ts';
import type { Tokens } from './tokens.ts';
import { findTypedText, type TypedText, withTypedReferences } from './typed-references.ts';

/** All that can be worked out about a formula before there is data. */
export interface FormulaPlan {
  readonly formula: Formula;
  readonly site: Site;
  /** By reference. */
  readonly targets: readonly (SheetOutline | undefined)[];
  readonly reaches: readonly Reaches[];
  readonly tokens: Tokens;
  readonly repetitions: readonly Repetition[];
  readonly positions: readonly Position[];
  readonly blankCounters: readonly BlankCounter[];
  readonly markerAnchors: readonly MarkerAnchor[];
  readonly typedText: readonly TypedText[];
  /** Whether it has any of those five. */
  readonly mayBeRewritten: boolean;
  /** `SUM(B5*C5)` over all copies works only as an array formula. */
  readonly needsArray: boolean;
  readonly readsMovedCell: boolean;
  /** The plan to use instead where an empty loop keeps a row: more of LET's variables are spelt out. */
  readonly besideHiddenRows?: FormulaPlan;
}

export function planFormula(written: Formula, site: Site): FormulaPlan {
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
function dependsOnUse({ area, structure, loops }: Rows): boolean {
  return area.shape === 'cell' || !loops.every((loop) => structure.covers(area, loop));
}

function planExamined(axes: readonly Examined[], site: Site): FormulaPlan {
  const [down, across] = axes as [Examined, Examined?];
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
      axes.some(({ axis, findings }) => differsFromName(findings[index] as Finding, axis, site));
    return isSpeltOut ? (down.findings[index] as Finding).reference : each;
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

function growsIntoArray({ use, spansCopies, rows }: Finding): boolean {
  const isOneRow = rows !== undefined && rows.area.top === rows.area.bottom;
  return spansCopies && isOneRow && !use?.isDirect && /list|union/.test(use?.role ?? '');
}

/** A name has one meaning, seen from outside. Where this formula needs another, it is spelt out. */
function differsFromName({ reference, spansCopies }: Finding, axis: Axis, site: Site): boolean {
  if (reference.kind !== 'area') return false;
  if (spansCopies && reference.shape === 'cell') return true;
  const { directory, sheet } = site;
  const row = ownRowOf(site, axis);
  if (row === undefined || !sheet || directory.sheetOf(reference, sheet) !== sheet) return false;
  const { top, bottom, shape } = turned(reference, axis);
  const isOwn = (block: Block): boolean => holdsRow(block, top) || holdsRow(block, bottom);
  return !spansCopies && shape !== 'columns' && structureOf(sheet, axis).blocksAt(row).some(isOwn);
}
