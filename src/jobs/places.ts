import { type FormFields, idOf } from '../data/records.ts';
import type { Cause } from '../problems/cause.ts';
import { Refusal } from '../problems/errors.ts';
import type { Inspectable } from '../template/inspect.ts';
import { compileText } from '../template/standalone.ts';
import { lookupGone, pointsApart, pointsNowhere } from './causes.ts';
import { withUniqueNames } from './file-name.ts';
import type { Part } from './fill.ts';
import type { MadeFile, RecordPlace } from './job.ts';

/** A lookup that leads to the record which is to take a file. Inspecting it has that record fetched. */
export interface LookupRoute extends Inspectable {
  /** The one record that all of a file's records point at, or why there is none. */
  placeOf(part: Part): RecordPlace | Cause;
}

export function lookupRoute(form: FormFields, code: string): LookupRoute {
  const appId = form[code]?.lookup?.relatedApp.app;
  if (appId === undefined) throw new Refusal(lookupGone(code));
  const label = form[code]?.label || code;
  return {
    outline: compileText(`$(${code})($id)`).outline,
    placeOf({ records }) {
      const sources = records.map((record) => record[code]?.record);
      const ids = new Set(sources.map((source) => source && idOf(source)));
      const [recordId] = ids;
      if (recordId === undefined || ids.has(undefined)) return pointsNowhere(label);
      // One customer's record must never get a file that shows another's.
      return ids.size === 1 ? { appId, recordId } : pointsApart(label);
    },
  };
}

/** A file for each attachment that is to be made. Its `recordIds` are those that it is saved for. */
export function copiesToSave(appId: string, files: readonly MadeFile[]): MadeFile[] {
  const byPlace = new Map<string, MadeFile[]>();
  for (const copy of files.flatMap((file) => copiesOf(appId, file))) {
    const place = copy.savedTo?.recordId ?? copy.recordIds.join();
    byPlace.set(place, [...(byPlace.get(place) ?? []), copy]);
  }
  // Or one of this run's files would replace another.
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
