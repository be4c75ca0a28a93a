import type { FormFields, KintoneField, KintoneRecord, ReportData } from '../../data/records.ts';
import type { TargetProperty } from '../../kintone/field-values/fillable.ts';
import { noSourceTable } from '../../messages/hand-over.ts';
import { FillError } from '../../problems/errors.ts';
import type { FieldMapping, HandOverButton, TableMapping } from '../settings/schema.ts';
import { type FieldPlace, labelOf } from './form-fields.ts';
import {
  type Amounts,
  type HandedField,
  packValue,
  type Parcel,
  type UnreadValue,
} from './parcel.ts';
import { compileSource, type HiddenSources, writtenOf } from './value-sources.ts';

/** The open record, with all that its expressions can reach. */
export interface SendingRecord extends ReportData {
  readonly fields: FormFields;
  readonly timeZone: string;
  readonly hiddenSources?: HiddenSources;
}

interface TableRow {
  readonly table: string;
  readonly index: number;
}

/**
 * Reads every value that the button hands over. One that cannot be read is left out, and is reported
 * as a problem.
 */
export function packParcel(button: HandOverButton, label: string, data: SendingRecord): Parcel {
  const [record = {}] = data.records;
  const problems: UnreadValue[] = [];
  const formOf = (row?: TableRow): FormFields =>
    (row ? data.fields[row.table]?.fields : data.fields) ?? {};

  function reader(
    mapping: FieldMapping,
    table?: string,
  ): (holder: KintoneRecord, row?: TableRow) => HandedField[] {
    const { target, source } = mapping;
    const at = (index?: number): FieldPlace => ({
      code: target,
      row: table ? { table, index } : undefined,
    });
    const hidden = data.hiddenSources?.get(source);
    if (hidden) {
      problems.push({ ...hidden, target: at() });
      return () => [];
    }
    const expression = compileSource(source);
    return (holder, row) => {
      try {
        const value = packValue(expression.evaluate(data, { row }));
        if (source.kind === 'fixed') return [{ target, value }];
        if (source.kind === 'expression') return [{ target, value, expression: source.expression }];
        const known = holder[source.field]
          ? aboutField(source.field, holder, formOf(row))
          : aboutField(source.field, record, data.fields);
        return [{ target, value, ...known }];
      } catch (error) {
        if (!(error instanceof FillError)) throw error;
        problems.push({ ...error.cause, target: at(row?.index), written: writtenOf(source) });
        return [];
      }
    };
  }

  function packTable({ target, source: table, columns }: TableMapping): Parcel['tables'] {
    if (record[table]?.type !== 'SUBTABLE') {
      problems.push({ ...noSourceTable(table), target: { code: target } });
      return [];
    }
    const readers = columns.map((column) => reader(column, target));
    const rows = (record[table].value as readonly { value: KintoneRecord }[]).map((row, index) => ({
      fields: readers.flatMap((read) => read(row.value, { table, index })),
      amounts: amountsOf(row.value, formOf({ table, index })),
    }));
    return [{ target, rows }];
  }

  const fields = button.fields.flatMap((mapping) => reader(mapping)(record));
  const tables = button.tables.flatMap(packTable);
  const amounts = amountsOf(record, data.fields);
  return { label, timeZone: data.timeZone, fields, amounts, tables, problems };
}

function aboutField(
  code: string,
  holder: KintoneRecord,
  form: FormFields,
): Pick<HandedField, 'original' | 'copies'> {
  const plain = (field?: KintoneField): KintoneField | undefined =>
    field && { type: field.type, value: field.value };
  const { lookup }: Partial<TargetProperty> = form[code] ?? {};
  if (!lookup) return { original: plain(holder[code]) };
  const copied = (lookup.fieldMappings ?? []).map(
    ({ field, relatedField }) => [relatedField, plain(holder[field])] as const,
  );
  const copies = { appId: lookup.relatedApp.app, record: Object.fromEntries(copied) };
  return { original: plain(holder[code]), copies };
}

function amountsOf(holder: KintoneRecord, form: FormFields): Amounts {
  return Object.entries(holder).flatMap(([code, field]) =>
    (field?.type === 'NUMBER' || field?.type === 'CALC') && typeof field.value === 'string'
      ? [{ label: labelOf(code, form), value: field.value }]
      : [],
  );
}
