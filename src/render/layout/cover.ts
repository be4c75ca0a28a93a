import { countWhile } from '../../util/binary-search.ts';
import { LAST_ROW } from '../../xlsx/address.ts';
import { type AxisMap, clampToSheet, type Pass } from './axis-map.ts';
import type { Span } from './axis-structure.ts';

const WHOLE_SHEET: Span = { top: 1, bottom: LAST_ROW };

/**
 * Gives just the output rows that came from those template rows, with neighbours joined. It looks
 * only `within` some output rows, and stops early once it has more than `most` spans.
 */
export function cover(map: AxisMap, span: Span, within = WHOLE_SHEET, most = Infinity): Span[] {
  const { limit } = map.structure;
  const found: Span[] = [];
  const add = (top: number, bottom: number): void => {
    if (top > limit) return;
    const rows = clampToSheet(Math.max(top, within.top), Math.min(bottom, within.bottom), limit);
    const last = found.at(-1);
    if (rows && last?.bottom === rows.top - 1)
      found[found.length - 1] = { top: last.top, bottom: rows.bottom };
    else if (rows) found.push(rows);
  };
  const addOwnRows = (pass: Pass, first: number, last: number): void => {
    const [top, bottom] = [Math.max(first, span.top), Math.min(last, span.bottom)];
    if (top <= bottom) add(map.top(top, pass), bottom === limit ? limit : map.bottom(bottom, pass));
  };
  const visit = (pass: Pass): void => {
    let next = pass.block.first;
    for (const { block, passes, start, end } of pass.runs) {
      addOwnRows(pass, next, block.first - 1);
      next = block.last + 1;
      if (block.last < span.top || block.first > span.bottom) continue;
      if (passes.length === 0 || map.structure.covers(span, block)) {
        add(start, end - 1);
        continue;
      }
      let index = countWhile(passes, (each) => each.end <= within.top);
      for (
        let inner;
        (inner = passes[index++]) && inner.start <= within.bottom && found.length <= most;
      ) {
        visit(inner);
      }
    }
    addOwnRows(pass, next, pass.block.last);
  };
  visit(map.root);
  return found;
}

/** Takes those rows out of the spans. Both lists must be in order. */
export function withoutRows(spans: readonly Span[], rows: readonly number[]): Span[] {
  return spans.flatMap(({ top, bottom }) => {
    const inside = rows.slice(
      countWhile(rows, (row) => row < top),
      countWhile(rows, (row) => row <= bottom),
    );
    return [top - 1, ...inside]
      .map((above, index) => ({ top: above + 1, bottom: (inside[index] ?? bottom + 1) - 1 }))
      .filter((piece) => piece.top <= piece.bottom);
  });
}
