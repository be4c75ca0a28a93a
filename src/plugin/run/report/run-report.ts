import { copiesToSave } from '../../../jobs/delivery/updates.ts';
import { dropProblemSheets } from '../../../jobs/filling/fill.ts';
import type { Batch } from '../../../jobs/job.ts';
import {
  currentFiles,
  EMPTY_RESULT,
  isWhole,
  mayHaveSaved,
  type RunResult,
  unsavedFiles,
  verdictOf,
  whatRemains,
  withBatch,
  withSaves,
} from '../../../jobs/result.ts';
import type { Selection } from '../../../kintone/fetching/records.ts';
import { CANCEL } from '../../../messages/dialogs.ts';
import { regrouped } from '../../../messages/jobs.ts';
import * as words from '../../../messages/run/output.ts';
import { yieldWhenDue } from '../../../pacing/time-slice.ts';
import { onlyMarks } from '../../settings/list-output.ts';
import { ask } from '../../ui/ask.ts';
import { openDialog } from '../../ui/dialog.ts';
import { element } from '../../ui/element.ts';
import { causeToShow } from '../../ui/failure.ts';
import { toast } from '../../ui/notice.ts';
import { Cancelled, withGuardedProgress } from '../../ui/progress.ts';
import { downloadFiles, saveToRecords } from './deliver.ts';
import { type MadeBatch, makeBatch } from './make-batch.ts';
import { batchNotices } from './problems.ts';
import type { ButtonRun, ChosenDelivery } from './run.ts';
import { showResult } from './show-result.ts';

/**
 * Makes the files, lets the user review them and delivers them. It retries until the user closes
 * the result.
 */
export async function runReport(pressed: ButtonRun, selection: Selection): Promise<RunResult> {
  let run = pressed;
  let result = EMPTY_RESULT;

  /** What a step has done before it fails or is cancelled stays in the result. */
  async function attempt(step: () => Promise<void>): Promise<void> {
    const { saves } = result;
    result = { ...result, failure: undefined };
    try {
      await step();
    } catch (error) {
      if (!(error instanceof Cancelled)) result = { ...result, failure: causeToShow(error) };
    }
    run.onResult?.(result);
    // Handing over a large file, and then summing up its records, would be one long task.
    await yieldWhenDue();
    // Back has closed the dialog in the middle of saving, and the user must still hear how far it got.
    if (run.dialog.isClosed() && result.saves !== saves) {
      run = { ...run, dialog: openDialog(run.label, { body: [] }), screenHasChanged: true };
    }
  }

  /** Says whether the user has to hear of it before anything more is done. */
  async function save(files: RunResult['files']): Promise<'stopped' | undefined> {
    result = await saveToRecords(run, result, files);
    const { failed, unknown } = result.saves;
    const wasCancelled = failed.some(({ cause }) => cause.code === 'cancelled');
    return wasCancelled || unknown.length > 0 || run.dialog.isClosed() ? 'stopped' : undefined;
  }

  async function produce(only?: readonly string[]): Promise<void> {
    const made = await makeBatch(run, selection, only);
    const decision = await review(run, made);
    if (!decision) return;
    const { files } = decision.batch;
    if (!decision.save) {
      result = await downloadFiles(run, withBatch(result, decision.batch), files);
      if (onlyMarks(run.button)) await save(copiesToSave(run.job.appId, files));
      return;
    }
    const stale = await withGuardedProgress(run.dialog, (control) =>
      made.findRegrouped(files, control),
    );
    const failed = stale.map((file) => ({ file, cause: regrouped() }));
    result = withSaves(withBatch(result, decision.batch), { saved: [], failed, unknown: [] });
    const copies = copiesToSave(run.job.appId, currentFiles(result, files));
    // Saving comes first, since it finds out which files are outdated.
    if ((await save(copies)) === 'stopped' || !decision.download) return;
    result = await downloadFiles(run, result, currentFiles(result, files));
  }

  async function retry(): Promise<void> {
    if (result.files.length === 0) return produce();
    if ((await save(whatRemains(result).toSave)) === 'stopped') return;
    const { toMake } = whatRemains(result);
    if (toMake.length > 0) await produce(toMake);
  }

  async function download(): Promise<void> {
    const unsaved = unsavedFiles(result);
    result = await downloadFiles(run, result, unsaved.length > 0 ? unsaved : currentFiles(result));
  }

  try {
    await attempt(produce);
    if (run.isAutomatic && !run.screenHasChanged && needsNoWord(run, result)) return result;
    while (result.files.length > 0 || result.failure) {
      const next = await showResult(run, result);
      if (!next) return result;
      await attempt(next === 'retry' ? retry : download);
    }
    // A user who closes a preview that cannot save may have printed it, so "Cancelled" would be
    // wrong.
    if (run.button.saveTo || !run.button.preview)
      toast(words.nothingDone(run.button.saveTo !== undefined), 'info');
    return result;
  } finally {
    run.dialog.close();
  }
}

/**
 * An automatic run ends silently if its file is saved with no problem, or the record fails the
 * condition.
 */
function needsNoWord({ button }: ButtonRun, result: RunResult): boolean {
  return (
    result.failure?.code === 'no-records' ||
    (verdictOf(result) === 'clean' && mayHaveSaved(result) && !onlyMarks(button))
  );
}

export interface Decision extends ChosenDelivery {
  /** The files have their sheets of problems or not, as the user chose. */
  readonly batch: Batch;
}

/**
 * Shows what the user must see before anything is delivered. Gives undefined if the user cancels.
 */
async function review(run: ButtonRun, made: MadeBatch): Promise<Decision | undefined> {
  const { button } = run;
  const batch = mustAsk(run, made.batch) ? await askToGoOn(run, made.batch) : made.batch;
  if (!batch) return undefined;
  if (!button.preview) {
    return { batch, download: button.download, save: button.saveTo !== undefined };
  }
  const { previewFiles } = await import(/* webpackMode: "eager" */ './preview-files.ts');
  const delivery = await previewFiles(run, { ...made, batch });
  return delivery && { ...delivery, batch };
}

/**
 * A preview shows the problems itself. It asks first only about the sheet of problems, which
 * changes its pages.
 */
function mustAsk({ button, environment }: ButtonRun, batch: Batch): boolean {
  if (button.preview) return environment !== 'trial' && hasProblemSheet(batch);
  return !isWhole(batch) || batch.notes.length > 0;
}

function hasProblemSheet({ files }: Batch): boolean {
  return files.some((file) => file.withoutProblemSheet);
}

async function askToGoOn(run: ButtonRun, batch: Batch): Promise<Batch | undefined> {
  const withSheet = element('input', { type: 'checkbox', checked: true });
  const goesOn = await ask(run.dialog, {
    body: [
      element('p', {}, words.nothingYet(run.button.saveTo !== undefined)),
      ...batchNotices(run, batch),
    ],
    aside:
      hasProblemSheet(batch) &&
      element('label', { className: 'sashikomi-option' }, withSheet, words.ADD_PROBLEM_SHEET),
    answers: [{ label: words.CONTINUE, value: true }],
    decline: CANCEL,
  });
  if (!goesOn) return undefined;
  if (withSheet.checked) return batch;
  const files = await withGuardedProgress(run.dialog, (control) =>
    dropProblemSheets(batch.files, control),
  );
  return { ...batch, files };
}
