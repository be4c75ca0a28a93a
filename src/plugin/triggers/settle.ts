import { recordsByState, type RunResult } from '../../jobs/result.ts';
import { onlyMarks } from '../settings/list-output.ts';
import type { ReportButton } from '../settings/schema.ts';
import { ownNotes } from './store.ts';

/** What a run has delivered is owed no longer, whether a trigger or a press began it. */
export function settleOwed(
  appId: string,
  button: ReportButton,
  startedAt: number,
  account: RunResult,
): void {
  const { saved, delivered } = recordsByState(account);
  const done = new Set(button.saveTo || onlyMarks(button) ? saved : delivered);
  const notes = ownNotes(appId);
  for (const owed of notes.owed()) {
    if (owed.buttonId === button.id && done.has(owed.recordId) && owed.at <= startedAt)
      notes.remove(owed);
  }
}
