import { chmodSync, linkSync, lstatSync, mkdirSync, statSync, symlinkSync } from 'node:fs';
import fs from 'node:fs/promises';
import { axes, chartSpace, chartWorkbook, plot } from '../print/support/charts.ts';
import JSZip from 'jszip';
import { readWorkbook, rowsOf, workbook } from '../jobs/support.ts';
import { describeWith, runProgram } from '../support/programs.ts';
import { at, list, number, put, read, sashikomi, text } from './support.ts';

const RECORDS = [
  { 顧客名: text('見本商事'), 金額: number('1200') },
  { 顧客名: text('見本/工業'), 金額: number('-5') },
];

beforeEach(async () => {
  put('t.xlsx', await workbook(['$FOREACH'], ['$(顧客名)', '$(金額)'], ['$END']));
  put('d.json', { records: RECORDS });
});
afterEach(() => jest.restoreAllMocks());

const render = (output: string, ...more: string[]) =>
  sashikomi(['render', at('t.xlsx'), '--data', at('d.json'), '-o', at(output), ...more]);

test('status 0: the workbook is written, and nothing is said', async () => {
  expect(await render('out.xlsx')).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(await rowsOf(read('out.xlsx'))).toEqual([
    ['見本商事', 1200],
    ['見本/工業', -5],
  ]);
  expect(list()).toEqual(['d.json', 'out.xlsx', 't.xlsx']);
});

test('status 1: the workbook is written, and each problem is said with its cell', async () => {
  put('t.xlsx', await workbook(['$(顧客)', '$(金額)']));
  expect(await render('out.xlsx', '--lang', 'ja')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^Sheet1!A1 \$\(顧客\): .*顧客名.*\n$/),
  });
  expect(await rowsOf(read('out.xlsx'))).toEqual([[null, 1200]]);
});

test('--no-problem-sheet leaves out the sheet, but neither the messages nor the status', async () => {
  put('t.xlsx', await workbook(['$FOREACH'], ['$(顧客)'], ['$END']));
  const sheets = async () =>
    (await readWorkbook(read('out.xlsx'))).worksheets.map(({ name }) => name);
  const listed = await render('out.xlsx');
  expect([listed.status, await sheets()]).toEqual([1, ['Sheet1', 'Problems']]);
  expect(await render('out.xlsx', '--no-problem-sheet')).toEqual(listed);
  expect(await sheets()).toEqual(['Sheet1']);
});

test('formulas without a result get one note, and leave the status at 0', async () => {
  const formula = { formula: 'NOSUCH(1)' };
  put('t.xlsx', await workbook(['$(金額)', formula, formula, formula, formula]));
  const { status, stderr } = await render('out', '--per-record');
  expect([status, ...stderr.split('\n')]).toEqual([
    0,
    expect.stringMatching(
      /^Note: .*Sheet1!B1, Sheet1!C1, Sheet1!D1 and 1 more.*previews will lack/,
    ),
    '2 of 2 records done.',
    '',
  ]);
});

test('--per-group makes a file for each value, from a data file too', async () => {
  put('d.json', { records: [...RECORDS, { 顧客名: text('見本商事'), 金額: number('34') }] });
  const flags = ['--per-group', '顧客名', '--file-name', '$($key)_${SUM(金額)}'];
  expect(await render('out', ...flags)).toMatchObject({
    status: 0,
    stderr: '3 of 3 records done.\n',
  });
  expect(list('out')).toEqual(['見本_工業_-5.xlsx', '見本商事_1234.xlsx']);
  expect((await rowsOf(read('out/見本商事_1234.xlsx'))).map(([, amount]) => amount)).toEqual([
    1200, 34,
  ]);
  expect((await render('out.xlsx', ...flags)).stderr).toContain(
    'With --per-group, the output must be',
  );
});

test("a record's text cannot drive the terminal", async () => {
  put('t.xlsx', await workbook(['$NUM(a)']));
  put('d.json', { record: { a: text('x\x1b[2J\ny') } });
  expect((await render('out.xlsx')).stderr).toMatch(/^\P{Cc}+\n$/u);
});

test.each([
  ['t.xlsx', 'not a workbook', 't.xlsx'],
  ['d.json', '{', 'line 1'],
])('status 2: with a bad %s, the old output stays', async (name, content, word) => {
  put(name, content);
  put('out.xlsx', 'old');
  expect(await render('out.xlsx')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(word),
  });
  expect(String(read('out.xlsx'))).toBe('old');
});

describe('the output', () => {
  test('is never the template or the data, under any name', async () => {
    const before = [read('t.xlsx'), read('d.json')];
    symlinkSync(at('t.xlsx'), at('soft.xlsx'));
    linkSync(at('d.json'), at('hard.xlsx'));
    const runs = [
      ['t.xlsx'],
      ['soft.xlsx'],
      ['hard.xlsx'],
      ['.', '--per-record', '--file-name', 't'],
    ];
    for (const [output, ...more] of runs) {
      expect(await render(output!, ...more)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('same file'),
      });
    }
    expect([read('t.xlsx'), read('d.json')]).toEqual(before);
    expect(list()).toHaveLength(4);
  });

  test('is whole or not there when the disk fills up', async () => {
    put('out.xlsx', 'old');
    const file = await fs.open(at('t.xlsx'));
    await file.close();
    jest.spyOn(Object.getPrototypeOf(file), 'writeFile').mockRejectedValue({ code: 'ENOSPC' });
    expect(await render('out.xlsx')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('disk is full'),
    });
    expect([String(read('out.xlsx')), list()]).toEqual(['old', ['d.json', 'out.xlsx', 't.xlsx']]);
  });

  test('keeps the link and the permissions of the file that it replaces', async () => {
    chmodSync(put('real.xlsx', 'old'), 0o600);
    symlinkSync(at('real.xlsx'), at('out.xlsx'));
    await render('out.xlsx');
    expect([
      lstatSync(at('out.xlsx')).isSymbolicLink(),
      statSync(at('real.xlsx')).mode & 0o777,
    ]).toEqual([true, 0o600]);
    expect(await rowsOf(read('real.xlsx'))).toHaveLength(2);
  });

  test.each([
    ['gone/out.xlsx', 'no such file or folder'],
    ['folder.xlsx', 'not a file'],
  ])('%s is refused', async (output, words) => {
    mkdirSync(at('folder.xlsx'));
    expect(await render(output)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(words),
    });
  });
});

test('a file per record goes into a folder or a zip', async () => {
  expect(await render('a/b', '--per-record', '--file-name', '$(顧客名)')).toMatchObject({
    status: 0,
    stderr: '2 of 2 records done.\n',
  });
  expect(list('a/b')).toEqual(['見本_工業.xlsx', '見本商事.xlsx']);
  expect(await rowsOf(read('a/b/見本_工業.xlsx'))).toEqual([['見本/工業', -5]]);
  await render('all.zip', '--per-record');
  expect(Object.keys((await JSZip.loadAsync(read('all.zip'))).files)).toEqual([
    't_1.xlsx',
    't_2.xlsx',
  ]);
});

test('the user, the time, the zone and the pictures come from the data file and the flags', async () => {
  put(
    't.xlsx',
    await workbook(['$($gusuku.meta.loginuser.name)', '${TEXT(NOW(), "H:mm")}', '$IMG(印)(0)']),
  );
  put('d.json', {
    record: { 印: { type: 'FILE', value: [{ fileKey: 'k', name: '印.png' }] } },
    user: { name: '見本 花子' },
    now: '2026-04-05T06:31:00Z',
    files: { k: `${process.cwd()}/examples/pictures/seal.png` },
  });
  expect((await render('out.xlsx', '--time-zone', 'Asia/Bangkok')).stderr).toBe('');
  expect((await rowsOf(read('out.xlsx')))[0]!.slice(0, 2)).toEqual(['見本 花子', '13:31']);
  expect((await readWorkbook(read('out.xlsx'))).worksheets[0]!.getImages()).toHaveLength(1);
});

describeWith('pdftotext', 'a PDF', () => {
  test('is chosen by the extension', async () => {
    expect(await render('out.PDF')).toMatchObject({ status: 0, stderr: '' });
    expect(runProgram('pdftotext', ['-layout', at('out.PDF'), '-'])).toMatch(/見本商事\s*1200/);
  });

  test.each([
    ['4月分 $(x).v2.pdf', '4月分 $(x).v2'],
    ['請求.pdf', '請求'],
  ])('has the name of %s as its title', async (name, title) => {
    await render(name);
    expect(runProgram('pdftotext', ['-htmlmeta', at(name), '-'])).toContain(
      `<title>${title}</title>`,
    );
  });

  test('is not written with a font that cannot be read', async () => {
    expect(await render('out.pdf', '--font', at('d.json'))).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/font/i),
    });
    expect(list()).toHaveLength(2);
  });

  test('says what it leaves out', async () => {
    put('surface.xlsx', await chartWorkbook([], chartSpace(plot('surface', '') + axes())));
    const args = ['render', at('surface.xlsx'), '--data', at('d.json'), '-o', at('out.pdf')];
    expect(await sashikomi(args)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/chart/i),
    });
  });
});

describe('check', () => {
  const check = () => sashikomi(['check', at('t.xlsx'), '--data', at('d.json')]);

  test('passes a sound template', async () => {
    expect(await check()).toMatchObject({ status: 0, stderr: 't.xlsx: no problems found.\n' });
  });

  test('looks into tables and related records, also where no record would reach', async () => {
    const 表 = { type: 'SUBTABLE', value: [{ value: { 品: text('x') } }] };
    put('d.json', {
      record: { 表, 関連: { type: 'REFERENCE_TABLE', value: [{ 額: number('1') }] } },
    });
    put(
      't.xlsx',
      await workbook(
        ['$FOREACH(表)(5..6)'],
        ['$(品)', '$(無)'],
        ['$END'],
        ['$FOREACH(関連)'],
        ['$(額)', '$(無)'],
        ['$END'],
      ),
    );
    const { status, stderr } = await check();
    expect([status, stderr.match(/^Sheet1!\w+|\d problems/gm)]).toEqual([
      1,
      ['Sheet1!B2', 'Sheet1!B5', '2 problems'],
    ]);
  });
});
