import { cannotCountRows, formulaTooLong } from '../../messages/render.ts';
import { FillError } from '../../problems/errors.ts';
import { countWhile } from '../../util/binary-search.ts';
import { MOST_ARGUMENTS } from '../../xlsx/limits.ts';
import type { Viewer } from '../draft/draft.ts';
import { copySeenFrom } from '../draft/seen-from.ts';
import type { RowCountArgument } from '../formula-plan/find-positions.ts';
import type { FormulaPlan } from '../formula-plan/plan-formula.ts';
import type { ReferencedRows } from '../formula-plan/spanned-loops.ts';
import { turned } from '../layout/axis.ts';
import type { AxisMap } from '../layout/axis-map.ts';
import type { Span } from '../layout/axis-structure.ts';
import { cover, withoutRows } from '../layout/cover.ts';
import { spanOn } from './place-reference.ts';
import { MOST_AREAS_IN_FORMULA } from './repeat-areas.ts';
import { NUMBER_OF, type Rewrite } from './rewrite.ts';

/**
 * Turns the text of a position as the template counts it into the same position among the output's
 * rows.
 */
type Recount = (written: string) => string;

export function positionRewrites(plan: FormulaPlan, viewer: Viewer): Rewrite[] {
  return plan.positions.flatMap((position) => {
    const { kind, rows, tokenRange } = position;
    const copy = copySeenFrom(viewer, rows.sheet);
    const { axis } = rows;
    const reach = kind === 'step' ? 'anchor' : 'all';
    const within = spanOn(copy, turned(rows.area, axis), axis, reach, { site: plan.site, viewer });
    const recount = within && RECOUNTS[kind](position, copy.layout[axis], within);
    return recount ? { tokenRange, write: (writer) => recount(writer.text()) } : [];
  });
}

const RECOUNTS: Record<
  RowCountArgument['kind'],
  (position: RowCountArgument, map: AxisMap, within: Span) => Recount | undefined
> = {
  item: recountItem,
  step({ number = 0 }, map, { top }) {
    const rows = map.step(top, number) - top;
    return rows === number ? undefined : () => String(rows);
  },
  result({ rows: { area, structure }, number = 1 }, map, within) {
    const row = area.top + number - 1;
    const passes = map.passesOf(structure.blockAt(row));
    const pass = passes[countWhile(passes, ({ end }) => end <= within.top)];
    return pass && (() => String(map.top(row, pass) - within.top + 1));
  },
  extreme({ rows }, map, within) {
    const spans = cover(map, rows.area, within, MOST_AREAS_IN_FORMULA);
    if (spans.length < 2) return undefined;
    // Other rows are divided by 0, and INDEX has that done without an array formula.
    const edges = spans.flatMap(({ top, bottom }) => [top, bottom + 1]).join(',');
    return (range) =>
      `INDEX(${range}/MOD(MATCH(${NUMBER_OF[rows.axis]}(${range}),{${edges}}),2),0)`;
  },
  unsound({ rows }, map, within) {
    if (cover(map, rows.area, within, 1).length > 1) throw new FillError(cannotCountRows);
    return undefined;
  },
};

function recountItem(
  { rows, number }: RowCountArgument,
  map: AxisMap,
  within: Span,
): Recount | undefined {
  if (within.top === within.bottom) return undefined;
  const stride = map.added.rows.length > 0 ? undefined : strideOf(rows);
  if (stride === 1) return undefined;
  if (stride && number === undefined) return (written) => `(INT(${written})-1)*${stride}+1`;

  const hidden = map.hiddenIn(within);
  const most = (number ?? MOST_AREAS_IN_FORMULA) + hidden.length;
  const covered = cover(map, rows.area, within, most);
  if (number === undefined && covered.length > most) throw new FillError(formulaTooLong);
  const gaps = gapsBefore(withoutRows(covered, hidden), within.top);
  if (gaps.length === 0) return undefined;
  const rowOf = (item: number): number =>
    gaps.reduce((row, gap) => row + (item >= gap.item ? gap.rows : 0), item);
  if (number !== undefined)
    return rowOf(number) === number ? undefined : () => String(rowOf(number));

  const skipped = gaps.reduce((sum, gap) => sum + gap.rows, 0);
  const count = within.bottom - within.top + 1 - skipped;
  return (written) => {
    const item = `INT(${written})`;
    const added = item + gaps.map((gap) => `+(${item}>=${gap.item})*${gap.rows}`).join('');
    if (gaps.length === 1 || count >= MOST_ARGUMENTS) return added;
    const listed = `CHOOSE(${written},${Array.from({ length: count }, (_, at) => rowOf(at + 1)).join(',')})`;
    return listed.length < added.length ? listed : added;
  };
}

/**
 * Tells how far apart the copies of a row are, if the reference names one row of a loop whose
 * passes are all alike.
 */
function strideOf({
  area,
  structure,
  loops: [loop, ...others],
}: ReferencedRows): number | undefined {
  if (!loop || others.length > 0 || loop.children.length > 0) return undefined;
  const isOneRow = area.top === area.bottom && !structure.isDropped(area.top);
  return isOneRow ? structure.countKept(loop.first, loop.last + 1) : undefined;
}

/**
 * Lists the gaps between the spans, each with its number of rows and the number of the item that
 * follows it.
 */
function gapsBefore(spans: readonly Span[], top: number): { item: number; rows: number }[] {
  let [item, next] = [1, top];
  return spans.flatMap((span) => {
    const gap = { item, rows: span.top - next };
    [item, next] = [item + span.bottom - span.top + 1, span.bottom + 1];
    return gap.rows > 0 ? gap : [];
  });
}
