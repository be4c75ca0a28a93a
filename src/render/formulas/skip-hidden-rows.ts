import { cannotSkipEmptyLoop } from '../../messages/render.ts';
import { FillError } from '../../problems/errors.ts';
import { type AreaReference, type Reference, stringifyReference } from '../../xlsx/reference.ts';
import type { Viewer } from '../draft/draft.ts';
import { copySeenFrom } from '../draft/seen-from.ts';
import type { BlankCounter } from '../formula-plan/find-blank-counters.ts';
import type { FormulaPlan } from '../formula-plan/plan-formula.ts';
import type { Reaches } from '../formula-plan/reference-uses.ts';
import { type Axis, turned } from '../layout/axis.ts';
import type { Span } from '../layout/axis-structure.ts';
import { withoutRows } from '../layout/cover.ts';
import { placeArea } from './place-reference.ts';
import { NUMBER_OF, type Rewrite, type TokenWriter } from './rewrite.ts';

/** A reference in the output, as its axis sees it, and the hidden rows in it, counted from its top. */
interface Placed {
  readonly index: number;
  readonly axis: Axis;
  readonly area: AreaReference;
  readonly hidden: readonly number[];
}

/** Keeps the rows that empty loops leave out of whatever would count them. */
export function blankRewrites(
  plan: FormulaPlan,
  placed: readonly Reference[],
  viewer: Viewer,
): Rewrite[] {
  return plan.blankCounters.flatMap((counter) => {
    const isClear = counter.references.every(({ index, rows: { sheet, axis, structure } }) => {
      const reference = placed[index];
      const isThere = reference?.kind === 'area' && turned(reference, axis).top < structure.limit;
      return isThere && copySeenFrom(viewer, sheet).layout[axis].hiddenRows.length === 0;
    });
    if (isClear && plan.repetitions.length === 0) return [];
    const place = (chosen?: TokenWriter['chosen']): Placed[] =>
      counter.references.map(({ index, rows }) => {
        const {
          axis,
          structure: { limit },
        } = rows;
        const copy = copySeenFrom(viewer, rows.sheet);
        const written = turned(rows.area, axis);
        const from = { site: plan.site, viewer };
        const area = turned(
          chosen?.get(index) ?? placeArea(written, copy, plan.reaches[index] as Reaches, from),
          axis,
        );
        // A reference whose rows are all gone points at the sheet's last row.
        const hidden = area.top === limit ? [limit] : copy.layout[axis].hiddenIn(area);
        return { index, axis, area, hidden: hidden.map((row) => row - area.top) };
      });
    const isRepeated = plan.repetitions.length > 0;
    if (!isRepeated && place().every(({ hidden }) => hidden.length === 0)) return [];
    return {
      tokenRange: counter.tokenRange,
      isCall: 'args' in counter.tokenRange,
      write: (writer) => skip(counter, place(writer.chosen), writer),
    };
  });
}

function skip(
  { way, whenEmpty, mostPieces = 1 }: BlankCounter,
  placed: readonly Placed[],
  writer: TokenWriter,
): string {
  const { axis, area, hidden } = placed[0] as Placed;
  const address = stringifyReference(turned(area, axis));
  const [firstHidden] = hidden;
  const areInStep = placed.every((each) => each.hidden.join() === hidden.join());
  if (firstHidden === undefined || !areInStep) return writer.text();

  const over = ({ top, bottom }: Span): string =>
    writer.text(
      placed.map(({ index, area }) => [
        index,
        turned({ ...area, top: area.top + top, bottom: area.top + bottom }, axis),
      ]),
    );
  const pieces = withoutRows([{ top: 0, bottom: area.bottom - area.top }], hidden);
  if (pieces.length === 0) return whenEmpty ?? address;
  if (way === 'guard' || way === 'filter') {
    const isShown = hidden
      .map((row) => `(${NUMBER_OF[axis]}(${address})<>${area.top + row})`)
      .join('*');
    return way === 'guard' ? `IF(${isShown},${writer.text()})` : `(${writer.text()})*${isShown}`;
  }
  if (pieces.length <= mostPieces) return pieces.map(over).join(',');
  if (way === 'split') throw new FillError(cannotSkipEmptyLoop);
  // Hidden rows are all alike, so the formula is no longer for many than for one.
  return `(${writer.text()}-${hidden.length}*${over({ top: firstHidden, bottom: firstHidden })})`;
}
