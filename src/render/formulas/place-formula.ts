import { addressIsText, formulaTooLong } from '../../messages/render.ts';
import type { Place } from '../../problems/cause.ts';
import { FillError } from '../../problems/errors.ts';
import { BoundedCache } from '../../util/bounded-cache.ts';
import { remember } from '../../util/once.ts';
import { type Formula, parseFormula, stringifyFormula } from '../../xlsx/formula.ts';
import { LONGEST_FORMULA } from '../../xlsx/limits.ts';
import { stringifyReference } from '../../xlsx/reference.ts';
import type { Viewer } from '../draft/draft.ts';
import { copySeenFrom, tableSeenFrom } from '../draft/seen-from.ts';
import { type FormulaPlan, planFormula } from '../formula-plan/plan-formula.ts';
import type { Reaches } from '../formula-plan/reference-uses.ts';
import type { FormulaSite } from '../formula-plan/site.ts';
import { quoted } from '../formula-plan/tokens.ts';
import type { Directory } from '../outline/directory.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';
import type { TablePlan } from '../outline/table-plan.ts';
import { markerPlace } from './map-rows.ts';
import { positionRewrites } from './place-positions.ts';
import { placeReference } from './place-reference.ts';
import { repetitionRewrites } from './repeat-areas.ts';
import { type Rewrite, writeTokens } from './rewrite.ts';
import { blankRewrites } from './skip-hidden-rows.ts';

/** Gives the formula as it must read in the output, for that viewer. Throws a FillError. */
export function placeFormula(plan: FormulaPlan, viewer: Viewer): Formula {
  if (plan.readsMovedCell) throw new FillError(addressIsText);
  if (plan.besideHiddenRows && readsHiddenRows(plan.besideHiddenRows, viewer))
    return placeFormula(plan.besideHiddenRows, viewer);
  const { literals } = plan.formula;
  const from = { site: plan.site, viewer };
  const references = plan.formula.references.map((reference, index) =>
    placeReference(reference, plan.targets[index], plan.reaches[index] as Reaches, from),
  );
  if (!plan.mayBeRewritten) return { literals, references };
  const rewrites = [
    ...repetitionRewrites(plan, viewer),
    ...blankRewrites(plan, references, viewer),
    ...anchorRewrites(plan, viewer),
    ...positionRewrites(plan, viewer),
    ...typedRewrites(plan, viewer),
  ];
  if (rewrites.length === 0) return { literals, references };
  const formula = parseFormula(writeTokens(plan.tokens, references, rewrites));
  // The calculator reads a formula's shape once for all that share their literals.
  const isSameShape = formula.literals.join('\0') === literals.join('\0');
  return isSameShape ? { literals, references: formula.references } : formula;
}

function readsHiddenRows(plan: FormulaPlan, viewer: Viewer): boolean {
  return blankRewrites(plan, [], viewer).length + positionRewrites(plan, viewer).length > 0;
}

export function formulaText(formula: Formula): string {
  const text = stringifyFormula(formula);
  if (text.length > LONGEST_FORMULA) throw new FillError(formulaTooLong);
  return text;
}

/**
 * Places a formula that stands outside the cells, as in a name, a chart or a control. If its
 * meaning is unchanged, it keeps its very text. If it cannot be written, this logs a problem and
 * returns undefined.
 */
export function rewriteFormula(
  text: string,
  viewer: Viewer,
  site: Pick<FormulaSite, 'row' | 'column' | 'floats' | 'whole'> = {},
  place: Place = { sheet: viewer.sheet?.plan.name },
): string | undefined {
  const { directory } = viewer.draft.plan;
  return viewer.draft.log.attempt({ ...place, written: text }, () => {
    const { plan, unchanged } = planText(text, { ...site, directory, sheet: viewer.sheet?.plan });
    const placed = formulaText(placeFormula(plan, viewer));
    return placed === unchanged ? text : placed;
  });
}

interface PlannedText {
  readonly plan: FormulaPlan;
  /** This is how we would write the formula if nothing moved. */
  readonly unchanged: string;
}

/** A plan takes kilobytes, and a workbook can have tens of thousands of names. */
const MOST_PLANS_KEPT = 1_000;

/** Planning needs no data, so it is done once for all the files that a template makes. */
const plannedTexts = new WeakMap<Directory, BoundedCache<string, PlannedText>>();

function planText(text: string, site: FormulaSite): PlannedText {
  const { directory, sheet, ...position } = site;
  const known = remember(plannedTexts, directory, () => new BoundedCache(MOST_PLANS_KEPT));
  const key = JSON.stringify([text, sheet?.name, position]);
  let planned = known.get(key);
  if (!planned) {
    const written = parseFormula(text);
    planned = { plan: planFormula(written, site), unchanged: stringifyFormula(written) };
    known.set(key, planned);
  }
  return planned;
}

/** The row above a loop that starts the sheet has no address, so it is counted from row 1. */
function anchorRewrites({ markerAnchors }: FormulaPlan, viewer: Viewer): Rewrite[] {
  return markerAnchors.flatMap(({ call, rows, reach }): Rewrite[] => {
    const copy = copySeenFrom(viewer, rows.sheet);
    const from = (copy === viewer.sheet && viewer.at?.rows) || copy.layout.rows.root;
    if (markerPlace(copy.layout.rows, rows.area, reach, from) !== 0) return [];
    const tokenRange = reach === 'number' ? call : call.args[1];
    if (!tokenRange) return [];
    return [{ tokenRange, isCall: tokenRange === call, write: (writer) => `(${writer.text()}-1)` }];
  });
}

/** A reference that INDIRECT had as text is written as text again. */
function typedRewrites({ typedText }: FormulaPlan, viewer: Viewer): Rewrite[] {
  return typedText.map(({ tokenRange, start }) => ({
    tokenRange,
    isCall: true,
    write: (writer) =>
      start
        ? quoted(nameOf(start.named, viewer) + start.rest)
        : `INDIRECT(${quoted(writer.text())})`,
  }));
}

function nameOf(named: TablePlan | SheetOutline, viewer: Viewer): string {
  if ('headerRows' in named) return (tableSeenFrom(viewer, named) ?? named).name;
  return stringifyReference({ kind: 'name', sheet: copySeenFrom(viewer, named).name, name: '' });
}
