import { dropProblemSheets } from '../../../jobs/filling/fill.ts';
import type { Batch } from '../../../jobs/job.ts';
import { isWhole } from '../../../jobs/result.ts';
import { CANCEL } from '../../../messages/dialogs.ts';
import * as words from '../../../messages/run/output.ts';
import { ask } from '../../ui/ask.ts';
import { element } from '../../ui/element.ts';
import { withGuardedProgress } from '../../ui/progress.ts';
import type { MadeBatch } from './make-batch.ts';
import { batchNotices } from './problems.ts';
import type { ButtonRun, ChosenDelivery } from './run.ts';

export interface Decision extends ChosenDelivery {
  /** The files have their sheets of problems or not, as the user chose. */
  readonly batch: Batch;
}

/**
 * Shows what the user must see before anything is delivered. Gives undefined if the user cancels.
 */
export async function review(run: ButtonRun, made: MadeBatch): Promise<Decision | undefined> {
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
