import type { FormFields } from '../../../data/records.ts';
import { isDateField, matchField, valueFields } from '../../../design/propose/match-field.ts';
import { nearField } from '../../../design/propose/near-field.ts';
import { isSwitchedOff } from '../../../workbooks/field-types.ts';
import { type AppField, listFields } from '../catalog/fields.ts';
import type { ReadyMadeField, ReadyMadeForm } from './forms.ts';

/**
 * Maps the code of each of the example's fields to a code in this app, or to undefined if it is
 * left out.
 */
export type Mapping = Record<string, string | undefined>;

const isOf =
  (...types: readonly string[]) =>
  ({ type }: AppField): boolean =>
    types.includes(type);

const isNumber = ({ type, format = 'NUMBER' }: AppField): boolean =>
  type === 'NUMBER' || (type === 'CALC' && format.startsWith('NUMBER'));

const SUITS: Readonly<Record<ReadyMadeField['kind'], (field: AppField) => boolean>> = {
  text: (field) => !isOf('FILE', 'SUBTABLE', 'REFERENCE_TABLE')(field),
  number: isNumber,
  // The form's formulas would find no line at 10 among choices such as "10%", and charge no tax.
  'tax-rate': (field) =>
    isNumber(field) ||
    (isOf('DROP_DOWN', 'RADIO_BUTTON')(field) &&
      Object.keys(field.options ?? {}).every((option) => /^\d+$/.test(option))),
  date: isDateField,
  user: isOf('USER_SELECT'),
  file: isOf('FILE'),
  link: isOf('LINK'),
  status: isOf('STATUS'),
  table: isOf('SUBTABLE'),
  related: (field) => field.type === 'REFERENCE_TABLE' && field.fields !== undefined,
};

export function suitableFields(
  { kind }: ReadyMadeField,
  fields: FormFields | undefined,
): AppField[] {
  return listFields(fields).filter((field) => !isSwitchedOff(field) && SUITS[kind](field));
}

/**
 * Guesses this app's field for each of the form's. In `fields`, a Related records field has its
 * app's fields as columns.
 */
export function matchForm(form: ReadyMadeForm, fields: FormFields): Mapping {
  const mapping = matchAll(form, form.fields, fields);
  for (const wanted of form.fields.filter(({ columns }) => columns)) {
    // A table is matched by its columns, because its name says little.
    const [best] = suitableFields(wanted, fields)
      .map(({ code }) => ({ code, columns: matchColumns(form, wanted, fields[code]?.fields) }))
      .filter(({ columns }) => countOf(columns) > 0)
      .sort((a, b) => countOf(b.columns) - countOf(a.columns));
    Object.assign(mapping, { [wanted.code]: best?.code }, best?.columns);
  }
  return mapping;
}

export function matchColumns(
  form: ReadyMadeForm,
  { columns = [] }: ReadyMadeField,
  fields: FormFields | undefined,
): Mapping {
  return matchAll(form, columns, fields);
}

export function countOf(mapping: Mapping): number {
  return Object.values(mapping).filter(Boolean).length;
}

/** Each field is used once, for the place that it matches best. */
function matchAll(
  { title }: ReadyMadeForm,
  wanted: readonly ReadyMadeField[],
  fields: FormFields | undefined,
): Mapping {
  const matches = wanted.flatMap((each) => {
    const candidates = suitableFields(each, fields);
    if (each.kind === 'status') return candidates.map((field) => ({ each, field, score: 0 }));
    const usable = valueFields(Object.fromEntries(candidates.map((one) => [one.code, one])));
    const match =
      matchField(each.code, usable, title.ja) ?? matchField(each.english, usable, title.en);
    return match ? [{ each, ...match }] : [];
  });
  const mapping: Mapping = Object.fromEntries(wanted.map(({ code }) => [code, undefined]));
  for (const { each, field } of matches.sort((a, b) => b.score - a.score))
    if (!Object.values(mapping).includes(field.code)) mapping[each.code] = field.code;
  for (const each of wanted.filter(({ code, columns }) => !mapping[code] && !columns)) {
    const free = suitableFields(each, fields).filter(
      ({ code }) => !Object.values(mapping).includes(code),
    );
    mapping[each.code] = nearField(each.code, free)?.field.code;
  }
  return mapping;
}
