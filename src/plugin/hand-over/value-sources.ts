import type { FormFields, KintoneRecord } from '../../data/records.ts';
import type { Connection } from '../../kintone/connection/connection.ts';
import { findHiddenFields } from '../../kintone/fetching/hidden-fields.ts';
import { addLinkedRecords, type Linked } from '../../kintone/fetching/linked-records.ts';
import type { TargetProperty } from '../../kintone/field-values/fillable.ts';
import type { LoadForm } from '../../kintone/forms.ts';
import { sourceAppClosed, sourceHidden } from '../../messages/hand-over.ts';
import type { Cause } from '../../problems/cause.ts';
import { inspect } from '../../template/inspect.ts';
import { compileExpression, type RecordExpression } from '../../template/standalone.ts';
import type { HandOverButton, InitialValue, ValueSource } from '../settings/schema.ts';

export function compileSource(source: ValueSource): Omit<RecordExpression, 'holds'> {
  if (source.kind === 'fixed') return { outline: [], evaluate: () => source.value };
  return compileExpression(source.kind === 'field' ? `$(${source.field})` : source.expression);
}

/** Gives the source as the settings screen shows it. */
export function writtenOf(source: ValueSource): string {
  if (source.kind === 'field') return source.field;
  return source.kind === 'fixed' ? source.value : source.expression;
}

/**
 * The sources that read something the user may not view. They would give a blank or a 0 that looks
 * like a real value.
 */
export type HiddenSources = ReadonlyMap<ValueSource, Cause>;

export interface SendingApp {
  readonly connection: Connection;
  readonly appId: string;
  readonly form: FormFields;
  readonly loadForm: LoadForm;
}

export interface ReadSources extends Linked {
  readonly hiddenSources: HiddenSources;
}

const LINK_CLOSED = ['other-app-unreadable', 'linked-app-hidden'];

/**
 * Adds to the open record what a button's sources read in other apps, and finds the sources that
 * the user may not read.
 */
export async function readSources(
  app: SendingApp,
  { fields, tables }: Pick<HandOverButton, 'fields' | 'tables'>,
  others: readonly ValueSource[],
  record: KintoneRecord,
): Promise<ReadSources> {
  const { connection, form, loadForm } = app;
  const sources = [
    ...[...fields.map(({ source }) => source), ...others].map((source) => ({ source, table: '' })),
    ...tables.flatMap(({ source: table, columns }) =>
      columns.map(({ source }) => ({ source, table })),
    ),
  ];
  // A row's expression names its columns without their table.
  const reachable = tables.reduce((all, { source }) => ({ ...all, ...form[source]?.fields }), form);
  const { needs } = await inspect(
    sources.map(({ source }) => compileSource(source)),
    reachable,
    loadForm,
  );
  const linked = await addLinkedRecords(connection, { ...app, needs }, [record]);
  const isClosed = ({ code }: Cause): boolean => LINK_CLOSED.includes(code);

  async function whyHidden(source: ValueSource, table: string): Promise<Cause | undefined> {
    const inReach = { ...form, ...form[table]?.fields };
    const { needs, notes } = await inspect([compileSource(source)], inReach, loadForm);
    // The problems found above do not say which source they belong to, so this source's links are
    // followed again alone.
    const own = linked.problems.some(isClosed)
      ? await addLinkedRecords(connection, { ...app, needs }, [record])
      : undefined;
    const holders = linked.records.flatMap((each) => (table ? rowsWithin(each, table) : [each]));
    const [hidden] = await findHiddenFields(connection, { ...app, form: inReach, needs }, holders);
    if (hidden) return sourceHidden(hidden.label);
    return [...(own?.problems ?? []), ...notes].some(isClosed) ? sourceAppClosed() : undefined;
  }

  const hiddenSources = new Map<ValueSource, Cause>();
  for (const { source, table } of sources) {
    const cause = await whyHidden(source, table);
    if (cause) hiddenSources.set(source, cause);
  }
  return { ...linked, problems: linked.problems.filter((each) => !isClosed(each)), hiddenSources };
}

/** Each row, with the record's own fields beside its columns. */
function rowsWithin(record: KintoneRecord, table: string): KintoneRecord[] {
  const rows = (record[table]?.value ?? []) as readonly { value: KintoneRecord }[];
  return rows.map(({ value }) => ({ ...record, ...value }));
}

/**
 * A new record lacks other fields besides the hidden ones, so only the form's permissions can tell
 * which are hidden.
 */
export async function hiddenInitialValues(
  values: readonly InitialValue[],
  form: FormFields,
): Promise<HiddenSources> {
  const properties = Object.values(form).reduce<FormFields>(
    (all, each) => ({ ...all, ...each?.fields }),
    form,
  );
  const hiddenSources = new Map<ValueSource, Cause>();
  for (const { source } of values) {
    const { needs } = await inspect([compileSource(source)], form, () =>
      Promise.resolve(undefined),
    );
    for (const code of [...needs.fields, ...needs.columns]) {
      const property: TargetProperty | undefined = properties[code];
      if (property?.hidden) hiddenSources.set(source, sourceHidden(property.label || code));
    }
  }
  return hiddenSources;
}
