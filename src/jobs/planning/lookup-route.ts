import { type FormFields, idOf } from '../../data/records.ts';
import { lookupGone, pointsApart, pointsNowhere } from '../../messages/jobs.ts';
import type { Cause } from '../../problems/cause.ts';
import { Refusal } from '../../problems/errors.ts';
import type { Inspectable } from '../../template/inspect.ts';
import { compileText } from '../../template/standalone.ts';
import type { RecordPlace } from '../job.ts';
import type { FilePlan } from './file-plans.ts';

/**
 * A lookup that leads to the record to which a file is saved. Inspecting it causes that record to
 * be fetched.
 */
export interface LookupRoute extends Inspectable {
  /** The one record that all of a file's records point at, or why there is none. */
  placeOf(plan: FilePlan): RecordPlace | Cause;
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
