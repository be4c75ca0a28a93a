import type { FieldProperty, FormFields } from '../../../data/records.ts';
import { BUILT_IN } from '../../../design/edit.ts';
import { findField } from '../../../design/fields.ts';
import { FIELD_PANEL_WORDS } from '../../../messages/settings-screen/designer.ts';
import { hasRows, hasValue, SYSTEM_TYPES } from '../../../workbooks/field-types.ts';
import { say } from '../../ui/language.ts';
import { type AppField, listFields } from '../catalog/fields.ts';
import type { Editing } from '../editing.ts';

/** Describes a field, a column or a built-in value that a cell can show. */
export interface FieldEntry {
  readonly code: string;
  readonly label: string;
  readonly property: FieldProperty;
  /** This is the code of the table or Related records field that it is a column of. */
  readonly source?: string;
}

export interface EntryGroup {
  readonly title: string;
  readonly source?: string;
  readonly entries: readonly FieldEntry[];
}

type Sources = readonly (string | undefined)[];

/** Loads the app's form, and gives each Related records field its columns, as a table has. */
export async function loadFields({ app, catalog }: Editing): Promise<FormFields> {
  const entries = listFields(app.form).map(async (field): Promise<[string, FieldProperty]> => {
    const other = field.referenceTable?.relatedApp.app;
    return [field.code, other ? { ...field, fields: await catalog.formIfOpen(other) } : field];
  });
  return Object.fromEntries(await Promise.all(entries));
}

export function loopSources(fields: FormFields): AppField[] {
  return listFields(fields).filter((field) => hasRows(field) && field.fields);
}

/**
 * Groups the entries into the record's own fields, each table's columns, and those that every app
 * has.
 */
export function groupEntries(fields: FormFields): EntryGroup[] {
  const entriesOf = (form: FormFields | undefined, source?: string): FieldEntry[] =>
    listFields(form)
      .filter((field) => hasValue(field) && !hasRows(field))
      .map((property) => ({
        code: property.code,
        label: property.label || property.code,
        property,
        source,
      }));
  const isSystem = ({ property }: FieldEntry): boolean => SYSTEM_TYPES.includes(property.type);
  const builtIn = (Object.keys(BUILT_IN) as (keyof typeof BUILT_IN)[]).map((key) => {
    const [code, label] = [BUILT_IN[key], FIELD_PANEL_WORDS.builtIn[key]];
    return { code, label: say(label), property: findField({}, code) as FieldProperty };
  });
  const own = entriesOf(fields);
  return [
    {
      title: say(FIELD_PANEL_WORDS.recordGroup),
      entries: own.filter((each) => !isSystem(each)),
    },
    ...loopSources(fields).map(({ code, label, fields: columns }) => {
      return { title: label || code, source: code, entries: entriesOf(columns, code) };
    }),
    { title: say(FIELD_PANEL_WORDS.otherGroup), entries: [...builtIn, ...own.filter(isSystem)] },
  ];
}

/**
 * Finds what a code means in a cell inside those loops. A column wins over the record's own field.
 */
export function entryAt(
  groups: readonly EntryGroup[],
  code: string,
  sources: Sources,
): FieldEntry | undefined {
  if (code === BUILT_IN.lineNumber && sources.length === 0) return undefined;
  const named = groups.flatMap(({ entries }) => entries.filter((entry) => entry.code === code));
  return [undefined, ...sources]
    .map((source) => named.find((entry) => entry.source === source))
    .filter((entry, index) => entry && (index === 0 || entry.source !== undefined))
    .at(-1);
}
