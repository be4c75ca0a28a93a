import { applyEdits } from '../../src/design/apply-edits.ts';
import type { Edit, FieldDisplay, MakeLoop } from '../../src/design/edit.ts';
import { findPitfalls } from '../../src/design/pitfalls.ts';
import { readForm, readSheets } from '../../src/design/read-form.ts';
import { compileTemplate } from '../../src/index.ts';
import { parseArea } from '../../src/xlsx/address.ts';
import { buildTemplate } from '../render/build-template.ts';
import { bookOf, NOW, ORDER, readOutput } from '../render/support.ts';
import { record } from '../support/records.ts';
import { FIELDS } from './fields.ts';

export const show = (
  cell: string,
  field: string,
  more: Partial<FieldDisplay> = {},
  sheet = 'S',
): Edit => ({
  kind: 'show',
  sheet,
  cell,
  field,
  ...more,
});

export const loop = (
  top: number,
  bottom: number,
  columns: Record<string, string>,
  more: Partial<MakeLoop> = {},
): Edit => ({
  kind: 'loop',
  sheet: 'S',
  top,
  bottom,
  rowsPerLine: 1,
  source: '明細',
  columns: Object.entries(columns).map(([cell, field]) => ({ cell, field })),
  ...more,
});

export async function design(form: Uint8Array | Parameters<typeof bookOf>[0], ...edits: Edit[]) {
  const original = form instanceof Uint8Array ? form : await buildTemplate(bookOf(form));
  const bytes = await applyEdits(original, edits, FIELDS);
  const sheet = (await readForm(bytes)).sheets[0]!;
  return {
    bytes,
    sheet,
    file: (await readOutput(bytes)).sheets[0]!,
    at: (address: string) => sheet.cellAt(parseArea(address)!.top, parseArea(address)!.left)!,
    pitfalls: findPitfalls(await readSheets(bytes), FIELDS).map(
      ({ cell, code }) => `${cell} ${code}`,
    ),
    async fill(values: object | object[] = ORDER) {
      const records = [values].flat().map(record);
      const report = await (
        await compileTemplate(bytes)
      ).render({ records, fields: FIELDS, now: NOW });
      expect(report.problems).toEqual([]);
      return { ...(await readOutput(report.bytes)).sheets[0]!, bytes: report.bytes };
    },
  };
}
