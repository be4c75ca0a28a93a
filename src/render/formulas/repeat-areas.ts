import { FillError } from '../../problems/errors.ts';
import { LONGEST_FORMULA, MOST_ARGUMENTS } from '../../xlsx/limits.ts';
import type { AreaReference } from '../../xlsx/reference.ts';
import { cannotAggregate, formulaTooLong } from '../causes.ts';
import type { SheetCopy, Viewer } from '../draft/draft.ts';
import { copySeenFrom } from '../draft/seen-from.ts';
import { cover } from '../layout/cover.ts';
import { onCopy, rowsOn } from './place-reference.ts';
import type { Repetition } from '../formula-plan/find-repetitions.ts';
import type { FormulaPlan } from '../formula-plan/plan-formula.ts';
import type { Rewrite, Writer } from './rewrite.ts';
import { wordsOf } from '../formula-plan/tokens.ts';

/** More than can fit in a formula. */
export const MOST_AREAS = LONGEST_FORMULA / 3;

/** They give #VALUE! for several areas in one argument. */
const NO_UNIONS = /^(CONCAT|TEXTJOIN|GCD|LCM)$/;

/** For a formula that names only some rows of a loop: those rows of every copy. */
export function repetitionRewrites(plan: FormulaPlan, viewer: Viewer): Rewrite[] {
  return plan.repetitions.map((repetition) => ({
    stretch: repetition,
    isCall: repetition.joint === 'additive' || repetition.joint === 'paired',
    write: (writer) => repeat(plan, repetition, viewer, writer),
  }));
}

function repeat(plan: FormulaPlan, repetition: Repetition, viewer: Viewer, writer: Writer): string {
  const { references, callee = '' } = repetition;
  // Beside other references, a hidden row may be what keeps them in step.
  const lists = references.map((index) => areasOf(plan, index, viewer, references.length > 1));
  const [first = []] = lists;
  if (first.length > MOST_AREAS) throw new FillError(formulaTooLong);
  if (!lists.every((list) => haveSameHeights(list, first))) throw new FillError(cannotAggregate);
  const copies = first.map((_, copy) =>
    writer.text(references.map((index, at) => [index, lists[at]?.[copy] as AreaReference])),
  );
  const isBare = wordsOf(plan.tokens, repetition).every((word) => word === references[0]);
  const isOneSheet = first.every(({ sheet }) => sheet === first[0]?.sheet);
  return join(copies, repetition, isBare && isOneSheet && !NO_UNIONS.test(callee));
}

function join(
  copies: readonly string[],
  { joint, neighbours }: Repetition,
  canBeUnion: boolean,
): string {
  if (copies.length === 1) return copies.join('');
  if (joint === 'additive') return `(${copies.join('+')})`;
  // Each neighbour may be repeated as often.
  if (joint === 'list' && copies.length * (neighbours + 1) <= MOST_ARGUMENTS)
    return copies.join(',');
  if (joint !== 'paired' && canBeUnion) return `(${copies.join(',')})`;
  throw new FillError(joint === 'list' ? formulaTooLong : cannotAggregate);
}

function haveSameHeights(a: readonly AreaReference[], b: readonly AreaReference[]): boolean {
  const height = (area: AreaReference | undefined): number | undefined =>
    area && area.bottom - area.top;
  return a.length === b.length && a.every((area, index) => height(area) === height(b[index]));
}

function areasOf(
  { formula, targets, site }: FormulaPlan,
  index: number,
  viewer: Viewer,
  keepsHidden: boolean,
): AreaReference[] {
  const reference = formula.references[index] as AreaReference;
  const target = targets[index];
  if (!target) return [reference];
  const oneSheet = { ...reference, lastSheet: undefined };
  const on = (copy: SheetCopy): AreaReference[] => {
    const within = rowsOn(copy, oneSheet, 'all', site, viewer);
    const covered = within ? cover(copy.map, reference, within, MOST_AREAS) : [];
    const shown = covered.filter(
      (rows) => copy.map.hiddenIn(rows).length <= rows.bottom - rows.top,
    );
    // A list that was cut short must stay too long.
    const isWhole = covered.length <= MOST_AREAS;
    const spans = !keepsHidden && isWhole && shown.length > 0 ? shown : covered;
    return spans.length > 0
      ? spans.map((rows) => onCopy(oneSheet, copy, rows))
      : [onCopy(oneSheet, copy)];
  };
  if (!reference.lastSheet) return on(copySeenFrom(viewer, target));

  const spanned = site.directory
    .sheetsOf(reference, site.sheet)
    .flatMap((each) => viewer.draft.copiesOf(each));
  const areas = spanned.flatMap(on);
  const [first] = areas;
  const agree = areas.every(({ top, bottom }) => top === first?.top && bottom === first.bottom);
  return agree && spanned[0] ? [onCopy(reference, spanned[0], first)] : areas;
}
