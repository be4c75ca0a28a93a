import type { Formula } from '../../xlsx/formula.ts';
import type { AreaReference } from '../../xlsx/reference.ts';
import { holdsRow } from '../layout/axis-structure.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';
import { readsMovedCell } from './built-addresses.ts';
import { type Examined, examineFormula, type Finding, type Rows } from './examine.ts';
import { type BlankCounter, findBlankCounters } from './find-blank-counters.ts';
import { findMarkerAnchors, type MarkerAnchor } from './find-marker-anchors.ts';
import { findPositions, type Position } from './find-positions.ts';
import { findRepetitions, type Repetition } from './find-repetitions.ts';
import { inlineVariables } from './inline-variables.ts';
import type { Reach } from './reach.ts';
import type { Site } from './site.ts';
import type { Tokens } from './tokens.ts';
import { findTypedText, type TypedText, withTypedReferences } from './typed-references.ts';

/** All that can be worked out about a formula before there is data. */
export interface FormulaPlan {
  readonly formula: Formula;
  readonly site: Site;
  /** By reference. */
  readonly targets: readonly (SheetOutline | undefined)[];
  readonly reaches: readonly Reach[];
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
    examineFormula(withTypedReferences(written, site), site),
    site,
    dependsOnUse,
  );
  const spelt = inlineVariables(examined, site, () => true);
  const plan = planExamined(examined, site);
  return spelt === examined ? plan : { ...plan, besideHiddenRows: planExamined(spelt, site) };
}

/** A range over whole loops means the same to every function. */
function dependsOnUse({ area, sheet, loops }: Rows): boolean {
  return area.shape === 'cell' || !loops.every((loop) => sheet.structure.covers(area, loop));
}

function planExamined(examined: Examined, site: Site): FormulaPlan {
  const { formula, tokens, findings } = examined;
  const repetitions = findRepetitions(findings);
  const references = formula.references.map((each, index) => {
    const isRepeated = repetitions.some((repetition) => repetition.references.includes(index));
    const finding = findings[index] as Finding;
    return isRepeated || differsFromName(finding, site) ? finding.reference : each;
  });
  const parts = {
    repetitions,
    positions: findPositions(examined, site),
    blankCounters: findBlankCounters(examined),
    markerAnchors: findMarkerAnchors(examined),
    typedText: findTypedText(examined, site),
  };
  return {
    formula: { literals: formula.literals, references },
    site,
    targets: references.map((each) => site.directory.sheetOf(each, site.sheet)),
    reaches: findings.map(({ reach }) => reach),
    tokens,
    ...parts,
    mayBeRewritten: Object.values(parts).some(({ length }) => length > 0),
    readsMovedCell: readsMovedCell(formula, site),
    needsArray: findings.some(({ use, spansCopies, reference }) => {
      const isOneRow = reference.kind === 'area' && reference.top === reference.bottom;
      return spansCopies && isOneRow && !use?.isDirect && /list|union/.test(use?.role ?? '');
    }),
  };
}

/** A name has one meaning, seen from outside. Where this formula needs another, it is spelt out. */
function differsFromName(
  { reference, spansCopies }: Finding,
  { directory, sheet, row }: Site,
): boolean {
  if (reference.kind !== 'area') return false;
  if (spansCopies && reference.shape === 'cell') return true;
  if (row === undefined || !sheet || directory.sheetOf(reference, sheet) !== sheet) return false;
  const isOwn = (edge: keyof Pick<AreaReference, 'top' | 'bottom'>): boolean =>
    sheet.structure.blocksAt(row).some((block) => holdsRow(block, reference[edge]));
  return !spansCopies && (isOwn('top') || isOwn('bottom'));
}
