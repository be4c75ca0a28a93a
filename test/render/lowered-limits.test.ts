import JSZip from 'jszip';
import { compileTemplate } from '../../src/index.ts';
import { layOutPages } from '../../src/print/lay-out.ts';
import { fill, LINES, NOW } from './support.ts';

// At their real sizes these limits take seconds and hundreds of megabytes to reach.
jest.mock('../../src/xlsx/limits.ts', () => ({
  ...jest.requireActual('../../src/xlsx/limits.ts'),
  LARGEST_UNPACKED: 100_000,
  MOST_TAGS: 1_000,
  MOST_IDLE_PASSES: 100,
  MOST_VALIDATIONS: 2,
}));

const refusal = (code: string) => ({ cause: { code } });

test('a template with too many cells is refused', async () => {
  expect((await fill(Array(100).fill([1]))).rows).toHaveLength(100);
  await expect(fill(Array(200).fill([1]))).rejects.toMatchObject(refusal('template-too-large'));
});

test('the limits on a template do not apply to the printing of what it made', async () => {
  const 明細 = Array.from({ length: 400 }, () => ({ 品: '机'.repeat(100) }));
  const { bytes } = await fill(LINES, { 明細 });
  await expect(compileTemplate(bytes)).rejects.toMatchObject(refusal('template-too-large'));
  expect((await layOutPages(bytes, { now: NOW })).pages.length).toBeGreaterThan(1);
});

test('nested loops that write nothing are refused', async () => {
  const rows = ['$FOREACH', '$FOREACH', '$WHEN(1 > 2)', 'a', '$END', '$END', '$END'];
  const over = (count: number) =>
    fill(
      rows.map((text) => [text]),
      Array(count).fill({}),
    );
  expect((await over(9)).rows).toEqual([]);
  await expect(over(10)).rejects.toMatchObject(refusal('too-many-passes'));
});

test("validations past Excel's limit are dropped, with a problem", async () => {
  const rules = ['A3', 'B3', 'C3'].map((cell) => `<dataValidation sqref="${cell}"/>`);
  const after = `<dataValidations count="3">${rules.join('')}</dataValidations>`;
  const { sheet, problems } = await fill({ rows: LINES, after });
  expect(sheet.attributes('dataValidation', 'sqref')).toEqual(['A2:A4', 'B2:B4']);
  expect(sheet.attributes('dataValidations', 'count')).toEqual(['2']);
  expect(problems).toEqual(['too-many-validations']);
});

test('the unpacked size is counted, whatever the headers say', async () => {
  const zip = new JSZip().file('big.bin', Buffer.alloc(0x123456));
  const bytes = await zip.generateAsync({ type: 'nodebuffer', compression: 'DEFLATE' });
  bytes.writeUInt32LE(100, bytes.lastIndexOf(Buffer.from('56341200', 'hex')));
  await expect(compileTemplate(bytes)).rejects.toMatchObject(refusal('template-too-large'));
});
