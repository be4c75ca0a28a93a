import type { Place } from '../../problems/cause.ts';
import { FillError } from '../../problems/errors.ts';
import { type Formula, parseFormula, stringifyFormula } from '../../xlsx/formula.ts';
import { LONGEST_FORMULA } from '../../xlsx/limits.ts';
import { addressIsText, formulaTooLong } from '../causes.ts';
import type { Viewer } from '../draft/draft.ts';
import { type FormulaPlan, planFormula } from '../formula-plan/plan-formula.ts';
import type { Reaches } from '../formula-plan/reach.ts';
import type { Site } from '../formula-plan/site.ts';
import { anchorRewrites } from './marker-anchors.ts';
import { positionRewrites } from './place-positions.ts';
import { placeReference } from './place-reference.ts';
import { repetitionRewrites } from './repeat-areas.ts';
import { writeTokens } from './rewrite.ts';
import { blankRewrites } from './skip-hidden-rows.ts';
import { typedRewrites } from './typed-text.ts';

/** The formula as it must read in the output, for that viewer. Throws a FillError. */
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
 * For formulas outside cells: in names, charts, controls and the like. One that means the same
 * keeps its very text. Undefined, with a problem, if it cannot be written.
 */
export function rewriteFormula(
  text: string,
  viewer: Viewer,
  site: Pick<Site, 'row' | 'column' | 'floats' | 'whole'> = {},
  place: Place = { sheet: viewer.sheet?.plan.name },
): string | undefined {
  const { plan, log } = viewer.draft;
  return log.attempt({ ...place, written: text }, () => {
    const written = parseFormula(text);
    const planned = planFormula(written, {
      ...site,
      directory: plan.directory,
      sheet: viewer.sheet?.plan,
    });
    const placed = formulaText(placeFormula(planned, viewer));
    return placed === stringifyFormula(written) ? text : placed;
  });
}
