import { cannotAggregate, formulaTooLong } from '../../messages/render.ts';
import { FillError } from '../../problems/errors.ts';
import { type Area, stringifyArea } from '../../xlsx/address.ts';
import { parseFormula, stringifyFormula } from '../../xlsx/formula.ts';
import { LONGEST_FORMULA, MOST_ARGUMENTS } from '../../xlsx/limits.ts';
import { type AreaReference, type Reference, stringifyReference } from '../../xlsx/reference.ts';
import type { SheetCopy, Viewer } from '../draft/draft.ts';
import { copySeenFrom } from '../draft/seen-from.ts';
import type { Repetition } from '../formula-plan/find-repetitions.ts';
import type { FormulaPlan } from '../formula-plan/plan-formula.ts';
import type { Reaches } from '../formula-plan/reference-uses.ts';
import type { FormulaSite } from '../formula-plan/site.ts';
import { wordsOf } from '../formula-plan/tokens.ts';
import { type Axis, turned, withSpan } from '../layout/axis.ts';
import { cover } from '../layout/cover.ts';
import { columnsOf } from '../layout/layout.ts';
import { blankSpan, onCopy, placeArea, spanOn } from './place-reference.ts';
import type { Rewrite, TokenWriter } from './rewrite.ts';

/** No formula has room for this many areas. */
export const MOST_AREAS_IN_FORMULA = LONGEST_FORMULA / 3;

/** These functions give #VALUE! for several areas in one argument. */
const NO_UNIONS = /^(CONCAT|TEXTJOIN|GCD|LCM)$/;

/** For one copy of a part of a formula, the area that stands for each of its references. */
type AreasOfCopy = ReadonlyMap<number, AreaReference>;

/**
 * Where a formula names only some rows or columns of a loop, these rewrites name those of every
 * copy.
 */
export function repetitionRewrites(plan: FormulaPlan, viewer: Viewer): Rewrite[] {
  const isSame = (a: Repetition, b: Repetition): boolean =>
    a.start === b.start && a.end === b.end && a.joint === b.joint;
  const parts = plan.repetitions.filter(
    (each, index, all) => all.findIndex((other) => isSame(each, other)) === index,
  );
  return parts.map((part) => ({
    tokenRange: part,
    isCall: part.joint === 'additive' || part.joint === 'paired',
    write(writer) {
      const axes = plan.repetitions.filter((each) => isSame(each, part));
      const areaSets = axes.reduce<AreasOfCopy[]>(
        (earlier, repetition) => areasOfCopies(plan, repetition, earlier, viewer),
        [new Map()],
      );
      const room = (LONGEST_FORMULA - plan.tokens.join('').length * 3) / parts.length;
      return write(plan, part, areaSets, { viewer, writer, room });
    },
  }));
}

interface RepetitionContext {
  readonly viewer: Viewer;
  readonly writer: TokenWriter;
  /** How many characters of the formula this part may take. */
  readonly room: number;
}

function write(
  plan: FormulaPlan,
  part: Repetition,
  areaSets: readonly AreasOfCopy[],
  writing: RepetitionContext,
): string {
  const { viewer, writer, room } = writing;
  const {
    joint,
    neighbours,
    callee = '',
    references: [index = 0],
  } = part;
  if (areaSets.length > 1 && joint === 'paired') throw new FillError(cannotAggregate);
  const sheet = areaSets[0]?.get(index)?.sheet;
  const canBeUnion =
    wordsOf(plan.tokens, part).every((word) => word === index) &&
    areaSets.every((areaSet) => areaSet.get(index)?.sheet === sheet) &&
    !NO_UNIONS.test(callee);
  // Each neighbouring argument may be repeated as often as this one.
  const mostArguments = joint === 'list' ? Math.floor(MOST_ARGUMENTS / (neighbours + 1)) : 0;
  const way =
    joint === 'additive' ? 'added' : canBeUnion ? 'union' : callee === 'SUM' ? 'summed' : undefined;
  const copies = areaSets.map((areaSet) => writer.text([...areaSet]));
  const joined = joinCopies(copies, way, mostArguments);
  const canBeNamed = way !== undefined && takesNames(plan.site);
  if (joined !== undefined && (joined.length <= room || copies.length === 1 || !canBeNamed))
    return joined;
  if (!canBeNamed) throw new FillError(joint === 'list' ? formulaTooLong : cannotAggregate);
  return joinThroughNames(copies, way, mostArguments, room, viewer);
}

/** The formulas of a chart's series and of a rule cannot be moved into hidden names. */
function takesNames({ whole, isRule }: FormulaSite): boolean {
  return !whole && !isRule;
}

/** Repeats each of the earlier sets of areas once for each copy along the repetition's axis. */
function areasOfCopies(
  plan: FormulaPlan,
  repetition: Repetition,
  earlier: readonly AreasOfCopy[],
  viewer: Viewer,
): AreasOfCopy[] {
  const { references, axis } = repetition;
  const { addedNames } = viewer.draft;
  const most = MOST_AREAS_IN_FORMULA + (takesNames(plan.site) ? addedNames.areasLeft : 0);
  const areaSets: AreasOfCopy[] = [];
  for (const areaSet of earlier) {
    // Beside other references, a hidden row may be what keeps them in step.
    const asked = { axis, most, keepsHidden: references.length > 1 };
    const lists = references.map((index) =>
      areasOf(plan, index, areaSet.get(index), asked, viewer),
    );
    const [first = []] = lists;
    if (areaSets.length + first.length > most) {
      if (takesNames(plan.site)) addedNames.areasLeft = 0;
      throw new FillError(formulaTooLong);
    }
    if (!lists.every((list) => haveSameHeights(list, first, axis)))
      throw new FillError(cannotAggregate);
    first.forEach((_, copy) => {
      const own = new Map(areaSet);
      references.forEach((index, at) => own.set(index, lists[at]?.[copy] as AreaReference));
      areaSets.push(own);
    });
  }
  return areaSets;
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
    // A list that was cut short is not filtered, so that it is still found to be too long.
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

/** How the copies of a part of a formula can be put together, beside being listed as arguments. */
type Joining = 'added' | 'union' | 'summed';

/**
 * This is half of Excel's limit, so that what is left over after the last full name fits in the
 * formula.
 */
const LONGEST_NAME = LONGEST_FORMULA / 2;

/** These calls mean something else in a name, because a name is in no cell. */
const NEEDS_ITS_CELL = /(ROW|COLUMN)\(\s*\)|INDIRECT\(/i;

const ALL_FIXED = { top: true, left: true, bottom: true, right: true };

/** Returns undefined if there are more copies than the function can take. */
function joinCopies(
  copies: readonly string[],
  way: Joining | undefined,
  mostArguments: number,
): string | undefined {
  if (copies.length <= Math.max(1, mostArguments)) return copies.join(',');
  if (way === 'added') return `(${copies.join('+')})`;
  return way === 'union' ? `(${copies.join(',')})` : undefined;
}

/**
 * Copies that are too many for one formula go into hidden names, a few hundred in each. Unlike a
 * test of row numbers, a name's references still follow when someone later inserts or deletes a row.
 */
function joinThroughNames(
  copies: readonly string[],
  way: Joining,
  mostArguments: number,
  room: number,
  viewer: Viewer,
): string {
  const { addedNames } = viewer.draft;
  addedNames.areasLeft = Math.max(0, addedNames.areasLeft - copies.length);
  const named = (lot: readonly string[]): string =>
    addedNames.nameFor(
      way === 'summed' ? `SUM(${lot.join(',')})` : (joinCopies(lot, way, 0) as string),
      viewer.sheet,
    );
  const fitting = (parts: readonly string[]): string | undefined => {
    const joined = joinCopies(parts, way, mostArguments);
    return joined !== undefined && (joined.length <= room || parts.length === 1)
      ? joined
      : undefined;
  };

  const lots = inLots(copies.map((text) => standalone(text, viewer)));
  const last = lots.pop() ?? [];
  let names = lots.map(named);
  // The copies of a running total share their full names, and differ only in the rest.
  let joined = fitting([...names, ...copies.slice(-last.length)]);
  if (joined === undefined) names.push(named(last));
  while ((joined ??= fitting(names)) === undefined) names = inLots(names).map(named);
  return joined;
}

function inLots(parts: readonly string[]): string[][] {
  const lots: string[][] = [];
  let length = Infinity;
  for (const part of parts) {
    const lot = lots.at(-1);
    length += part.length + 1;
    if (lot && length <= LONGEST_NAME && lot.length < MOST_ARGUMENTS) lot.push(part);
    else {
      lots.push([part]);
      length = part.length;
    }
  }
  return lots;
}

const PLAIN_AREA = /^[$A-Z\d:]+$/;

/**
 * Rewrites the text for use in a name, where every address needs its sheet and its dollar signs.
 */
function standalone(text: string, { draft, sheet }: Viewer): string {
  // Most texts are one address, and there can be millions, so those are not parsed.
  if (sheet && PLAIN_AREA.test(text)) {
    const name = text.replace(/\$?([A-Z]+|\d+)/g, '$$$1');
    return stringifyReference({ kind: 'name', sheet: sheet.name, name });
  }
  const { literals, references } = parseFormula(text);
  const { directory } = draft.plan;
  const isOwn = (each: Reference): boolean =>
    each.kind === 'table'
      ? /@|#This Row/i.test(each.specifier)
      : each.kind === 'name' && directory.resolve(each, sheet?.plan).kind !== 'area';
  if (literals.some((each) => NEEDS_ITS_CELL.test(each)) || references.some(isOwn))
    throw new FillError(formulaTooLong);
  return stringifyFormula({
    literals,
    references: references.map((each) =>
      each.kind === 'area' ? { ...each, sheet: each.sheet ?? sheet?.name, fixed: ALL_FIXED } : each,
    ),
  });
}
