import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { shippedFonts } from '../../src/cli/shipped-fonts.ts';
import { type FillSettings, makeContents } from '../../src/jobs/filling/contents.ts';
import { printToPdf } from '../../src/jobs/filling/pdf.ts';
import { type CompiledTemplate, compileWorkbook } from '../../src/render/template.ts';

// The files of a batch share parts, rows, glyphs and pictures. None of that may show in a file.

const EXAMPLES = join(__dirname, '../../examples');
const example = (name: string) => readFileSync(join(EXAMPLES, name));
const digest = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');

function sampleOf(name: string, format: 'xlsx' | 'pdf') {
  const { record, records, files, now, ...rest } = JSON.parse(example(`${name}.json`).toString());
  const settings: FillSettings = {
    format,
    shippedFonts,
    data: { ...rest, now: new Date(now) },
    loadFile: async ({ fileKey }) => example(files[fileKey]),
  };
  return {
    records: records ?? [record],
    settings,
    compile: () => compileWorkbook(example(`${name}.xlsx`)),
  };
}

async function make(template: CompiledTemplate, records: never[], settings: FillSettings) {
  const order = { name: '見本', documents: [{ template, records }], knownProblems: [] };
  const { documents, pdf } = await makeContents(order, settings, {});
  return { workbook: documents[0]!.workbook, pagination: documents[0]!.pagination, pdf };
}

const outcomeOf = ({ workbook, pdf }: Awaited<ReturnType<typeof make>>) => [
  digest(workbook),
  pdf && digest(pdf.bytes),
  pdf?.notices,
];

/** Other lengths, a fraction that a conditional format shows, a missing glyph, and a problem. */
function invoices(record: any): never[] {
  const lines = record.明細.value;
  const changed = (values: Record<string, unknown>) => ({
    ...record,
    ...Object.fromEntries(
      Object.entries(values).map(([code, value]) => [code, { ...record[code], value }]),
    ),
  });
  const half = { value: { ...lines[0].value, 数量: { type: 'NUMBER', value: '0.5' } } };
  return [
    record,
    changed({ 顧客名: '架空商店😀', 明細: [half] }),
    changed({ 顧客名: '<row r="9">', 明細: Array(5).fill(lines).flat() }),
    changed({ 明細: [], 備考: '' }),
    { ...record, 件名: undefined },
    changed({ 請求番号: 'INV-2' }),
    record,
  ] as never[];
}

test.each(['xlsx', 'pdf'] as const)('each %s of a batch is the file made alone', async (format) => {
  const { records, settings, compile } = sampleOf('invoice', format);
  const all = invoices(records[0]);
  const alone = [];
  for (const record of all) alone.push(outcomeOf(await make(await compile(), [record], settings)));
  expect(new Set(alone.map(String)).size).toBe(all.length - 1);

  const template = await compile();
  const inTurn = [];
  for (const record of all) inTurn.push(outcomeOf(await make(template, [record], settings)));
  expect(inTurn).toEqual(alone);

  const other = await compile();
  const atOnce = await Promise.all(all.map((record) => make(other, [record], settings)));
  expect(atOnce.map(outcomeOf)).toEqual(alone);
});

test('one template serves both formats, and other fonts, in turn', async () => {
  const { records, settings, compile } = sampleOf('invoice', 'pdf');
  const template = await compile();
  const changes = [
    {},
    { format: 'xlsx' },
    { shippedFonts: undefined },
    { font: shippedFonts('mincho') },
  ] as const;
  for (const change of changes) {
    const own = { ...settings, ...change };
    expect(outcomeOf(await make(template, records, own))).toEqual(
      outcomeOf(await make(await compile(), records, own)),
    );
  }
});

const NAMES = readdirSync(EXAMPLES).flatMap((name) => /^(.*)\.json$/.exec(name)?.[1] ?? []);

test.each(NAMES)('the PDF of %s is that of its saved workbook', async (name) => {
  const { records, settings, compile } = sampleOf(name, 'pdf');
  const template = await compile();
  const { pdf } = await make(template, records, settings);
  const saved = await make(template, records, { ...settings, format: 'xlsx' });
  const { now, timeZone } = settings.data;
  const converted = await printToPdf('見本', [saved], { now, timeZone, shippedFonts });
  expect([digest(pdf!.bytes), pdf!.notices]).toEqual([digest(converted.bytes), converted.notices]);
});
