import type { FormCell, FormSheet } from '../form.ts';
import {
  fieldMeaning,
  isDateField,
  matchField,
  meaningsOf,
  type NamedField,
  plainName,
  sameField,
} from './match-field.ts';
import { nearField } from './near-field.ts';
import { holdsText, leftOf } from './neighbours.ts';

/** A label belongs to a heading that is at most this many rows above it. */
const SECTION_ROWS = 6;

/** Finds the field that each label names, judged with the form's other labels in view. */
export function fieldsOfLabels(
  sheet: FormSheet,
  labels: readonly FormCell[],
  fields: readonly NamedField[],
  title = '',
): Map<FormCell, NamedField> {
  const named = new Map<FormCell, NamedField>();
  const headings = labels.filter((cell) =>
    labels.every((other) => other === cell || other.area.top !== cell.area.top),
  );
  for (const label of labels) {
    if (!plainName(label.text)) continue;
    const field =
      sectionsOf(sheet, label, headings)
        .map(({ text }) => sameField(plainName(text) + plainName(label.text), fields))
        .find(Boolean) ?? ownField(label.text, fields, title);
    if (field) named.set(label, field);
  }

  const taken = new Set(named.values());
  const free = fields.filter((field) => !taken.has(field));
  const guesses = labels.flatMap((label) => {
    const field = named.has(label) ? undefined : nearField(label.text, free)?.field;
    return field ? { label, field } : [];
  });
  for (const { label, field } of guesses)
    if (guesses.filter((guess) => guess.field === field).length === 1) named.set(label, field);
  return named;
}

/** Outside the lines, 金額 is the amount of the whole document, and never its subtotal. */
function ownField(
  text: string,
  fields: readonly NamedField[],
  title: string,
): NamedField | undefined {
  if (plainName(text) === '金額') return sameField(text, fields) ?? fieldMeaning('total', fields);
  const field = matchField(text, fields, title)?.field;
  return field ?? (meaningsOf(text).includes('date') ? dateOfDocument(fields, title) : undefined);
}

/** A receipt's date is its 領収日, which an app may call 入金日. */
export function dateOfDocument(fields: readonly NamedField[], title = ''): NamedField | undefined {
  const dates = fields.filter(isDateField);
  return fieldMeaning('date', dates, title) ?? matchField(`${plainName(title)}日`, dates)?.field;
}

/**
 * Finds what may say whose 氏名 a label is: a tall cell at the left of its row, or a heading above
 * it.
 */
function sectionsOf(sheet: FormSheet, label: FormCell, headings: readonly FormCell[]): FormCell[] {
  const { top } = label.area;
  const sections: FormCell[] = [];
  for (let cell = leftOf(sheet, label); cell; cell = leftOf(sheet, cell))
    if (holdsText(cell) && cell.area.top < cell.area.bottom) sections.push(cell);
  const above = headings.filter(({ area }) => area.top < top && top - area.top <= SECTION_ROWS);
  return [...sections, ...above.slice(-1)];
}
