import type { Viewer } from '../draft/draft.ts';
import { tableSeenFrom } from '../draft/seen-from.ts';
import type { FormulaPlan } from '../formula-plan/plan-formula.ts';
import { quoted } from '../formula-plan/tokens.ts';
import type { Rewrite } from './rewrite.ts';

/** What INDIRECT had as text is text again in the output. */
export function typedRewrites({ typedText }: FormulaPlan, viewer: Viewer): Rewrite[] {
  return typedText.map(({ stretch, start }) => ({
    stretch,
    isCall: true,
    write: (writer) =>
      start
        ? quoted((tableSeenFrom(viewer, start.table) ?? start.table).name + start.rest)
        : `INDIRECT(${quoted(writer.text())})`,
  }));
}
