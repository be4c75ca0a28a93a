import type { FormFields, KintoneRecord, ReportData } from '../../data/records.ts';
import type { Problem } from '../../problems/cause.ts';
import { FillError } from '../../problems/errors.ts';
import type { FieldMapping, HandOverButton, TableMapping } from '../settings/schema.ts';
import { noSourceTable } from './causes.ts';
import { type Entry, packValue, type Parcel } from './parcel.ts';
import { compileSource, writtenOf } from './source.ts';

/** The open record, with all that its expressions can reach. */
export interface Source extends ReportData {
  readonly fields: FormFields;
  readonly timeZone: string;
}

interface Row {
  readonly table: string;
  readonly index: number;
}

/** Reads every mapped value. One that can't be read is left out, and becomes a problem. */
export function pack(button: HandOverButton, label: string, data: Source): Parcel {
  const [record = {}] = data.records;
  const problems: Problem[] = [];

  function reader(mapping: FieldMapping): (holder: KintoneRecord, row?: Row) => Entry[] {
    const { target, source } = mapping;
    const expression = compileSource(source);
    return (holder, row) => {
      try {
        const value = packValue(expression.evaluate(data, { row }));
        const field =
          source.kind === 'field' ? (holder[source.field] ?? record[source.field]) : undefined;
        return [{ target, value, original: field && { type: field.type, value: field.value } }];
      } catch (error) {
        if (!(error instanceof FillError)) throw error;
        const written = writtenOf(source);
        const cell = row ? `${row.table} #${row.index + 1} ${target}` : target;
        problems.push({ ...error.cause, cell, written });
        return [];
      }
    };
  }

  function packTable({ target, source: table, columns }: TableMapping): Parcel['tables'] {
    if (record[table]?.type !== 'SUBTABLE') {
      problems.push({ ...noSourceTable(table), cell: target });
      return [];
    }
    const readers = columns.map(reader);
    const rows = (record[table].value as readonly { value: KintoneRecord }[]).map((row, index) =>
      readers.flatMap((read) => read(row.value, { table, index })),
    );
    return [{ target, rows }];
  }

  const fields = button.fields.flatMap((mapping) => reader(mapping)(record));
  const tables = button.tables.flatMap(packTable);
  return { label, timeZone: data.timeZone, fields, tables, problems };
}
