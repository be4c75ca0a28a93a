import { copiesToSave } from '../../../jobs/delivery/updates.ts';
import {
  currentFiles,
  EMPTY_RESULT,
  mayHaveSaved,
  type RunResult,
  unsavedFiles,
  verdictOf,
  whatRemains,
  withBatch,
  withSaves,
} from '../../../jobs/result.ts';
import type { Selection } from '../../../kintone/fetching/records.ts';
import { regrouped } from '../../../messages/jobs.ts';
import { yieldWhenDue } from '../../../pacing/time-slice.ts';
import { onlyMarks } from '../../settings/list-output.ts';
import { openDialog } from '../../ui/dialog.ts';
import { causeToShow } from '../../ui/failure.ts';
import { Cancelled, withGuardedProgress } from '../../ui/progress-dialog.ts';
import { toast } from '../../ui/toast.ts';
import { downloadFiles, saveToRecords } from './deliver.ts';
import { makeBatch } from './make-batch.ts';
import { review } from './review.ts';
import type { ButtonRun } from './run.ts';
import { showResult } from './show-result.ts';
import { nothingDone } from './words.ts';

/** Makes, reviews and delivers, until the user closes the result. */
export async function runReport(pressed: ButtonRun, selection: Selection): Promise<RunResult> {
  let run = pressed;
  let account = EMPTY_RESULT;

  /** What a step has done before it fails or is cancelled stays in the account. */
  async function attempt(step: () => Promise<void>): Promise<void> {
    const { saves } = account;
    account = { ...account, failure: undefined };
    try {
      await step();
    } catch (error) {
      if (!(error instanceof Cancelled)) account = { ...account, failure: causeToShow(error) };
    }
    run.onResult?.(account);
    // Handing over a large file, and then summing up its records, would be one long task.
    await yieldWhenDue();
    // Back has closed the dialog in the middle of saving, and the user must still hear how far it got.
    if (run.dialog.isClosed() && account.saves !== saves) {
      run = { ...run, dialog: openDialog(run.label, { body: [] }), screenHasChanged: true };
    }
  }

  /** Says whether the user has to hear of it before anything more is done. */
  async function save(files: RunResult['files']): Promise<'stopped' | undefined> {
    account = await saveToRecords(run, account, files);
    const { failed, unknown } = account.saves;
    const wasCancelled = failed.some(({ cause }) => cause.code === 'cancelled');
    return wasCancelled || unknown.length > 0 || run.dialog.isClosed() ? 'stopped' : undefined;
  }

  async function produce(only?: readonly string[]): Promise<void> {
    const made = await makeBatch(run, selection, only);
    const decision = await review(run, made);
    if (!decision) return;
    const { files } = decision.batch;
    if (!decision.save) {
      account = await downloadFiles(run, withBatch(account, decision.batch), files);
      if (onlyMarks(run.button)) await save(copiesToSave(run.job.appId, files));
      return;
    }
    const stale = await withGuardedProgress(run.dialog, (control) =>
      made.findRegrouped(files, control),
    );
    const failed = stale.map((file) => ({ file, cause: regrouped() }));
    account = withSaves(withBatch(account, decision.batch), { saved: [], failed, unknown: [] });
    const copies = copiesToSave(run.job.appId, currentFiles(account, files));
    // Saving comes first, since it finds out which files are outdated.
    if ((await save(copies)) === 'stopped' || !decision.download) return;
    account = await downloadFiles(run, account, currentFiles(account, files));
  }

  async function retry(): Promise<void> {
    if (account.files.length === 0) return produce();
    if ((await save(whatRemains(account).toSave)) === 'stopped') return;
    const { toMake } = whatRemains(account);
    if (toMake.length > 0) await produce(toMake);
  }

  async function download(): Promise<void> {
    const unsaved = unsavedFiles(account);
    account = await downloadFiles(
      run,
      account,
      unsaved.length > 0 ? unsaved : currentFiles(account),
    );
  }

  try {
    await attempt(produce);
    if (run.isAutomatic && !run.screenHasChanged && needsNoWord(run, account)) return account;
    while (account.files.length > 0 || account.failure) {
      const next = await showResult(run, account);
      if (!next) return account;
      await attempt(next === 'retry' ? retry : download);
    }
    // Whoever closes a preview that can't save may well have printed it, and needs no comfort.
    if (run.button.saveTo || !run.button.preview) toast(nothingDone(run.button), 'info');
    return account;
  } finally {
    run.dialog.close();
  }
}

/** The file is saved and whole, or the record turned out to fail the condition. */
function needsNoWord({ button }: ButtonRun, account: RunResult): boolean {
  return (
    account.failure?.code === 'no-records' ||
    (verdictOf(account) === 'clean' && mayHaveSaved(account) && !onlyMarks(button))
  );
}
