import { applyEdits } from '../../../src/design/apply-edits.ts';
import { readSheets } from '../../../src/design/read-form.ts';
import { compileTemplate } from '../../../src/index.ts';
import {
  clearSelection,
  placeField,
} from '../../../src/plugin/settings-screen/designer/actions.ts';
import { singleCell, step } from '../../../src/plugin/settings-screen/designer/selection.ts';
import { DesignerState } from '../../../src/plugin/settings-screen/designer/state.ts';
import { loop } from '../../design/support.ts';
import { buildTemplate } from '../../render/build-template.ts';
import { bookOf, NOW, readOutput } from '../../render/support.ts';
import { field, record } from '../../support/records.ts';

const text = (label: string) => ({ type: 'SINGLE_LINE_TEXT', label });
const columns = { name: text('Deal') };
const fields = {
  name: text('Customer'),
  deals: { type: 'REFERENCE_TABLE', label: 'Deals', fields: columns },
};

beforeAll(() =>
  Object.assign(globalThis, { kintone: { getLoginUser: () => ({ language: 'en' }) } }),
);

async function open(form: Parameters<typeof bookOf>[0], ...edits: ReturnType<typeof loop>[]) {
  const original = await applyEdits(await buildTemplate(bookOf(form)), edits, fields);
  const bench = await DesignerState.open({ original, fields, check: async () => [] });
  const entry = (label: string) =>
    bench.groups.flatMap(({ entries }) => entries).find((each) => each.label === label)!;
  return { bench, original, entry };
}

test("related records fill the lines, and a record's field of the same code is kept out of them", async () => {
  const { bench, entry } = await open([['a'], [], []], loop(2, 3, {}, { source: 'deals' }));
  expect(await placeField(bench, entry('Deal'))).toBe(false);
  expect(bench.refusal?.code).toBe('belongs-in-lines');
  await placeField(bench, entry('Customer'));
  bench.select(singleCell({ row: 3, column: 1 }));
  await placeField(bench, entry('Customer'));
  expect(bench.refusal?.code).toBe('hidden-by-column');
  await placeField(bench, entry('Deal'));

  const deals = field('REFERENCE_TABLE', [record({ name: 'First' })], { fields: columns });
  const template = await compileTemplate(bench.snapshot.bytes);
  const { bytes } = await template.render({
    records: [record({ name: 'Example Ltd', deals })],
    now: NOW,
  });
  expect((await readOutput(bytes)).sheets[0]!.rows).toEqual([['Example Ltd'], ['First'], []]);
});

test('quick actions keep their cells, and undoing them all gives the very file that came in', async () => {
  const { bench, entry, original } = await open([['a', 'b']]);
  void placeField(bench, entry('Customer'));
  bench.select(singleCell({ row: 1, column: 2 }));
  clearSelection(bench);
  await bench.settled();
  expect(bench.sheet.cells.map(({ text }) => text)).toEqual(['$(name)']);
  await Promise.all([bench.undo(), bench.undo(), bench.undo()]);
  expect(bench.snapshot.bytes).toBe(original);
  await bench.redo();
  expect(bench.sheet.cells.map(({ text }) => text)).toEqual(['$(name)', 'b']);
});

test('clearing a range spares formulas and commands that were written in Excel', async () => {
  const { bench } = await open([['a', '=1+1', '${1 + 1}', '$(name)']]);
  bench.select({ active: { row: 1, column: 1 }, corner: { row: 1, column: 4 } });
  clearSelection(bench);
  await bench.settled();
  expect(bench.sheet.cells.map(({ holds }) => holds)).toEqual(['nothing', 'formula', 'command']);
});

test('an arrow key passes over a merged area and a hidden row, and stops at the edge', async () => {
  const after = '<mergeCells><mergeCell ref="A1:A2"/></mergeCells>';
  const form = { rows: [['a'], [], [], ['b']], rowAttributes: { 3: 'hidden="1"' }, after };
  const [sheet] = await readSheets(await buildTemplate(bookOf(form)));
  const start = { row: 1, column: 1 };
  expect([step(sheet!, start, 1, 0), step(sheet!, start, 0, -1)]).toEqual([
    { row: 4, column: 1 },
    start,
  ]);
});
