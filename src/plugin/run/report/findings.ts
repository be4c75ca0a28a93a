import type { Batch } from '../../../jobs/job.ts';
import { previewsWillLack } from '../../../messages/jobs.ts';
import type { Localized } from '../../../problems/cause.ts';
import { type Child, element } from '../../ui/element.ts';
import { causeNotice, notice, type Tone } from '../../ui/notice.ts';
import { problemList } from '../../ui/problem-list.ts';
import { recordLinks } from './record-links.ts';
import type { Run } from './run.ts';
import { ofFiles, ofRecords, ofRun, problemsOf, type SharedProblem } from './shared-problems.ts';
import * as words from './words.ts';

/** Whether "the record" would leave the user to guess which. */
export function namesRecords(run: Run, { asked }: Batch): boolean {
  return asked.length > 1 || run.screenHasChanged === true;
}

/** A heading and its problems. In a run on several records, each problem says whose it is. */
export function findings(
  run: Run,
  tone: Tone,
  heading: Localized,
  problems: readonly SharedProblem[],
  batch: Batch,
): Child {
  if (problems.length === 0) return undefined;
  const list = problemList(
    problems,
    ({ recordIds }) =>
      namesRecords(run, batch) && recordIds.length > 0 && recordLinks(run, recordIds),
  );
  return element('section', {}, notice(tone, heading), list);
}

/** What there is to say of the files themselves, before or after they are delivered. */
export function batchFindings(run: Run, batch: Batch): Child[] {
  const { files, failed, skipped, notes } = batch;
  return [
    run.setting === 'test-environment' && notice('info', words.IN_TEST_ENVIRONMENT),
    ...ofRun(notes).map((note) => causeNotice(note, 'warning')),
    findings(run, 'error', words.notMade(failed.length), ofRecords(failed), batch),
    findings(run, 'warning', words.NOT_FILLED, problemsOf(batch), batch),
    findings(run, 'warning', words.NOT_DRAWN, ofFiles(files, 'notices'), batch),
    skipped.length > 0 && notice('info', words.skipped(skipped.length), recordLinks(run, skipped)),
  ];
}

/** Of formulas without a result. The file is right in Excel, so this never stops anything. */
export function quietNote({ files }: Batch): Child {
  const formulas = ofFiles(files, 'notes');
  if (formulas.length === 0) return undefined;
  return element('p', { className: 'sashikomi-hint' }, previewsWillLack(formulas).reason);
}
