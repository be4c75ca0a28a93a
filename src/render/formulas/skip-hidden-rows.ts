import { FillError } from '../../problems/errors.ts';
import { LAST_ROW } from '../../xlsx/address.ts';
import { type AreaReference, type Reference, stringifyReference } from '../../xlsx/reference.ts';
import { cannotSkipEmptyLoop } from '../causes.ts';
import type { Viewer } from '../draft/draft.ts';
import { copySeenFrom } from '../draft/seen-from.ts';
import { withoutRows } from '../layout/cover.ts';
import type { Span } from '../layout/axis-structure.ts';
import type { BlankCounter } from '../formula-plan/find-blank-counters.ts';
import { onCopy, rowsOn } from './place-reference.ts';
import type { FormulaPlan } from '../formula-plan/plan-formula.ts';
import type { Rewrite, Writer } from './rewrite.ts';

/** A reference in the output, and the hidden rows in it, counted from its top. */
interface Placed {
  readonly index: number;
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
    const isClear = counter.references.every(({ index, rows }) => {
      const reference = placed[index];
      const isThere = reference?.kind === 'area' && reference.top < LAST_ROW;
      return isThere && copySeenFrom(viewer, rows.sheet).map.hiddenRows.length === 0;
    });
    if (isClear && plan.repetitions.length === 0) return [];
    const place = (chosen?: Writer['chosen']): Placed[] =>
      counter.references.map(({ index, rows }) => {
        const copy = copySeenFrom(viewer, rows.sheet);
        const area =
          chosen?.get(index) ??
          onCopy(rows.area, copy, rowsOn(copy, rows.area, 'all', plan.site, viewer));
        // Rows that are gone altogether are the sheet's last.
        const hidden = area.top === LAST_ROW ? [LAST_ROW] : copy.map.hiddenIn(area);
        return { index, area, hidden: hidden.map((row) => row - area.top) };
      });
    const isRepeated = plan.repetitions.length > 0;
    if (!isRepeated && place().every(({ hidden }) => hidden.length === 0)) return [];
    return {
      stretch: counter.stretch,
      isCall: 'args' in counter.stretch,
      write: (writer) => skip(counter, place(writer.chosen), writer),
    };
  });
}

function skip(
  { way, whenEmpty, mostPieces = 1 }: BlankCounter,
  placed: readonly Placed[],
  writer: Writer,
): string {
  const { area, hidden } = placed[0] as Placed;
  const [firstHidden] = hidden;
  const areInStep = placed.every((each) => each.hidden.join() === hidden.join());
  if (firstHidden === undefined || !areInStep) return writer.text();

  const over = ({ top, bottom }: Span): string =>
    writer.text(
      placed.map(({ index, area }) => [
        index,
        { ...area, top: area.top + top, bottom: area.top + bottom },
      ]),
    );
  const pieces = withoutRows([{ top: 0, bottom: area.bottom - area.top }], hidden);
  if (pieces.length === 0) return whenEmpty ?? stringifyReference(area);
  if (way === 'guard' || way === 'filter') {
    const isShown = hidden
      .map((row) => `(ROW(${stringifyReference(area)})<>${area.top + row})`)
      .join('*');
    return way === 'guard' ? `IF(${isShown},${writer.text()})` : `(${writer.text()})*${isShown}`;
  }
  if (pieces.length <= mostPieces) return pieces.map(over).join(',');
  if (way === 'split') throw new FillError(cannotSkipEmptyLoop);
  // Hidden rows are all alike, so the formula is no longer for many than for one.
  return `(${writer.text()}-${hidden.length}*${over({ top: firstHidden, bottom: firstHidden })})`;
}
