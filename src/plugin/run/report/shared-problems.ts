import type { Batch, FailedRecord, FileProblem, MadeFile } from '../../../jobs/job.ts';
import type { Problem } from '../../../problems/cause.ts';

/** A problem, once, with all the records that have it. */
export interface SharedProblem extends Problem {
  readonly recordIds: readonly string[];
}

export function problemsOf({ files, problems }: Batch): SharedProblem[] {
  return [...ofRun(problems), ...ofFiles(files, 'problems')];
}

export function ofRun(problems: readonly Problem[]): SharedProblem[] {
  return gather(problems.map((problem) => ({ ...problem, recordIds: [] })));
}

export function ofFiles(
  files: readonly MadeFile[],
  kind: 'problems' | 'notices' | 'notes',
): SharedProblem[] {
  return gather(files.flatMap((file) => file[kind].map((problem) => ofFile(file, problem))));
}

export function ofRecords(failed: readonly FailedRecord[]): SharedProblem[] {
  return gather(failed.map(({ cause, recordId }) => ({ ...cause, recordIds: [recordId] })));
}

/** In a file of many records, most problems are not known to be any one record's. */
function ofFile({ recordIds }: MadeFile, problem: FileProblem): SharedProblem {
  return { ...problem, recordIds: problem.recordIds ?? (recordIds.length === 1 ? recordIds : []) };
}

function gather(problems: readonly SharedProblem[]): SharedProblem[] {
  const gathered = new Map<string, { problem: Problem; ids: Set<string> }>();
  for (const { recordIds, ...problem } of problems) {
    const key = JSON.stringify([problem.sheet, problem.cell, problem.written, problem.reason]);
    const entry = gathered.get(key) ?? { problem, ids: new Set() };
    for (const id of recordIds) entry.ids.add(id);
    gathered.set(key, entry);
  }
  return [...gathered.values()].map(({ problem, ids }) => ({ ...problem, recordIds: [...ids] }));
}
