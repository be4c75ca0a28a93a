import { stringifyReference } from '../../xlsx/reference.ts';
import type { Viewer } from '../draft/draft.ts';
import { copySeenFrom, tableSeenFrom } from '../draft/seen-from.ts';
import type { FormulaPlan } from '../formula-plan/plan-formula.ts';
import { quoted } from '../formula-plan/tokens.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';
import type { TablePlan } from '../outline/table-plan.ts';
import type { Rewrite } from './rewrite.ts';

/** What INDIRECT had as text is text again in the output. */
export function typedRewrites({ typedText }: FormulaPlan, viewer: Viewer): Rewrite[] {
  return typedText.map(({ stretch, start }) => ({
    stretch,
    isCall: true,
    write: (writer) =>
      start
        ? quoted(nameOf(start.named, viewer) + start.rest)
        : `INDIRECT(${quoted(writer.text())})`,
  }));
}

function nameOf(named: TablePlan | SheetOutline, viewer: Viewer): string {
  if ('headerRows' in named) return (tableSeenFrom(viewer, named) ?? named).name;
  return stringifyReference({ kind: 'name', sheet: copySeenFrom(viewer, named).name, name: '' });
}
