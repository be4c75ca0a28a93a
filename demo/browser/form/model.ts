import { initialFields, inputFields, isEmpty, SYSTEM_FIELDS } from '../../domain/form.ts';
import { KintoneError } from '../../domain/errors.ts';
import { readValue } from '../../domain/read-value.ts';
import type { Field, Fields, Form, Property, Row } from '../../domain/types.ts';
import { app, data } from '../page.ts';
import { isViewable } from '../screens/layout.ts';

/** A field of the form on the screen. */
export interface FormField extends Field {
  /** Set by a script to have the lookup fetched. */
  lookup?: boolean | string;
  /** Of a lookup whose key has changed: it cannot be saved until it is fetched. */
  isUnfetched?: boolean;
}

export type FormFields = Record<string, FormField>;

/** Blanks are undefined here, and a table starts with one row, as on kintone's form. */
export function blankFields(form: Form): FormFields {
  const fields = initialFields(form);
  const editable = Object.values(form).filter(
    (each) => isViewable(each) && fields[each.code] && !(each.type in SYSTEM_FIELDS),
  );
  return Object.fromEntries(
    editable.map(({ code, type, fields: columns, defaultNowValue }) => {
      let value = fields[code]?.value;
      if (columns) value = [{ id: null, value: blankFields(columns) }];
      if (defaultNowValue && type === 'DATE') value = data.today;
      return [code, { type, value: value || undefined }];
    }),
  );
}

/** The fields that a script can set, or a user type in: no attachments, and none that a lookup fills. */
export function settableFields(form: Form): Property[] {
  const copies = Object.values(form).flatMap(
    ({ lookup }) => lookup?.fieldMappings?.map(({ field }) => field) ?? [],
  );
  return inputFields(form).filter(
    ({ code, type }) =>
      type !== 'FILE' && !copies.includes(code) && !app.readOnlyFields.includes(code),
  );
}

/** Takes over what a handler returned. What kintone would call invalid is an error of the page. */
export function takeChanges(
  form: Form,
  fields: FormFields,
  changed: FormFields,
  path = 'event.record',
): void {
  const invalid = (part: string): Error => new Error(`${path}${part} is invalid`);
  for (const { code, type } of Object.values(form)) {
    if (fields[code] && changed[code]?.type !== type) throw invalid(`['${code}'].type`);
  }
  for (const property of settableFields(form)) {
    const { code, fields: columns } = property;
    const [field, given] = [fields[code], changed[code]];
    if (!field || !given) continue;
    if (columns) {
      if (!Array.isArray(given.value)) throw invalid(`['${code}'].value`);
      field.value = (given.value as Row[]).map(({ id, value }, index) => {
        const row = (field.value as Row[]).find((each) => id && each.id === id) ?? {
          id: null,
          value: blankFields(columns),
        };
        takeChanges(columns, row.value, value, `${path}['${code}'].value[${index}].value`);
        return row;
      });
      continue;
    }
    if (Array.isArray(field.value) && !Array.isArray(given.value))
      throw invalid(`['${code}'].value`);
    if (property.lookup && given.value !== field.value) field.isUnfetched = !isEmpty(given.value);
    if (property.lookup) field.lookup = given.lookup;
    try {
      field.value = readValue(data.directory, property, given.value, code);
    } catch (error) {
      throw error instanceof KintoneError ? invalid(`['${code}'].value`) : error;
    }
  }
}

/** Every field with its siblings, whether at the top or in a table's row. */
export function everyField(
  form: Form,
  fields: Fields,
): { property: Property; field: FormField; siblings: FormFields }[] {
  return Object.values(form).flatMap((property) => {
    const { code, fields: columns } = property;
    const field = fields[code];
    if (!field) return [];
    if (!columns) return [{ property, field, siblings: fields }];
    return (field.value as Row[]).flatMap((row) => everyField(columns, row.value));
  });
}

/** The record to send when the form is saved. */
export function toSend(form: Form, fields: Fields): object {
  const attachments = inputFields(form).filter(
    ({ code, type }) => type === 'FILE' && fields[code] && !app.readOnlyFields.includes(code),
  );
  return Object.fromEntries(
    [...settableFields(form), ...attachments].map(({ code, fields: columns }) => {
      const value = fields[code]?.value ?? null;
      if (!columns) return [code, { value }];
      return [
        code,
        {
          value: (value as Row[]).map((row) => ({ id: row.id, value: toSend(columns, row.value) })),
        },
      ];
    }),
  );
}
