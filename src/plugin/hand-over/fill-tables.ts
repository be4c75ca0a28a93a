import type { FormFields } from '../../data/records.ts';
import { emptyValue } from '../../kintone/field-values/fit.ts';
import type { Problem } from '../../problems/cause.ts';
import type { FormField, FormRecord } from '../kintone-api.ts';
import { noTargetField } from './causes.ts';
import { type FormRow, labelOf, placeOf, rowsOf } from './cells.ts';
import type { Origin } from './filled.ts';
import { type Parcel, unpackValue } from './parcel.ts';
import { put } from './put.ts';

/** Replaces each table's blank first row with the parcel's. Two sources of one table follow each other. */
export function fillTables(
  record: FormRecord,
  form: FormFields,
  parcel: Parcel,
  origins: Map<FormField | undefined, Origin>,
): Problem[] {
  return [...new Set(parcel.tables.map(({ target }) => target))].flatMap((code) => {
    const [table, columns] = [record[code], form[code]?.fields];
    if (!table || !columns) return { ...noTargetField(), cell: labelOf(code, form) };

    const problems: Problem[] = [];
    const model = rowsOf(table)[0] ?? blankRow(columns);
    const incoming = parcel.tables.flatMap(({ target, rows }) => (target === code ? rows : []));
    const rows = incoming.map(({ fields, amounts }, index): FormRow => {
      // kintone wants every column in every row. The model's also hold the form's defaults.
      const cells = structuredClone(model.value);
      for (const { target, value, original, ...origin } of fields) {
        const given = { value: unpackValue(value), original, timeZone: parcel.timeZone };
        const cause = put(cells, columns, target, given);
        if (!cause) {
          origins.set(cells[target], { ...origin, amounts });
          continue;
        }
        // What is wrong with a column is said once, and what is wrong with a value by its row.
        const row = { table: code, index: cause.code === 'misfit' ? index : undefined };
        const cell = placeOf(form, { code: target, row });
        if (!problems.some((problem) => problem.cell === cell)) problems.push({ ...cause, cell });
      }
      return { value: cells };
    });
    if (rows.length > 0) table.value = rows;
    return problems;
  });
}

function blankRow(columns: FormFields): FormRow {
  const cells = Object.entries(columns).flatMap(([code, column]) =>
    column ? [[code, { type: column.type, value: emptyValue(column.type) }] as const] : [],
  );
  return { value: Object.fromEntries(cells) };
}
