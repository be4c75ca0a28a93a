import ExcelJS from 'exceljs';
import { startIssuing } from '../jobs/marking.ts';
import { PICTURE, rowsOf, workbook } from '../jobs/support.ts';
import { describeWith, runProgram } from '../support/programs.ts';
import { at, list, number, put, read, sashikomi, text } from './support.ts';

const FROM = '--template-from 8/1/雛形/請求書.xlsx --template-from 8/1/雛形/納品書.xlsx --app 1';

/** A form with a seal, and its page numbers in the footer. */
async function form(title: string, pages: number) {
  const book = new ExcelJS.Workbook();
  const sheet = book.addWorksheet(title, { headerFooter: { oddFooter: '&C&P/&N' } });
  for (let page = 1; page <= pages; page++) {
    const row = sheet.addRow([title, '$(name)']);
    if (page < pages) row.addPageBreak();
  }
  sheet.addImage(book.addImage({ buffer: PICTURE as any, extension: 'png' }), 'D1:D1');
  return put(`${title}.xlsx`, new Uint8Array(await book.xlsx.writeBuffer()));
}

async function fromData(...flags: string[]) {
  const records = [
    ['Ash', 10],
    ['Elm', 0],
    ['Oak', 5],
  ].map(([name, paid]) => ({ name: text(name), paid: number(paid) }));
  const templates = [await form('Bill', 2), await form('Paid', 1)];
  return sashikomi(['render', ...templates, '--data', put('d.json', { records }), ...flags]);
}

async function office() {
  const started = await startIssuing();
  const env = {
    KINTONE_BASE_URL: started.kintone.url,
    KINTONE_USERNAME: 'admin',
    KINTONE_PASSWORD: 'admin',
  };
  const run = (line: string, ...args: string[]) =>
    sashikomi(['render', ...line.split(' '), ...args], { env });
  const names = (id: number) => started.kintone.files(1, id, '帳票').map(({ name }) => name);
  return { ...started, run, names };
}

describeWith('pdftotext', 'a set in one PDF', () => {
  test('is in record order, and each document counts its own pages', async () => {
    expect(await fromData('--when', '2=paid > 0', '-o', at('set.pdf'))).toMatchObject({
      status: 0,
      stderr: '',
    });
    const pages = runProgram('pdftotext', ['-layout', at('set.pdf'), '-']).split('\f');
    expect(pages.slice(0, -1).map((page) => page.trim().replace(/\s+/g, ' '))).toEqual([
      ...['Bill Ash 1/2', 'Bill Ash 2/2', 'Paid Ash 1/1'],
      ...['Bill Elm 1/2', 'Bill Elm 2/2'],
      ...['Bill Oak 1/2', 'Bill Oak 2/2', 'Paid Oak 1/1'],
    ]);
    // The seal and the font are stored once.
    const pdf = read('set.pdf').toString('latin1');
    expect([pdf.match(/\/I\d+ \d+ 0 R/g)?.length, pdf.match(/\/FontFile/g)?.length]).toEqual([
      1, 1,
    ]);
  });
});

test('separate files are named after their templates', async () => {
  await fromData('--when', '2=paid > 5', '--per-record', '--file-name', '$(name)', '-o', at('out'));
  expect(list('out')).toEqual(['Bill_Ash.xlsx', 'Bill_Elm.xlsx', 'Bill_Oak.xlsx', 'Paid_Ash.xlsx']);
});

test('without --per-record, each template gets all the records that meet its condition', async () => {
  const { run } = await office();
  expect((await run(`${FROM} --id 3,1,2 --when 2=金額>100 -o`, at('out'))).status).toBe(0);
  const ids = async (name: string) =>
    (await rowsOf(read(`out/${name}.xlsx`))).map((row) => String(row[1]));
  expect([await ids('請求書'), await ids('納品書')]).toEqual([
    ['3', '1', '2'],
    ['3', '2'],
  ]);
});

test("a record's files and marks are one update, and one that no template takes is left alone", async () => {
  const { kintone, run, names, valuesOf } = await office();
  const conditions = '--when 1=金額>100 --when 2=金額>200';
  expect(
    (await run(`${FROM} --id 1,2,3 ${conditions} --save-to 帳票 --set 回数=回数+1`)).status,
  ).toBe(0);
  expect([1, 2, 3].map(names)).toEqual([[], ['請求書_2.xlsx'], ['請求書_3.xlsx', '納品書_3.xlsx']]);
  expect([valuesOf('回数').map(Number), kintone.requests('PUT record').length]).toEqual([
    [0, 1, 1],
    2,
  ]);
});

test('a file that fails to upload keeps the rest of its set off the record', async () => {
  const { kintone, run, names } = await office();
  kintone.inject('POST file', 'expired-login', { skip: 1 });
  expect([(await run(`${FROM} --id 1 --save-to 帳票`)).status, names(1)]).toEqual([2, []]);
});

test('a problem names its template', async () => {
  const { run } = await office();
  const [good, bad] = [
    put('a.xlsx', await workbook(['$(金額)'])),
    put('b.xlsx', await workbook(['$(無い)'])),
  ];
  const { status, stderr } = await run('--app 1 --id 1 -o', at('set.pdf'), good, bad);
  expect([status, stderr]).toEqual([1, expect.stringContaining('[b.xlsx]Sheet1')]);
});

test.each([
  [['-o', 'all.xlsx'], 'a folder or a .zip'],
  [['--when', '3=paid > 0', '-o', 'all.pdf'], 'only 2 were given'],
  [['--when', 'paid > 0', '-o', 'all.pdf'], 'NUMBER=EXPRESSION'],
  [['--when', '2=payd > 0', '-o', 'all.pdf'], 'payd'],
])('%j is refused', async (flags, words) => {
  expect(await fromData(...flags.slice(0, -1), at(flags.at(-1)!))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(words),
  });
});
