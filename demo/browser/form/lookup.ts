import { emptyValue, isEmpty } from '../../domain/form.ts';
import type { Fields, Form, Lookup } from '../../domain/types.ts';
import { allOf, callApp, findRecords, quote } from '../requests.ts';
import type { FormField, FormFields } from './model.ts';

/** A text key is sought as a word, so `AAA` finds `AAA-01` too. */
async function seek(
  { relatedApp, relatedKeyField, filterCond }: Lookup,
  key: unknown,
): Promise<Fields[]> {
  const appId = String(relatedApp.app);
  const { properties } = await callApp<{ properties: Form }>(appId, 'GET', 'app/form/fields', {});
  const isText = ['SINGLE_LINE_TEXT', 'LINK'].includes(properties[relatedKeyField]?.type ?? '');
  const sought = `${relatedKeyField} ${isText ? 'like' : '='} ${quote(key)}`;
  return (await findRecords(appId, allOf(sought, filterCond))).records;
}

/**
 * Copies from the one record that is found, its key included. Among several, `choose` stands for
 * the user's pick. A script has none, so its lookup stays unfetched.
 */
export async function fetchLookup(
  lookup: Lookup,
  field: FormField,
  siblings: FormFields,
  choose?: (found: Fields[]) => Fields | undefined,
): Promise<void> {
  const found = isEmpty(field.value) ? [] : await seek(lookup, field.value);
  const source = found.length === 1 ? found[0] : choose?.(found);
  field.isUnfetched = !source && !isEmpty(field.value);
  if (source) field.value = source[lookup.relatedKeyField]?.value;
  for (const { field: code, relatedField } of lookup.fieldMappings ?? []) {
    const copy = siblings[code];
    if (copy) copy.value = source?.[relatedField]?.value ?? emptyValue(copy.type);
  }
}
