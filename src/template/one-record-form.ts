import type { Datum } from '../data/datum.ts';
import type { Scope } from './fill/scope.ts';
import { Inspector } from './inspector.ts';
import type { Outline } from './outline.ts';

/**
 * Whether a template reads fields but never runs over the records, so that it can show only one.
 * Names are followed as they would be filled: a bare `$FOREACH` in a chunk of a table is the table's.
 */
export function isOneRecordForm(outline: Outline, root: Scope): boolean {
  let [readsFields, runsOverRecords] = [false, false];
  const trace = (datum: Datum | undefined): void => {
    if (datum === root.item.datum) readsFields = true;
    else if (datum === root.report.records) runsOverRecords = true;
    else if (datum) trace(datum.parent);
  };
  new Inspector(trace).visit(outline, root);
  return readsFields && !runsOverRecords;
}
