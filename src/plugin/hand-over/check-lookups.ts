import type { FormFields, KintoneRecord } from '../../data/records.ts';
import type { Connection } from '../../kintone/connection/connection.ts';
import { foldKey, searchKeyOf } from '../../kintone/fetching/keys.ts';
import { fetchRecords } from '../../kintone/fetching/records.ts';
import type { Lookup } from '../../kintone/field-values/fillable.ts';
import { createFormLoader, fieldsToFetch, type LoadForm } from '../../kintone/forms.ts';
import { allOf, isQuotable, quote } from '../../kintone/query.ts';
import * as causes from '../../messages/hand-over.ts';
import type { Cause, Problem } from '../../problems/cause.ts';
import { Refusal } from '../../problems/errors.ts';
import type { FilledField } from './fill-form.ts';
import { labelOf, shownText } from './form-fields.ts';

/** A lookup that kintone will fetch, and the record that it will copy from. */
export interface LookupMatch {
  readonly key: FilledField;
  readonly record: KintoneRecord;
}

type Outcome =
  { readonly record: KintoneRecord } | { readonly cause: Cause; readonly wouldFetchAnother?: true };

/** kintone searches for a key of these types as a word, so `AAA` finds `AAA-01` too. */
const SOUGHT_BY_WORD = ['SINGLE_LINE_TEXT', 'LINK'];

/**
 * Makes each search that kintone is about to make, since kintone never tells a script how a lookup
 * went. A lookup that would copy from a record with another key is not started.
 */
export async function checkLookups(
  connection: Connection,
  filled: readonly FilledField[],
): Promise<{ matches: LookupMatch[]; problems: Problem[] }> {
  const loadForm = createFormLoader(connection);
  const searches = new Map<string, Promise<Outcome>>();
  const keys = filled.filter(({ property, field }) => property.lookup !== undefined && field.value);
  const searched = await Promise.all(
    keys.map(async (key) => {
      const text = shownText(key.field.value);
      const id = JSON.stringify([key.code, text]);
      const search = searches.get(id) ?? seek(connection, loadForm, key.property.lookup, text);
      searches.set(id, search);
      return { key, outcome: await search };
    }),
  );

  const matches: LookupMatch[] = [];
  const problems: Problem[] = [];
  for (const { key, outcome } of searched) {
    if ('record' in outcome) matches.push({ key, record: outcome.record });
    else problems.push({ ...outcome.cause, cell: key.place });
    if ('wouldFetchAnother' in outcome) delete key.field.lookup;
  }
  return { matches, problems };
}

async function seek(
  connection: Connection,
  loadForm: LoadForm,
  lookup: Lookup | null | undefined,
  text: string,
): Promise<Outcome> {
  try {
    const form = lookup && (await loadForm(lookup.relatedApp.app));
    if (!lookup || !form) return { cause: causes.lookupClosed(text) };
    return await seekIn(connection, lookup, form, text);
  } catch (error) {
    if (!(error instanceof Refusal) && !connection.signal?.aborted) throw error;
    const isClosed = error instanceof Refusal && error.cause.code === 'no-permission';
    return { cause: isClosed ? causes.lookupClosed(text) : causes.lookupUnchecked(text) };
  }
}

async function seekIn(
  connection: Connection,
  { relatedApp, relatedKeyField: code, fieldMappings = [], filterCond }: Lookup,
  form: FormFields,
  text: string,
): Promise<Outcome> {
  const property = form[code];
  if (!property) return { cause: causes.lookupClosed(text) };
  const key = searchKeyOf({ type: property.type, value: text }, property);
  if (key === undefined || !isQuotable(key)) return { cause: causes.lookupFindsNone(text) };

  const equal = `${code} = ${quote(key)}`;
  const sought = SOUGHT_BY_WORD.includes(property.type)
    ? `${equal} or ${code} like ${quote(key)}`
    : equal;
  const copied = fieldMappings.map(({ relatedField }) => relatedField);
  const [record, ...others] = await fetchRecords(connection, {
    appId: relatedApp.app,
    selection: { query: `${allOf(sought, filterCond)} limit 2` },
    fields: [code, ...copied],
  });
  if (!record) return { cause: causes.lookupFindsNone(text) };
  if (others.length > 0) return { cause: causes.lookupFindsSeveral(text) };
  const found = searchKeyOf(record[code], property) ?? '';
  if (foldKey(found) !== foldKey(key))
    return { cause: causes.lookupFindsAnother(text, found), wouldFetchAnother: true };
  // A record lacks a field that is hidden from the user, but may also lack a blank calculation.
  const hidden = fieldsToFetch(copied, form).find(
    (each) => !record[each] && form[each]?.type !== 'CALC',
  );
  return hidden ? { cause: causes.sourceHidden(labelOf(hidden, form)) } : { record };
}
