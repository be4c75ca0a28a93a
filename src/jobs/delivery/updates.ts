import type { AttachTarget } from '../../kintone/saving/attach.ts';
import type { RecordChange } from '../../kintone/saving/change.ts';
import { keyOfPlace } from '../../kintone/saving/updates.ts';
import { noOneRecord, wouldReplaceTemplate } from '../../messages/jobs.ts';
import { Refusal } from '../../problems/errors.ts';
import { groupBySharedKeys } from '../failures.ts';
import { withUniqueNames } from '../file-name.ts';
import type { MadeFile, RecordPlace } from '../job.ts';

/**
 * Lists a copy of each file for every record that it is to be attached to. A copy's `recordIds` are
 * those that it is saved for.
 */
export function copiesToSave(appId: string, files: readonly MadeFile[]): MadeFile[] {
  const byPlace = new Map<string, MadeFile[]>();
  for (const copy of files.flatMap((file) => copiesOf(appId, file))) {
    const place = copy.savedTo?.recordId ?? copy.recordIds.join();
    byPlace.set(place, [...(byPlace.get(place) ?? []), copy]);
  }
  // With the same name, one of this run's files would replace another.
  return [...byPlace.values()].flatMap((copies) => withUniqueNames(copies));
}

function copiesOf(appId: string, file: MadeFile): MadeFile[] {
  if (file.savedTo || file.recordIds.length === 1) return [file];
  return file.recordIds.map((recordId) => ({
    ...file,
    recordIds: [recordId],
    savedTo: { appId, recordId },
  }));
}

/** Without a field, no file is attached, and the records are only marked. */
export interface SaveDestination extends Partial<Pick<AttachTarget, 'field' | 'mode'>> {
  readonly appId: string;
}

/**
 * Groups the files that must go in one update. With marks, all the copies of a file go together: if
 * only half of a group were marked, the other half would be issued again as a group of its own.
 */
export function groupByUpdate(files: readonly MadeFile[]): MadeFile[][] {
  return groupBySharedKeys(files, ({ marks, isOfSet, recordIds, bytes }) =>
    marks ? [bytes, ...recordIds] : isOfSet ? recordIds : [],
  );
}

export function targetRecordOf(
  { savedTo, recordIds }: MadeFile,
  appId: string,
): RecordPlace | undefined {
  if (savedTo) return savedTo;
  const [recordId] = recordIds;
  return recordId !== undefined && recordIds.length === 1 ? { appId, recordId } : undefined;
}

/**
 * Lists what one update does to each record, beginning with the records that receive files. Throws
 * a Refusal.
 */
export function changesOf(
  files: readonly MadeFile[],
  { appId, field, mode = 'add' }: SaveDestination,
): [RecordChange, ...RecordChange[]] {
  const changes = new Map<string, RecordChange>();
  if (field !== undefined) {
    for (const file of files) {
      const place = targetRecordOf(file, appId);
      if (!place) throw new Refusal(noOneRecord(file.name));
      if (isTemplatesPlace(file, place, field)) throw new Refusal(wouldReplaceTemplate(file.name));
      const earlier = changes.get(keyOfPlace(place))?.attach?.files ?? [];
      changes.set(keyOfPlace(place), {
        ...place,
        attach: { field, mode, files: [...earlier, file] },
      });
    }
  }
  for (const { recordIds, marks } of files) {
    for (const recordId of marks ? recordIds : []) {
      const key = keyOfPlace({ appId, recordId });
      changes.set(key, { ...changes.get(key), appId, recordId, marks: marks?.get(recordId) });
    }
  }
  const [first, ...rest] = changes.values();
  if (!first) throw new Refusal(noOneRecord(files[0]?.name ?? ''));
  return [first, ...rest];
}

/** Even added beside the template, a file of its name would be taken for a newer upload of it. */
function isTemplatesPlace(
  { name, templateAt: at }: MadeFile,
  place: RecordPlace,
  field: string,
): boolean {
  return (
    at?.appId === place.appId &&
    at.recordId === place.recordId &&
    at.field === field &&
    at.fileName?.normalize() === name.normalize()
  );
}
