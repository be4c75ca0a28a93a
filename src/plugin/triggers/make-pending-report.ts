import {
  EMPTY_RESULT,
  failuresOf,
  mayHaveSaved,
  type RunResult,
  verdictOf,
} from '../../jobs/result.ts';
import * as words from '../../messages/run/automatic-runs.ts';
import type { Cause } from '../../problems/cause.ts';
import { runButton } from '../run/press.ts';
import type { PendingReport, TriggerNotes } from '../run/trigger-notes.ts';
import type { ReportButton } from '../settings/schema.ts';
import { toast } from '../ui/notice.ts';
import { withDialog } from '../ui/progress.ts';
import type { PendingWithButton, ShownScreen } from './screen.ts';

/** Runs a pending report as its button would, unless another tab is making it or has made it. */
export async function makePendingReport(
  { appId, mobile, settings }: ShownScreen,
  notes: TriggerNotes,
  { pending: { recordId, buttonId }, button, label }: PendingWithButton,
  isAutomatic: boolean,
): Promise<{ mayHaveSaved: boolean; isClean: boolean }> {
  const find = (): PendingReport | undefined =>
    notes.pending().find((each) => each.recordId === recordId && each.buttonId === buttonId);
  let result = EMPTY_RESULT;

  // The browser frees the lock when its tab is closed or crashes.
  const name = `sashikomi.trigger.${appId}.${recordId}.${buttonId}`;
  await navigator.locks.request(name, { ifAvailable: true }, async (lock) => {
    const pending = lock && find();
    if (!pending || (isAutomatic && !pending.tab))
      return toast(lock ? words.DONE_IN_ANOTHER_TAB : words.RUNNING_IN_ANOTHER_TAB, 'info');
    // From here on, a page that is closed or reloaded leaves a notice, and never a second run.
    notes.put({ ...pending, tab: undefined, failure: undefined });
    await withDialog(label, async (dialog) => {
      const request = {
        selection: { ids: [recordId] },
        format: button.format === 'xlsx' ? 'xlsx' : 'pdf',
        isAutomatic,
      } as const;
      result = await runButton(
        dialog,
        unattended(button),
        { appId, mobile, label, settings },
        request,
      );
    });
    const left = find();
    const failure = whyNot(result);
    if (left?.at !== pending.at) return;
    if (failure && NOTHING_TO_MAKE.includes(failure.code)) notes.remove(left);
    else notes.put({ ...left, failure: failure?.reason });
  });
  return { mayHaveSaved: mayHaveSaved(result), isClean: verdictOf(result) === 'clean' };
}

/** These causes mean that the record fails the condition, or is gone. */
const NOTHING_TO_MAKE = ['no-records', 'record-not-found'];

/** Nobody has asked for a preview, nor for a download beside the saved file. */
function unattended(button: ReportButton): ReportButton {
  return { ...button, preview: false, download: button.download && !button.saveTo };
}

function whyNot(result: RunResult): Cause | undefined {
  return result.failure ?? result.saves.unknown[0]?.cause ?? failuresOf(result)[0]?.cause;
}
