import { basename, dirname, join } from 'node:path';
import { withUniqueNames } from '../jobs/file-name.ts';
import type { Batch } from '../jobs/job.ts';
import {
  asFailedRecords,
  failuresOf,
  lacksOnlyAMark,
  recordsByState,
  type RunResult,
  type Verdict,
  verdictOf,
} from '../jobs/result.ts';
import { readReceipts, type Receipt, type Receipts } from '../kintone/connection/receipts.ts';
import * as messages from '../messages/cli/results.ts';
import { previewsWillLack } from '../messages/jobs.ts';
import type { Cause } from '../problems/cause.ts';
import type { Destination } from './files.ts';
import { EXIT, type Terminal } from './terminal.ts';

const STATUSES: Readonly<Record<Verdict, number>> = {
  clean: EXIT.done,
  flawed: EXIT.withProblems,
  'nothing-delivered': EXIT.refused,
};

export function exitStatusOf(result: RunResult): number {
  return STATUSES[verdictOf(result)];
}

/** Prints the problems and notes of the files themselves, before they are delivered. */
export function tellFindings(
  { files, problems, notes }: Batch,
  terminal: Terminal,
  { namingFiles }: { readonly namingFiles: boolean },
): void {
  terminal.report(notes, messages.NOTE);
  terminal.report(problems);
  for (const file of files) {
    terminal.report([...file.problems, ...file.notices], namingFiles ? file.name : undefined);
  }
  const formulas = files.flatMap((file) => file.notes);
  if (formulas.length > 0) terminal.report([previewsWillLack(formulas)], messages.NOTE);
}

/** Records that failed for one reason share a line. */
export function tellFailures(result: RunResult, terminal: Terminal): void {
  const failures = [...failuresOf(result), ...result.saves.unknown.flatMap(asFailedRecords)];
  const byReason = new Map<string, { cause: Cause; ids: string[] }>();
  for (const { recordId, cause } of failures) {
    const alike = byReason.get(cause.reason.en) ?? { cause, ids: [] };
    byReason.set(cause.reason.en, alike);
    alike.ids.push(recordId);
  }
  for (const { cause, ids } of byReason.values()) {
    terminal.report([cause], messages.recordsNamed(ids));
  }
}

export function tellCount(result: RunResult, terminal: Terminal): void {
  const { delivered, saved, 'not-known': notKnown } = recordsByState(result);
  terminal.say(
    messages.recordsDone(delivered.length + saved.length, result.asked.length, notKnown.length),
  );
}

interface Retry {
  /** Whether a retry may select just the records that failed. */
  readonly retriesById: boolean;
  readonly leavesQuery?: boolean;
  readonly destination?: Destination;
}

/**
 * Prints the flags for a retry. A record whose save is not known is named by its receipt, so that
 * the next run first looks for the file.
 */
export function tellRetry(
  result: RunResult,
  terminal: Terminal,
  { retriesById, leavesQuery, destination }: Retry,
): void {
  const { failed: flawed, 'not-known': notKnown } = recordsByState(result);
  const issued = new Set(
    result.saves.failed.filter(lacksOnlyAMark).flatMap(({ file }) => file.recordIds),
  );
  const failed = flawed.filter((id) => !issued.has(id));
  const rest = [...failed, ...notKnown];
  if (rest.length === 0) return;
  const receipts = [...new Set(result.saves.unknown.map(({ receipt }) => receipt))];
  const [flag, ids] = retriesById ? ['--id', failed] : ['--only', rest];
  const losesFiles = destination !== undefined && wouldLoseFiles(result, rest, destination);
  const output = losesFiles ? [`-o ${quoted(retryPath(destination))}`] : [];
  // Marked records may be gone from the query, and `--only` would report them as missing.
  if (leavesQuery && !retriesById) {
    return terminal.say(messages.retrySameQuery(output[0]));
  }
  const flags = [
    ...(ids.length > 0 ? [`${flag} ${ids.join()}`] : []),
    ...(receipts.length > 0 ? [`--unconfirmed ${receipts.join()}`] : []),
    ...output,
  ].join(' ');
  terminal.say(messages.retryWith(flags));
}

/** Whether a run of only the rest might write over the files of the other records. */
function wouldLoseFiles({ files }: RunResult, rest: string[], { kind }: Destination): boolean {
  const retried = new Set(rest);
  const staying = files.filter(({ recordIds }) => !recordIds.some((id) => retried.has(id)));
  if (kind === 'file' || staying.length === 0) return false;
  if (kind === 'zip') return true;
  // Repeated names are numbered anew in each run, and a file that was not made may get any name.
  const made = new Set(files.flatMap(({ recordIds }) => recordIds));
  return (
    rest.some((id) => !made.has(id)) ||
    withUniqueNames(files).some(({ name }, index) => name !== files[index]?.name)
  );
}

function retryPath({ kind, path }: Destination): string {
  return kind === 'zip'
    ? join(dirname(path), basename(path).replace(/\.zip$/i, '-retry$&'))
    : join(path, 'retry');
}

/** Quotes a path so that it can be pasted into a shell. */
function quoted(path: string): string {
  if (process.platform === 'win32') return `"${path}"`;
  return /^[\p{L}\p{N}_./-]+$/u.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}

/**
 * Gives the ids of the records that got a file although they still have an open receipt. What the
 * file shows has changed since, so it did not count as the file of that receipt.
 */
export function savedBesideReceipts(
  { saves }: RunResult,
  given: readonly Receipt[],
  receipts: Receipts,
): string[] {
  const saved = new Set(saves.saved.flatMap((file) => file.savedTo?.recordId ?? file.recordIds));
  const retried = new Set(
    saves.unknown.flatMap(({ receipt }) => readReceipts(receipt)).map(({ document }) => document),
  );
  const open = given.filter(
    ({ recordId, document }) =>
      saved.has(recordId) && !retried.has(document) && receipts.of(document).length > 0,
  );
  return [...new Set(open.map(({ recordId }) => recordId))];
}
