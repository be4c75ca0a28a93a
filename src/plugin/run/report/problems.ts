import type { Batch, FailedRecord, FileProblem, MadeFile } from '../../../jobs/job.ts';
import { previewsWillLack } from '../../../messages/jobs.ts';
import * as words from '../../../messages/run/output.ts';
import type { Localized, Problem } from '../../../problems/cause.ts';
import { type Child, element } from '../../ui/element.ts';
import { causeNotice, notice, problemList, type Tone } from '../../ui/notice.ts';
import { recordLinks } from './record-links.ts';
import type { ButtonRun } from './run.ts';

/** Whether messages must say which records they mean, because "the record" would be unclear. */
export function namesRecords(run: ButtonRun, { asked }: Batch): boolean {
  return asked.length > 1 || run.screenHasChanged === true;
}

/** A heading and its problems. In a run on several records, each problem says whose it is. */
export function problemSection(
  run: ButtonRun,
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

/** What there is to say about the files themselves, before or after they are delivered. */
export function batchNotices(run: ButtonRun, batch: Batch): Child[] {
  const { files, failed, skipped, notes } = batch;
  return [
    run.environment === 'test-environment' && notice('info', words.IN_TEST_ENVIRONMENT),
    ...runProblems(notes).map((note) => causeNotice(note, 'warning')),
    problemSection(run, 'error', words.notMade(failed.length), recordProblems(failed), batch),
    problemSection(run, 'warning', words.NOT_FILLED, batchProblems(batch), batch),
    problemSection(run, 'warning', words.NOT_DRAWN, fileProblems(files, 'notices'), batch),
    skipped.length > 0 && notice('info', words.skipped(skipped.length), recordLinks(run, skipped)),
  ];
}

/**
 * Mentions formulas that have no stored result. The file is right in Excel, so this never stops
 * anything.
 */
export function uncomputedFormulasNote({ files }: Batch): Child {
  const formulas = fileProblems(files, 'notes');
  if (formulas.length === 0) return undefined;
  return element('p', { className: 'sashikomi-hint' }, previewsWillLack(formulas).reason);
}

/** A problem, once, with all the records that have it. */
interface SharedProblem extends Problem {
  readonly recordIds: readonly string[];
}

export function batchProblems({ files, problems }: Batch): SharedProblem[] {
  return [...runProblems(problems), ...fileProblems(files, 'problems')];
}

function runProblems(problems: readonly Problem[]): SharedProblem[] {
  return mergeAlike(problems.map((problem) => ({ ...problem, recordIds: [] })));
}

function fileProblems(
  files: readonly MadeFile[],
  kind: 'problems' | 'notices' | 'notes',
): SharedProblem[] {
  return mergeAlike(
    files.flatMap((file) => file[kind].map((problem) => withRecordsOf(file, problem))),
  );
}

export function recordProblems(failed: readonly FailedRecord[]): SharedProblem[] {
  return mergeAlike(failed.map(({ cause, recordId }) => ({ ...cause, recordIds: [recordId] })));
}

/** In a file of many records, most problems are not known to be any one record's. */
function withRecordsOf({ recordIds }: MadeFile, problem: FileProblem): SharedProblem {
  return { ...problem, recordIds: problem.recordIds ?? (recordIds.length === 1 ? recordIds : []) };
}

function mergeAlike(problems: readonly SharedProblem[]): SharedProblem[] {
  const gathered = new Map<string, { problem: Problem; ids: Set<string> }>();
  for (const { recordIds, ...problem } of problems) {
    const key = JSON.stringify([problem.sheet, problem.cell, problem.written, problem.reason]);
    const entry = gathered.get(key) ?? { problem, ids: new Set() };
    for (const id of recordIds) entry.ids.add(id);
    gathered.set(key, entry);
  }
  return [...gathered.values()].map(({ problem, ids }) => ({ ...problem, recordIds: [...ids] }));
}
