import {
  type FieldProperty,
  type FormFields,
  idOf,
  type KintoneRecord,
} from '../../data/records.ts';
import { fieldHidden } from '../../messages/kintone.ts';
import { forEachYielding } from '../../pacing/time-slice.ts';
import type { Cause } from '../../problems/cause.ts';
import type { Needs } from '../../template/inspect.ts';
import { inChunks } from '../../util/chunks.ts';
import type { Connection } from '../connection/connection.ts';
import { mapSideBySide } from '../connection/side-by-side.ts';
import { fieldsToFetch } from '../forms.ts';

/** A field that is needed, and that the user may not view. */
export interface HiddenField {
  readonly code: string;
  readonly label: string;
  /** The codes of the tables, related-records fields and lookups that lead to it. */
  readonly via: readonly string[];
  /** The ids of the records that were passed in, even if the field belongs to another app. */
  readonly recordIds: readonly string[];
  readonly cause: Cause;
}

export interface NeededOfApp {
  readonly appId: string;
  readonly form: FormFields;
  readonly needs: Needs;
}

interface Step {
  readonly code: string;
  readonly property: FieldProperty;
}

/** A field of the form that some records came without. */
interface Absence extends Step {
  readonly appId: string;
  readonly via: readonly Step[];
  /**
   * Maps the id of each record that lacks the field to the ids of the passed records that lead to
   * it.
   */
  readonly holders: Map<string, Set<string>>;
}

/** kintone has no permission settings for these field types. */
const NEVER_HIDDEN = ['STATUS', 'STATUS_ASSIGNEE', 'CATEGORY'];
const IDS_AN_EVALUATION = 100;

/**
 * kintone silently leaves a hidden field out of a record. A blank field is still in the record, and
 * a deleted one is not in the form. The records must come from `addLinkedRecords`.
 */
export async function findHiddenFields(
  connection: Connection,
  app: NeededOfApp,
  records: readonly KintoneRecord[],
): Promise<HiddenField[]> {
  const absences = new Map<string, Absence>();
  const note = (record: KintoneRecord): void =>
    noteAbsences(absences, idOf(record), app, record, []);
  await forEachYielding(records, note, connection.signal);

  const hidden: HiddenField[] = [];
  for (const absence of absences.values()) {
    const { code, property, via, holders } = absence;
    const ids =
      property.type === 'CALC' ? await notViewable(connection, absence) : [...holders.keys()];
    if (ids.length === 0) continue;
    hidden.push({
      code,
      label: labelOf(absence),
      via: via.map((step) => step.code),
      recordIds: [...new Set(ids.flatMap((id) => [...(holders.get(id) ?? [])]))],
      cause: fieldHidden(labelOf(absence), code, via.map(labelOf)),
    });
  }
  return hidden;
}

const labelOf = ({ code, property }: Step): string => property.label || code;

function noteAbsences(
  absences: Map<string, Absence>,
  givenId: string,
  { appId, form, needs }: NeededOfApp,
  record: KintoneRecord,
  path: readonly Step[],
): void {
  function note(step: Step, via: readonly Step[]): void {
    const key = [...via, step].map(({ code }) => code).join('.');
    const absence: Absence = absences.get(key) ?? { ...step, appId, via, holders: new Map() };
    absences.set(key, absence);
    const given = absence.holders.get(idOf(record)) ?? new Set();
    absence.holders.set(idOf(record), given.add(givenId));
  }

  function visit(fields: KintoneRecord, step: Step, via: readonly Step[]): void {
    const { code, property } = step;
    const field = fields[code];
    if (!field) return NEVER_HIDDEN.includes(property.type) ? undefined : note(step, via);
    const link = property.lookup ?? property.referenceTable;
    const inner = link && (needs.lookups.get(code) ?? needs.related.get(code));
    if (link && inner && field.fields) {
      const other = { appId: link.relatedApp.app, form: field.fields, needs: inner };
      const linked = property.lookup ? [field.record] : (field.value as KintoneRecord[]);
      for (const each of linked)
        if (each) noteAbsences(absences, givenId, other, each, [...via, step]);
    } else if (property.type === 'SUBTABLE') {
      const columns = stepsIn(property.fields ?? {}, needs.columns);
      for (const row of (field.value ?? []) as { value: KintoneRecord }[])
        for (const column of columns) visit(row.value, column, [...via, step]);
    }
  }

  for (const step of neededSteps(needs, form)) visit(record, step, path);
}

const stepsByNeeds = new WeakMap<Needs, { form: FormFields; steps: readonly Step[] }>();

/** They are the same for every record, and listing them takes far longer than looking for them. */
function neededSteps(needs: Needs, form: FormFields): readonly Step[] {
  const known = stepsByNeeds.get(needs);
  if (known?.form === form) return known.steps;
  const steps = stepsIn(form, [...fieldsToFetch(needs.fields, form), ...needs.related.keys()]);
  stepsByNeeds.set(needs, { form, steps });
  return steps;
}

function stepsIn(form: FormFields, codes: Iterable<string>): Step[] {
  return [...codes].flatMap((code) => (form[code] ? [{ code, property: form[code] }] : []));
}

/**
 * A blank Calculated field may be left out of a record too, so kintone is asked whether it is
 * hidden.
 */
async function notViewable(
  connection: Connection,
  { appId, code, holders }: Absence,
): Promise<string[]> {
  // An API token cannot call this API, but field permissions do not apply to a token either.
  if (connection.hasApiToken) return [];
  const replies = await mapSideBySide(inChunks([...holders.keys()], IDS_AN_EVALUATION), (ids) =>
    connection.request({ appId }, (client) => client.app.evaluateRecordsAcl({ app: appId, ids })),
  );
  return replies
    .flatMap(({ rights }) => rights)
    .filter(({ fields }) => !fields[code]?.viewable)
    .map(({ id }) => id);
}
