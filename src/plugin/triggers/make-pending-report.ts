import {
  EMPTY_RESULT,
  failuresOf,
  mayHaveSaved,
  type RunResult,
  verdictOf,
} from '../../jobs/result.ts';
import type { Cause, Localized } from '../../problems/cause.ts';
import { runButton } from '../run/press.ts';
import type { PendingReport, TriggerNotes } from '../run/trigger-notes.ts';
import type { ReportButton } from '../settings/schema.ts';
import { withDialog } from '../ui/progress-dialog.ts';
import { toast } from '../ui/toast.ts';
import type { PendingWithButton, ShownScreen } from './screen.ts';

const ELSEWHERE: Localized = {
  ja: 'この帳票は、別のタブで作成中です。',
  en: 'Another tab is making this report.',
};
const DONE_ELSEWHERE: Localized = {
  ja: 'この帳票は、別のタブで対応済みです。',
  en: 'This report has been dealt with in another tab.',
};

/** Runs an owed report as its button would, unless another tab is doing so or has done. */
export async function makePendingReport(
  { appId, mobile, settings }: ShownScreen,
  notes: TriggerNotes,
  { pending: { recordId, buttonId }, button, label }: PendingWithButton,
  isAutomatic: boolean,
): Promise<{ mayHaveSaved: boolean; isClean: boolean }> {
  const find = (): PendingReport | undefined =>
    notes.pending().find((each) => each.recordId === recordId && each.buttonId === buttonId);
  let account = EMPTY_RESULT;

  // The browser frees the lock when its tab is closed or crashes.
  const name = `sashikomi.trigger.${appId}.${recordId}.${buttonId}`;
  await navigator.locks.request(name, { ifAvailable: true }, async (lock) => {
    const owed = lock && find();
    if (!owed || (isAutomatic && !owed.tab))
      return toast(lock ? DONE_ELSEWHERE : ELSEWHERE, 'info');
    // From here on, a page that is closed or reloaded leaves a notice, and never a second run.
    notes.put({ ...owed, tab: undefined, failure: undefined });
    await withDialog(label, async (dialog) => {
      const request = {
        selection: { ids: [recordId] },
        format: button.format === 'xlsx' ? 'xlsx' : 'pdf',
        isAutomatic,
      } as const;
      account = await runButton(
        dialog,
        unattended(button),
        { appId, mobile, label, settings },
        request,
      );
    });
    const left = find();
    const failure = whyNot(account);
    if (left?.at !== owed.at) return;
    if (failure && NOTHING_TO_MAKE.includes(failure.code)) notes.remove(left);
    else notes.put({ ...left, failure: failure?.reason });
  });
  return { mayHaveSaved: mayHaveSaved(account), isClean: verdictOf(account) === 'clean' };
}

/** The record fails the condition, or is gone. */
const NOTHING_TO_MAKE = ['no-records', 'record-not-found'];

/** Nobody has asked for a preview, nor for a download beside the saved file. */
function unattended(button: ReportButton): ReportButton {
  return { ...button, preview: false, download: button.download && !button.saveTo };
}

function whyNot(account: RunResult): Cause | undefined {
  return account.failure ?? account.saves.unknown[0]?.cause ?? failuresOf(account)[0]?.cause;
}
