import type { Call } from './call.ts';
import type { Examined } from './examine.ts';
import type { Reach } from './reach.ts';
import type { Rows } from './spanned-loops.ts';

/** A call of ROW or OFFSET on a cell of a marker row. */
export interface MarkerAnchor {
  readonly call: Call;
  readonly rows: Rows;
  readonly reach: Reach;
}

export function findMarkerAnchors({ findings }: Examined): MarkerAnchor[] {
  return findings.flatMap(({ spot, rows, reach }) => {
    const call = spot?.argument?.call;
    const isAnchor = (reach === 'anchor' || reach === 'number') && rows?.area.shape === 'cell';
    return call && isAnchor && rows.structure.isDropped(rows.area.top) ? { call, rows, reach } : [];
  });
}
