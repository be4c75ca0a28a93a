import JSZip from 'jszip';
import { blankInvoice } from '../../examples/templates/blank-invoice.ts';
import { applyEdits } from '../../src/design/apply-edits.ts';
import type { DisplayStyle } from '../../src/design/edit.ts';
import { textToKeep } from '../../src/design/guesses.ts';
import { readForm, readSheets } from '../../src/design/read-form.ts';
import { buildTemplate, NS, STYLE } from '../render/build-template.ts';
import { readOutput } from '../render/support.ts';
import { field } from '../support/records.ts';
import { validationErrors } from '../support/validator.ts';
import { FIELDS } from './fields.ts';
import { design, show } from './support.ts';

const RECORD = {
  客: '架空商事',
  日: field('DATE', '2026-04-05'),
  額: 12500,
  担当: field('USER_SELECT', [{ code: 'hanako', name: '見本 花子' }]),
};
const BLANK = { 客: '', 日: field('DATE', null), 額: field('NUMBER', '') };
const clear = (cell: string) => ({ kind: 'clear', sheet: 'S', cell }) as const;
const printed = async (bytes: Uint8Array) => (await readForm(bytes)).sheets[0]!.cellAt(1, 1)!.text;

describe('reading a form', () => {
  it('gives each box once, with what it shows and the lines round it', async () => {
    const { at, sheet } = await design(await blankInvoice());
    expect(sheet.area).toEqual({ top: 1, left: 1, bottom: 26, right: 6 });
    expect(at('B3')).toMatchObject({ address: 'A3', holds: 'constant', bold: true, fontSize: 14 });
    expect(at('C10')).toMatchObject({ holds: 'formula', formula: 'F23', text: '¥1,100' });
    expect(at('C8')).toMatchObject({ holds: 'nothing', formatKind: 'date' });
    expect(at('D8').borders).toEqual({ top: false, left: true, bottom: false, right: false });
    expect(sheet.cells.filter(({ area }) => area.top === 13)).toHaveLength(5);
  });

  it('tells its own commands from any other, and from dollars', async () => {
    const cells = ['No. $(客)', '${額 * 2}', '$(客)$(客)', '$FOREACH(明細)', '$END', '$100', '$'];
    const { sheet } = await design([cells]);
    expect(sheet.cells.map(({ holds }) => holds).join(' ')).toBe(
      'field command command command command constant constant',
    );
    expect(sheet.loops).toEqual([
      { top: 1, bottom: 1, rowsPerLine: 1, source: '明細', isRuled: false },
    ]);
  });

  it('reads only the start of a sheet that is no form', async () => {
    const { sheet } = await design(Array.from({ length: 450 }, () => ['x']));
    expect(sheet).toMatchObject({ isCut: true, area: { bottom: 400 } });
  });
});

describe('showing a field', () => {
  const SHOWN: [string, DisplayStyle, string][] = [
    ['日', 'date-kanji', '2026年4月5日'],
    ['日', 'date-weekday', '2026年4月5日(日)'],
    ['日', 'date-era', '令和8年4月5日'],
    ['日', 'date-slashes', '2026/04/05'],
    ['日', 'date-hyphens', '2026-04-05'],
    ['日', 'year-month', '2026年4月'],
    ['日', 'year', '2026'],
    ['日', 'era-year', '8'],
    ['日', 'month', '4'],
    ['日', 'day', '5'],
    ['額', 'thousands', '12,500'],
    ['額', 'yen-sign', '¥12,500'],
    ['額', 'yen-word', '12,500円'],
    ['担当', 'value', '見本 花子'],
  ];

  it.each(SHOWN)(
    '%s as %s is %s, alone, read by a formula or in text',
    async (code, display, text) => {
      for (const [form, after] of [
        [['x'], ''],
        [['x', '=A1'], ''],
        [['x'], ' まで'],
      ] as const) {
        const { at, fill } = await design([[...form]], show('A1', code, { display, after }));
        expect(at('A1').shown).toEqual({ field: code, display, before: '', after });
        expect(await printed((await fill(RECORD)).bytes)).toBe(text + after);
        expect(await printed((await fill(BLANK)).bytes)).toBe(after);
      }
    },
  );

  it('keeps an amount and a date as numbers for the formulas that read them', async () => {
    const { fill, bytes } = await design(
      [['x', 'x', '=SUM(A1)', '=B1+1']],
      show('A1', '額', { display: 'yen-sign' }),
      show('B1', '日', { display: 'date-era' }),
    );
    expect((await fill(RECORD)).rows).toEqual([[12500, 46117, 12500, 46118]]);
    expect(validationErrors(bytes)).toEqual([]);
  });

  it('says so when text round an amount hides it from a total', async () => {
    const { pitfalls } = await design([['x', '=SUM(A1)']], show('A1', '額', { after: '円' }));
    expect(pitfalls).toEqual(['A1 text-in-formula']);
  });

  it('wraps a text area in a merged box, but not in a single cell, from which it runs on', async () => {
    const edits = ['B13', 'A5'].map((cell) => show(cell, '記', {}, '請求書'));
    const { grid } = (await readSheets((await design(await blankInvoice(), ...edits)).bytes))[0]!;
    expect([grid.lookAt(13, 2), grid.lookAt(5, 1)].map(({ alignment }) => alignment.wraps)).toEqual(
      [true, false],
    );
  });

  it('keeps text as text when it is edited again in a cell formatted for amounts', async () => {
    const first = await design(await blankInvoice(), show('D13', '客', {}, '請求書'));
    const again = show('D13', '客', { ...first.at('D13').shown, after: ' 様' }, '請求書');
    expect((await design(first.bytes, again)).at('D13').text).toBe('$(客) 様');
  });

  it('leaves a date to the format that the cell has', async () => {
    const form = [[{ value: 1, style: STYLE.date }, 'x']];
    const { file } = await design(form, show('A1', '日'), show('B1', '日'));
    expect(file.rows).toEqual([['$DATE(日)', '${TEXT(日, "yyyy/MM/dd")}']]);
  });

  it.each([
    ['US$', ''],
    ['$(額)', '$END'],
    ['', '(0)'],
    ['', '（税込）'],
    ['"<&>\\', ' _x000D_ '],
  ])('keeps %j and %j round the value as typed', async (before, after) => {
    const { at, fill } = await design([['x']], show('A1', '客', { before, after }));
    expect(at('A1').shown).toMatchObject({ before, after });
    expect((await fill(RECORD)).cells.A1).toBe(`${before}架空商事${after}`);
  });

  it.each([
    ['○○株式会社　御中', '', '　御中'],
    ['No. 0001', 'No. ', undefined],
    ['担当：山田 様', '担当：', ' 様'],
    ['10:30', '', undefined],
  ])('offers to keep the fixed part of %j', async (text, before, after) => {
    expect(textToKeep((await design([[text]])).at('A1'))).toEqual({ before, after });
  });

  it('keeps the fonts of the text that stays', async () => {
    const run = (text: string, size: number) =>
      `<r><rPr><sz val="${size}"/></rPr><t>${text}</t></r>`;
    const xml = `<is>${run('○○', 18)}${run('御中', 9)}</is>`;
    const form = [[{ attributes: 't="inlineStr"', xml }]];
    const { sheet } = (await design(form, show('A1', '客', { after: '御中' }))).file;
    expect(sheet.texts('t')).toEqual(['$(客)', '御中']);
    expect(sheet.attributes('sz', 'val')).toEqual(['18', '9']);
  });

  it("refuses a table's column outside its lines, and a place that is not there", async () => {
    await expect(design([['x']], show('A1', '品'))).rejects.toThrow('"品" cannot be used in A1');
    await expect(design([['x']], show('A1', '客', {}, 'T'))).rejects.toThrow('has no "T"');
    await expect(design([['x']], show('', '客'))).rejects.toThrow('has no ""');
  });
});

describe('the rest of the file', () => {
  it('is the very same bytes', async () => {
    const original = await blankInvoice();
    const edited = await applyEdits(original, [show('B3', '客', {}, '請求書')], FIELDS);
    const [before, after] = await Promise.all(
      [original, edited].map((each) => JSZip.loadAsync(each)),
    );
    const changed = [];
    for (const file of before!.file(/\.xml$/)) {
      const [was, is] = [await file.async('string'), await after!.file(file.name)!.async('string')];
      if (was !== is) changed.push(file.name);
    }
    expect(changed.sort()).toEqual(['[Content_Types].xml', 'xl/worksheets/sheet1.xml']);
    const [was, is] = await Promise.all([original, edited].map(readOutput));
    expect(is!.sheets[0]!.cells).toEqual({ ...was!.sheets[0]!.cells, A3: '$(客)' });
  });

  it('loses the results that were computed from a sample, on any sheet', async () => {
    const stored = (formula: string) => ({ xml: `<f>${formula}</f><v>5</v>` });
    const sheets = { S: [[5, stored('A1'), stored('2+3')]], T: [[stored('元')]] };
    const { bytes } = await design({ sheets, names: { 元: 'S!$B$1' } }, clear('A1'));
    expect((await readOutput(bytes)).sheets.map(({ cells }) => cells)).toEqual([{ C1: 5 }, {}]);
  });

  it('keeps the formulas that shared the one that goes, and drops the chain', async () => {
    const follower = { xml: '<f t="shared" si="0"/>' };
    const rows = [[{ xml: '<f t="shared" si="0" ref="A1:A3">B1*2</f>' }], [follower], [follower]];
    const parts = [
      { kind: 'calcChain', xml: `<calcChain ${NS.main}><c r="A1" i="1"/></calcChain>` },
    ];
    const { file, bytes } = await design({ sheets: { S: rows }, parts }, show('A1', '額'));
    expect(file.formulas).toEqual({ A2: 'B2*2', A3: 'B3*2' });
    expect((await readOutput(bytes)).paths.join()).not.toMatch(/calcChain/);
  });

  it('stays in place where rows and cells do not say their address', async () => {
    const edit = (xml: string) => xml.replace(/<(c|row) r="(?!C)\w+"/g, '<$1');
    const form = await buildTemplate({ sheets: { S: [['a'], ['b', null, 'c', 'd']] }, edit });
    const { file } = await design(form, show('B2', '客'), show('A4', '客'));
    expect(file.cells).toEqual({ A1: 'a', A2: 'b', B2: '$(客)', C2: 'c', D2: 'd', A4: '$(客)' });
  });

  it("refuses what would make Excel repair it: a table's header, or part of an array", async () => {
    const table = `<table ${NS.main} id="1" name="T" displayName="T" ref="A1:A2"><tableColumns count="1"><tableColumn id="1" name="品"/></tableColumns></table>`;
    const array = { xml: '<f t="array" ref="B1:B2">A1:A2</f>' };
    const form = {
      rows: [
        ['品', array],
        ['x', 1],
      ],
      parts: [{ kind: 'table', xml: table }],
    };
    await expect(design(form, show('A1', '客'))).rejects.toThrow('A1 is in the header');
    await expect(design(form, clear('B2'))).rejects.toThrow('B2 is part of a formula');
    expect((await design(form, show('A2', '客'))).file.cells.A2).toBe('$(客)');
  });
});
