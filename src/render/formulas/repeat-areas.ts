import { FillError } from '../../problems/errors.ts';
import { type Area, stringifyArea } from '../../xlsx/address.ts';
import { LONGEST_FORMULA, MOST_ARGUMENTS } from '../../xlsx/limits.ts';
import type { AreaReference } from '../../xlsx/reference.ts';
import { cannotAggregate, formulaTooLong } from '../causes.ts';
import type { SheetCopy, Viewer } from '../draft/draft.ts';
import { copySeenFrom } from '../draft/seen-from.ts';
import type { Repetition } from '../formula-plan/find-repetitions.ts';
import type { FormulaPlan } from '../formula-plan/plan-formula.ts';
import type { Reaches } from '../formula-plan/reach.ts';
import type { Site } from '../formula-plan/site.ts';
import { wordsOf } from '../formula-plan/tokens.ts';
import { type Axis, turned, withSpan } from '../layout/axis.ts';
import { cover } from '../layout/cover.ts';
import { columnsOf } from '../layout/layout.ts';
import { join, joinThroughNames } from './join-copies.ts';
import { blankSpan, onCopy, placeArea, spanOn } from './place-reference.ts';
import type { Rewrite, Writer } from './rewrite.ts';

/** More than can fit in a formula. */
export const MOST_AREAS = LONGEST_FORMULA / 3;

/** They give #VALUE! for several areas in one argument. */
const NO_UNIONS = /^(CONCAT|TEXTJOIN|GCD|LCM)$/;

/** For one copy of a part of a formula, the area that stands for each of its references. */
type Choice = ReadonlyMap<number, AreaReference>;

/** For a formula that names only some rows of a loop, or some columns: those of every copy. */
export function repetitionRewrites(plan: FormulaPlan, viewer: Viewer): Rewrite[] {
  const isSame = (a: Repetition, b: Repetition): boolean =>
    a.start === b.start && a.end === b.end && a.joint === b.joint;
  const parts = plan.repetitions.filter(
    (each, index, all) => all.findIndex((other) => isSame(each, other)) === index,
  );
  return parts.map((part) => ({
    stretch: part,
    isCall: part.joint === 'additive' || part.joint === 'paired',
    write(writer) {
      const axes = plan.repetitions.filter((each) => isSame(each, part));
      const choices = axes.reduce<Choice[]>(
        (earlier, repetition) => choose(plan, repetition, earlier, viewer),
        [new Map()],
      );
      const room = (LONGEST_FORMULA - plan.tokens.join('').length * 3) / parts.length;
      return write(plan, part, choices, { viewer, writer, room });
    },
  }));
}

interface Writing {
  readonly viewer: Viewer;
  readonly writer: Writer;
  /** How many characters of the formula this part may take. */
  readonly room: number;
}

function write(
  plan: FormulaPlan,
  part: Repetition,
  choices: readonly Choice[],
  writing: Writing,
): string {
  const { viewer, writer, room } = writing;
  const {
    joint,
    neighbours,
    callee = '',
    references: [index = 0],
  } = part;
  if (choices.length > 1 && joint === 'paired') throw new FillError(cannotAggregate);
  const sheet = choices[0]?.get(index)?.sheet;
  const canBeUnion =
    wordsOf(plan.tokens, part).every((word) => word === index) &&
    choices.every((choice) => choice.get(index)?.sheet === sheet) &&
    !NO_UNIONS.test(callee);
  // Each neighbour may be repeated as often.
  const mostArguments = joint === 'list' ? Math.floor(MOST_ARGUMENTS / (neighbours + 1)) : 0;
  const way =
    joint === 'additive' ? 'added' : canBeUnion ? 'union' : callee === 'SUM' ? 'summed' : undefined;
  const copies = choices.map((choice) => writer.text([...choice]));
  const joined = join(copies, way, mostArguments);
  const canBeNamed = way !== undefined && takesNames(plan.site);
  if (joined !== undefined && (joined.length <= room || copies.length === 1 || !canBeNamed))
    return joined;
  if (!canBeNamed) throw new FillError(joint === 'list' ? formulaTooLong : cannotAggregate);
  return joinThroughNames(copies, way, mostArguments, room, viewer);
}

/** A chart's series and a rule's formula cannot be handed to names. */
function takesNames({ whole, isRule }: Site): boolean {
  return !whole && !isRule;
}

/** Each earlier choice, once for each copy along the repetition's axis. */
function choose(
  plan: FormulaPlan,
  repetition: Repetition,
  earlier: readonly Choice[],
  viewer: Viewer,
): Choice[] {
  const { references, axis } = repetition;
  const { addedNames } = viewer.draft;
  const most = MOST_AREAS + (takesNames(plan.site) ? addedNames.areasLeft : 0);
  const choices: Choice[] = [];
  for (const choice of earlier) {
    // Beside other references, a hidden row may be what keeps them in step.
    const asked = { axis, most, keepsHidden: references.length > 1 };
    const lists = references.map((index) => areasOf(plan, index, choice.get(index), asked, viewer));
    const [first = []] = lists;
    if (choices.length + first.length > most) {
      if (takesNames(plan.site)) addedNames.areasLeft = 0;
      throw new FillError(formulaTooLong);
    }
    if (!lists.every((list) => haveSameHeights(list, first, axis)))
      throw new FillError(cannotAggregate);
    first.forEach((_, copy) => {
      const own = new Map(choice);
      references.forEach((index, at) => own.set(index, lists[at]?.[copy] as AreaReference));
      choices.push(own);
    });
  }
  return choices;
}

function haveSameHeights(
  a: readonly AreaReference[],
  b: readonly AreaReference[],
  axis: Axis,
): boolean {
  const height = (area: Area): number =>
    axis === 'rows' ? area.bottom - area.top : area.right - area.left;
  return (
    a === b ||
    (a.length === b.length && a.every((area, index) => height(area) === height(b[index] as Area)))
  );
}

/** `chosen` is the reference's area in a copy along the other axis. */
function areasOf(
  { formula, targets, reaches, site }: FormulaPlan,
  index: number,
  chosen: AreaReference | undefined,
  { axis, most, keepsHidden }: { axis: Axis; most: number; keepsHidden: boolean },
  viewer: Viewer,
): AreaReference[] {
  const reference = formula.references[index] as AreaReference;
  const target = targets[index];
  if (!target) return [reference];
  const oneSheet = { ...reference, lastSheet: undefined };
  const from = { site, viewer };
  const on = (copy: SheetCopy): AreaReference[] => {
    const map = copy.layout[axis];
    const within = spanOn(copy, oneSheet, axis, 'all', from);
    const covered = within ? cover(map, turned(reference, axis), within, most) : [];
    const shown = covered.filter((rows) => map.hiddenIn(rows).length <= rows.bottom - rows.top);
    // A list that was cut short must stay too long.
    const spans = !keepsHidden && covered.length <= most && shown.length > 0 ? shown : covered;
    const whole = chosen ?? placeArea(oneSheet, copy, reaches[index] as Reaches, from);
    return (spans.length > 0 ? spans : [blankSpan(copy, axis)]).map((span) => {
      const area = withSpan<Area>(whole, axis, span);
      return onCopy(oneSheet, copy, area, columnsOf(area));
    });
  };
  if (!reference.lastSheet) return on(copySeenFrom(viewer, target));
  if (chosen && !chosen.lastSheet)
    return on(viewer.draft.sheetNamed(chosen.sheet ?? '') as SheetCopy);

  const { document } = copySeenFrom(viewer, target);
  const spanned = site.directory
    .sheetsOf(reference, site.sheet)
    .flatMap((each) => viewer.draft.copiesOf(each))
    .filter((each) => each.document === document);
  const areas = spanned.flatMap(on);
  const [first] = areas;
  const agree = first && areas.every((area) => stringifyArea(area) === stringifyArea(first));
  return agree && spanned[0] ? [onCopy(reference, spanned[0], first, columnsOf(first))] : areas;
}
