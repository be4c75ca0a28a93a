import type { Cause } from '../problems/cause.ts';
import type { FailedSave, SaveOutcome } from './delivery/save.ts';
import type { Batch, FailedRecord, MadeFile } from './job.ts';

/**
 * A download, or a file that the command-line tool wrote. A zip holds several of the run's files.
 */
export interface DeliveredFile {
  readonly name: string;
  readonly files: readonly MadeFile[];
  /** It went to a phone's share sheet. */
  readonly isShared?: boolean;
}

/**
 * What became of the records of one run, retries included. The dialog and the command-line tool's
 * exit status are both read from this, and from nothing else.
 */
export interface RunResult extends Batch {
  readonly deliveries: readonly DeliveredFile[];
  readonly saves: SaveOutcome;
  /** Why the last attempt made or delivered nothing. */
  readonly failure?: Cause;
}

/**
 * These go from best to worst. A record that is in several files, or is saved to several places,
 * gets the worst of its states.
 */
const RECORD_STATES = ['delivered', 'saved', 'skipped', 'failed', 'not-known'] as const;

export type RecordState = (typeof RECORD_STATES)[number];

/** `clean` is the only success. Notes, and records that the condition skips, do not spoil it. */
export type Verdict = 'clean' | 'flawed' | 'nothing-delivered';

export const EMPTY_RESULT: RunResult = {
  asked: [],
  files: [],
  failed: [],
  skipped: [],
  problems: [],
  notes: [],
  deliveries: [],
  saves: { saved: [], failed: [], unknown: [] },
};

/**
 * A retry makes its records' files anew, so its batch replaces what was known about those records.
 */
export function withBatch(result: RunResult, batch: Batch): RunResult {
  const before = new Set(result.asked);
  const again = new Set(batch.asked.filter((id) => before.has(id)));
  const stands = ({ recordIds }: MadeFile): boolean => !recordIds.some((id) => again.has(id));
  const { saves } = result;
  return {
    ...result,
    asked: [...result.asked, ...batch.asked.filter((id) => !before.has(id))],
    files: [...result.files.filter(stands), ...batch.files],
    failed: [...result.failed.filter(({ recordId }) => !again.has(recordId)), ...batch.failed],
    skipped: [...result.skipped.filter((id) => !again.has(id)), ...batch.skipped],
    problems: [...result.problems, ...batch.problems],
    notes: [...result.notes, ...batch.notes],
    saves: { ...saves, failed: saves.failed.filter(({ file }) => stands(file)) },
  };
}

export function withDelivery(result: RunResult, delivery: DeliveredFile): RunResult {
  return { ...result, deliveries: [...result.deliveries, delivery] };
}

/** Notes that a file was made, but could not be written. */
export function withUnwritten(result: RunResult, { recordIds }: MadeFile, cause: Cause): RunResult {
  const failed = recordIds.map((recordId) => ({ recordId, cause }));
  return { ...result, failed: [...result.failed, ...failed] };
}

/** A file that was tried again has its latest result. */
export function withSaves(result: RunResult, outcome: SaveOutcome): RunResult {
  const { saved, failed, unknown, names = [] } = outcome;
  const tried = new Set([...saved, ...[...failed, ...unknown].map(({ file }) => file)]);
  const untried = ({ file }: FailedSave): boolean => !tried.has(file);
  const { saves } = result;
  return {
    ...result,
    saves: {
      saved: [...saves.saved, ...saved],
      failed: [...saves.failed.filter(untried), ...failed],
      unknown: [...saves.unknown.filter(untried), ...unknown],
      names: new Map([...(saves.names ?? []), ...names]),
    },
  };
}

/**
 * Sorts the records that were asked for by state. A record that appears in no file and no list has
 * failed.
 */
export function recordsByState(result: RunResult): Record<RecordState, string[]> {
  const { deliveries, saves } = result;
  const idsOf = (files: readonly MadeFile[]): string[] => files.flatMap((file) => file.recordIds);
  const evidence: Record<RecordState, readonly string[]> = {
    delivered: deliveries.flatMap(({ files }) => idsOf(files)),
    saved: idsOf(saves.saved),
    skipped: result.skipped,
    failed: failuresOf(result).map(({ recordId }) => recordId),
    'not-known': idsOf(saves.unknown.map(({ file }) => file)),
  };
  const worst = new Map<string, RecordState>();
  for (const state of RECORD_STATES) for (const id of evidence[state]) worst.set(id, state);
  const byState: Record<RecordState, string[]> = {
    delivered: [],
    saved: [],
    skipped: [],
    failed: [],
    'not-known': [],
  };
  for (const id of result.asked) byState[worst.get(id) ?? 'failed'].push(id);
  return byState;
}

/** The records that have no file, or whose file was not written or not saved. */
export function failuresOf({ failed, saves }: RunResult): FailedRecord[] {
  return [...failed, ...saves.failed.flatMap(asFailedRecords)];
}

export function asFailedRecords({ file, cause }: FailedSave): FailedRecord[] {
  return file.recordIds.map((recordId) => ({ recordId, cause }));
}

/** Whether every record that was not skipped is in a file, with nothing left out of it. */
export function isWhole({ files, failed, problems }: Batch): boolean {
  return (
    failed.length + problems.length === 0 &&
    files.every((file) => file.problems.length + file.notices.length === 0)
  );
}

export function verdictOf(result: RunResult): Verdict {
  const { deliveries, failure } = result;
  if (deliveries.length === 0 && !mayHaveSaved(result)) return 'nothing-delivered';
  const { failed, 'not-known': notKnown } = recordsByState(result);
  return isWhole(result) && !failure && failed.length + notKnown.length === 0 ? 'clean' : 'flawed';
}

/** Whether the save was refused because the records have changed since the file was made. */
export function isOutdated({ cause }: FailedSave): boolean {
  return cause.code === 'file-outdated';
}

/**
 * Whether the update went through except for one field. Trying again would attach the file twice.
 */
export function lacksOnlyAMark({ cause }: FailedSave): boolean {
  return cause.code === 'mark-not-kept';
}

/** Leaves out the files that a save has found to be outdated. */
export function currentFiles(result: RunResult, files = result.files): MadeFile[] {
  // A file that goes to several records is saved as a copy for each, and all share its bytes.
  const outdated = new Set(result.saves.failed.filter(isOutdated).map(({ file }) => file.bytes));
  return files.filter(({ bytes }) => !outdated.has(bytes));
}

/** What a retry has to do: save these same files, and make files for these records. */
export function whatRemains(result: RunResult): { toSave: MadeFile[]; toMake: string[] } {
  const { asked, files, failed, saves } = result;
  const current = new Set(currentFiles(result));
  const toMake = new Set([
    ...failed.map(({ recordId }) => recordId),
    ...files.flatMap((file) => (current.has(file) ? [] : file.recordIds)),
  ]);
  const refused = saves.failed.filter((each) => !lacksOnlyAMark(each)).map(({ file }) => file);
  return {
    toSave: [...saves.unknown.map(({ file }) => file), ...currentFiles(result, refused)],
    toMake: asked.filter((id) => toMake.has(id)),
  };
}

/** The files that are still to be saved somewhere, each once. */
export function unsavedFiles(result: RunResult): MadeFile[] {
  const unsaved = new Set(whatRemains(result).toSave.map(({ bytes }) => bytes));
  return currentFiles(result).filter(({ bytes }) => unsaved.has(bytes));
}

export function mayHaveSaved({ saves }: RunResult): boolean {
  return saves.saved.length + saves.unknown.length > 0 || saves.failed.some(lacksOnlyAMark);
}
