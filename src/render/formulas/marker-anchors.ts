import type { Viewer } from '../draft/draft.ts';
import { copySeenFrom } from '../draft/seen-from.ts';
import type { FormulaPlan } from '../formula-plan/plan-formula.ts';
import { markerPlace } from './map-rows.ts';
import type { Rewrite } from './rewrite.ts';

/** The row above a loop that starts the sheet has no address, so it is counted from row 1. */
export function anchorRewrites({ markerAnchors }: FormulaPlan, viewer: Viewer): Rewrite[] {
  return markerAnchors.flatMap(({ call, rows, reach }): Rewrite[] => {
    const copy = copySeenFrom(viewer, rows.sheet);
    const from = (copy === viewer.sheet && viewer.at?.rows) || copy.layout.rows.root;
    if (markerPlace(copy.layout.rows, rows.area, reach, from) !== 0) return [];
    const stretch = reach === 'number' ? call : call.args[1];
    if (!stretch) return [];
    return [{ stretch, isCall: stretch === call, write: (writer) => `(${writer.text()}-1)` }];
  });
}
