import pLimit from 'p-limit';
import type { KintoneRecord } from '../data/records.ts';
import {
  type AttachOptions,
  type AttachTarget,
  attachFile,
  UnconfirmedSave,
} from '../kintone/attach.ts';
import { type Basis, findChanged, hasChanged, shownOf } from '../kintone/basis.ts';
import type { Connection } from '../kintone/connection.ts';
import type { Cause } from '../problems/cause.ts';
import { Refusal } from '../problems/errors.ts';
import { cancelled, endsTheRun, noOneRecord, unexpected, wouldReplaceTemplate } from './causes.ts';
import type { MadeFile } from './job.ts';
import type { Control } from './progress.ts';

const SAVES_AT_ONCE = 3;

export type SaveTarget = Omit<AttachTarget, 'recordId'>;

export interface SaveControl extends Control {
  /** Saves a file although what it shows has changed since it was made. */
  readonly evenIfOutdated?: boolean;
}

export interface FailedSave {
  readonly file: MadeFile;
  readonly cause: Cause;
}

export interface UnknownSave extends FailedSave {
  /** For `readReceipts`, in a later process. The same connection remembers by itself. */
  readonly receipt: string;
}

/** Each file is in one list. One that is saved again, or made anew, is not attached twice. */
export interface SaveOutcome {
  readonly saved: readonly MadeFile[];
  readonly failed: readonly FailedSave[];
  readonly unknown: readonly UnknownSave[];
  /** What the saved files are called on their records. An earlier attempt's file keeps its name. */
  readonly names?: ReadonlyMap<MadeFile, string>;
}

/** Saves each file to the record that it was made from. Never throws, not even when cancelled. */
export async function saveFiles(
  shared: Connection,
  files: readonly MadeFile[],
  target: SaveTarget,
  { signal = shared.signal, onProgress, evenIfOutdated }: SaveControl = {},
): Promise<SaveOutcome> {
  const connection = shared.withSignal(signal);
  const causeOf = (error: unknown): Cause =>
    error instanceof Refusal ? error.cause : signal?.aborted ? cancelled() : unexpected(error);
  let stopped: Cause | undefined;
  let done = 0;
  const names = new Map<MadeFile, string>();

  onProgress?.({ stage: 'save', done, total: files.length });
  const bases = evenIfOutdated ? [] : files.flatMap(basisBeyondItsPlace);
  const changed = await findChanged(connection, bases, target.field).catch((error: unknown) => {
    stopped = causeOf(error);
    return undefined;
  });

  function optionsFor({ basis, format }: MadeFile, { appId, field }: AttachTarget): AttachOptions {
    if (!basis) return {};
    const shows = [basis.template, format, shownOf(basis.records, basis.needs, field)].join('\n');
    if (evenIfOutdated) return { shows };
    const isOutdated = (now: KintoneRecord): boolean =>
      Boolean(changed?.has(basis)) || (appId === basis.appId && hasChanged(now, basis, field));
    return { shows, isOutdated };
  }

  async function save(file: MadeFile): Promise<FailedSave | UnknownSave | undefined> {
    const place = placeOf(file, target);
    if (!place) return { file, cause: noOneRecord(file.name) };
    if (isTemplatesPlace(file, place)) return { file, cause: wouldReplaceTemplate(file.name) };
    // A file that is not tried stays in doubt, if an earlier attempt left it so.
    const halt = signal?.aborted ? cancelled() : stopped;
    try {
      const options = { ...optionsFor(file, place), halt };
      names.set(file, await attachFile(connection, place, file, options));
      return undefined;
    } catch (error) {
      const why = error instanceof UnconfirmedSave ? error.why : causeOf(error);
      if (why && endsTheRun(why)) stopped = why;
      if (error instanceof UnconfirmedSave)
        return { file, cause: error.cause, receipt: error.receipt };
      return { file, cause: causeOf(error) };
    } finally {
      onProgress?.({ stage: 'save', done: ++done, total: files.length });
    }
  }

  const results = await pLimit(SAVES_AT_ONCE).map(files, save);
  const unsaved = results.filter((result) => result !== undefined);
  return {
    saved: files.filter((_, index) => !results[index]),
    failed: unsaved.filter((result) => !('receipt' in result)),
    unknown: unsaved.filter((result) => 'receipt' in result),
    names,
  };
}

function placeOf({ savedTo, recordIds }: MadeFile, target: SaveTarget): AttachTarget | undefined {
  if (savedTo) return { ...target, ...savedTo };
  const [recordId] = recordIds;
  return recordId !== undefined && recordIds.length === 1 ? { ...target, recordId } : undefined;
}

/** Attaching reads the record that takes the file, so only what lies beyond it is read first. */
function basisBeyondItsPlace({ basis, savedTo }: MadeFile): Basis[] {
  if (!basis) return [];
  const hasLinks = basis.needs.related.size + basis.needs.lookups.size > 0;
  return hasLinks || savedTo ? [basis] : [];
}

/** Even added beside the template, a file of its name would be taken for a newer upload of it. */
function isTemplatesPlace({ name, templateAt: at }: MadeFile, target: AttachTarget): boolean {
  return (
    at?.appId === target.appId &&
    at.recordId === target.recordId &&
    at.field === target.field &&
    at.fileName?.normalize() === name.normalize()
  );
}
