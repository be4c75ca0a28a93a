import { dropProblemSheets } from '../../src/jobs/filling/fill.ts';
import { makeFiles } from '../../src/jobs/make.ts';
import { describeProgress, type Progress } from '../../src/jobs/progress.ts';
import * as engine from '../../src/render/template.ts';
import { causeOf, fields, times } from '../kintone/support.ts';
import { given, job, PICTURE, readWorkbook, rowsOf, startOffice, stored } from './support.ts';

jest.mock('../../src/render/template.ts', () => {
  const actual = jest.requireActual('../../src/render/template.ts');
  return { ...actual, compileWorkbook: jest.fn(actual.compileWorkbook) };
});

const LIST = [['$FOREACH'], ['$(顧客)', '$(金額)'], ['$END']];

test("one workbook holds all the records in the view's order, and only its fields are fetched", async () => {
  const { kintone, connection } = await startOffice();
  const selection = { query: '金額 > 100 order by 金額 desc' };
  const { files } = await makeFiles(connection, job({ selection, template: await given(...LIST) }));
  expect(files).toMatchObject([{ name: '請求書.xlsx', recordIds: ['3', '2'], problems: [] }]);
  expect(await rowsOf(files[0]!.bytes)).toEqual([
    ['見本1', 300],
    ['見本0', 200],
  ]);
  expect(kintone.requests().map(({ api }) => api)).toEqual(['app/form/fields', 'records']);
  expect(new Set(kintone.requests('records')[0]!.params.fields as string[])).toEqual(
    new Set(['$id', '$revision', '顧客', '金額']),
  );
});

test('500 invoices take one fetch and one compile of the template, and batches of the rest', async () => {
  const { kintone, connection } = await startOffice(500);
  const data = (
    await given(['$(金額)', '${a_p.顧客.b_p.名}'], ['$FOREACH(入金)'], ['$(額)'], ['$END'])
  ).bytes;
  kintone.editRecord(8, 1, fields({ 雛形: [{ name: '請求書.xlsx', data }] }));
  jest.mocked(engine.compileWorkbook).mockClear();

  const { files } = await makeFiles(connection, job({ perRecord: true }));
  expect(files.map(({ name }) => name)).toEqual(times(500, (id) => `請求書_${id}.xlsx`));
  expect(await rowsOf(files[436]!.bytes)).toEqual([[43700, '見本1'], [437]]);
  expect(engine.compileWorkbook).toHaveBeenCalledTimes(1);
  const count = (api: string) => kintone.requests(api).length;
  expect(['app/form/fields', 'record', 'file', 'records', '*'].map(count)).toEqual([
    3, 1, 1, 5, 10,
  ]);
});

test('the template is fetched while the form is still on its way', async () => {
  const { kintone, connection } = await startOffice(1);
  const form = kintone.hold('app/form/fields');
  const template = kintone.hold('GET file');
  const making = makeFiles(connection, job({}));
  await Promise.all([form.reached, template.reached]);
  form.release();
  template.release();
  expect((await making).files).toHaveLength(1);
});

test("when both fail, the app's failure is reported before the template's", async () => {
  const { kintone, connection } = await startOffice(1);
  kintone.deleteRecord(8, 1);
  kintone.inject('app/form/fields', { delayMs: 50 });
  expect((await causeOf(makeFiles(connection, job({ appId: '99' })))).code).toBe('app-not-found');
});

test('file names take commands, with fields that the template does not use', async () => {
  const { kintone, connection } = await startOffice(2);
  kintone.editRecord(1, 2, fields({ 備考: '../A:B' }));
  const fileName = '$(備考)_${TEXT(NOW(), "yyyyMMdd-HH")}.xlsx';
  const { files } = await makeFiles(
    connection,
    job({ perRecord: true, fileName, timeZone: 'UTC' }),
  );
  expect(files.map(({ name }) => name)).toEqual([
    '備考1_20260405-06.xlsx',
    '_A_B_20260405-06.xlsx',
  ]);
});

test('a field that the user may not view is named, and so is one that was deleted', async () => {
  const { kintone, connection } = await startOffice(1);
  kintone.deny(1, { viewFields: ['顧客'] });
  const [hidden] = (await makeFiles(connection, job({}))).files;
  expect(await rowsOf(hidden!.bytes)).toEqual([['請求', null, 100]]);
  expect(hidden!.problems).toMatchObject([{ code: 'field-hidden', recordIds: ['1'] }]);
  const list = (await readWorkbook(hidden!.bytes)).worksheets[1]!;
  expect(list.getCell('D2').text).toContain('顧客');

  kintone.app(1).denials.length = 0;
  kintone.deleteField(1, '金額');
  const [deleted] = (await makeFiles(connection, job({}))).files;
  expect(deleted!.problems).toMatchObject([{ cell: 'C1', written: '$(金額)' }]);
});

test('a hidden field is a problem only of the files that show it', async () => {
  const { kintone, connection } = await startOffice(4);
  kintone.deny(1, { viewFields: ['備考'], onRecords: ['1', '2'] });
  const choices = [{ value: '請求', template: stored('請求書.xlsx') }];
  const template = {
    kind: 'by-value',
    field: '種類',
    choices,
    otherwise: stored('見積書.xlsx'),
  } as const;
  const { files } = await makeFiles(connection, job({ template, perRecord: true }));
  expect(files.map(({ problems }) => problems.length)).toEqual([0, 1, 0, 0]);
});

test('a hidden field never decides the condition', async () => {
  const { kintone, connection } = await startOffice(2);
  kintone.deny(1, { viewFields: ['種類'], onRecords: ['2'] });
  const condition = '種類 != "見積"';
  expect(await makeFiles(connection, job({ condition, perRecord: true }))).toMatchObject({
    files: [{ recordIds: ['1'], problems: [] }],
    failed: [{ recordId: '2', cause: { code: 'field-hidden' } }],
  });
  expect((await causeOf(makeFiles(connection, job({ condition })))).code).toBe('field-hidden');
});

test('only the files with a sheet of problems are made again without it', async () => {
  const { kintone, connection } = await startOffice(2);
  kintone.deny(1, { viewFields: ['顧客'], onRecords: ['2'] });
  const { files } = await makeFiles(connection, job({ perRecord: true }));
  const [whole, bare] = await dropProblemSheets(files);
  expect(whole).toBe(files[0]);
  expect(bare).toMatchObject({ name: files[1]!.name, problems: files[1]!.problems });
  expect((await readWorkbook(bare!.bytes)).worksheets.map(({ name }) => name)).toEqual(['Sheet1']);
});

test('related records that the user may not view are named as a problem of the run', async () => {
  const { kintone, connection } = await startOffice(1);
  kintone.deny(2, { app: ['view', 'add', 'admin'] });
  const template = await given(['$(金額)'], ['$FOREACH(入金)'], ['$(額)'], ['$END']);
  const { files, problems } = await makeFiles(connection, job({ template }));
  expect(await rowsOf(files[0]!.bytes)).toEqual([[100]]);
  expect(problems.map(({ code }) => code)).toEqual(['other-app-unreadable']);
});

test('a deleted record is listed as failed, and those that miss the condition as skipped', async () => {
  const { connection } = await startOffice();
  const selection = { ids: ['3', '9', '2', '1'] };
  const batch = await makeFiles(
    connection,
    job({ selection, perRecord: true, condition: '種類 == "請求"' }),
  );
  expect(batch).toMatchObject({
    files: [{ recordIds: ['3'] }, { recordIds: ['1'] }],
    failed: [{ recordId: '9', cause: { code: 'record-not-found' } }],
    skipped: ['2'],
  });
});

test.each([
  ['record-not-found', { selection: { ids: ['9'] } }],
  ['no-records', { selection: { query: '金額 < 0' }, perRecord: true }],
  ['no-records', { condition: '金額 < 0' }],
  ['unknown-field', { condition: '消えた > 0' }],
  ['app-not-found', { appId: '99' }],
])('is refused with %s', async (code, more) => {
  const { connection } = await startOffice();
  expect((await causeOf(makeFiles(connection, job(more)))).code).toBe(code);
});

test('a list that nothing matches is still made', async () => {
  const { connection } = await startOffice();
  const template = await given(['題'], ...LIST);
  const { files } = await makeFiles(
    connection,
    job({ template, selection: { query: '金額 < 0' } }),
  );
  expect(await rowsOf(files[0]!.bytes)).toEqual([['題']]);
});

describe('pictures', () => {
  const withPictures = async () => {
    const office = await startOffice(4);
    const 帳票 = [{ name: 'p.png', data: PICTURE }];
    for (const id of [1, 2, 3, 4]) office.kintone.editRecord(1, id, fields({ 帳票 }));
    return { ...office, run: job({ perRecord: true, template: await given(['$IMG(帳票)(0)']) }) };
  };

  test('that many files share are downloaded once', async () => {
    const { kintone, connection } = await startOffice(6);
    const template = await given(['${a_p.顧客.b_p.印_jshfilename:image}']);
    const { files } = await makeFiles(connection, job({ perRecord: true, template }));
    for (const { bytes } of files)
      expect((await readWorkbook(bytes)).worksheets[0]!.getImages()).toHaveLength(1);
    expect([files.length, kintone.requests('file').length]).toEqual([6, 2]);
  });

  test('one that is gone is a problem of its file', async () => {
    const { kintone, connection, run } = await withPictures();
    kintone.domain.attachments.delete(kintone.files(1, 2, '帳票')[0]!.fileKey);
    const { files } = await makeFiles(connection, run);
    expect(files.map(({ problems }) => problems.map(({ code }) => code))).toEqual([
      [],
      ['file-not-found'],
      [],
      [],
    ]);
  });

  test('when the network drops, the files so far are kept and the rest can be retried', async () => {
    const { kintone, connection, run } = await withPictures();
    kintone.inject('file', 'drop', { skip: 2, times: Infinity });
    const { files, failed } = await makeFiles(connection, run);
    expect(files).toHaveLength(2);
    expect(failed.map(({ recordId, cause }) => `${recordId} ${cause.code}`)).toEqual([
      '3 network',
      '4 network',
    ]);
    expect(kintone.requests('file')).toHaveLength(5);

    kintone.clearFaults();
    const rest = await makeFiles(connection, {
      ...run,
      selection: { ids: failed.map(({ recordId }) => recordId) },
    });
    expect(rest).toMatchObject({ files: [{ recordIds: ['3'] }, { recordIds: ['4'] }], failed: [] });
  });
});

test('progress only goes forward, and a cancel stops the run', async () => {
  const { connection } = await startOffice(30);
  const stop = new AbortController();
  const seen: Progress[] = [];
  const onProgress = (progress: Progress) => {
    seen.push(progress);
    if (progress.stage === 'files' && progress.done >= 10) stop.abort('stop');
  };
  await expect(
    makeFiles(connection, job({ perRecord: true }), { signal: stop.signal, onProgress }),
  ).rejects.toBe('stop');
  expect([...new Set(seen.map(({ stage }) => stage))]).toEqual(['template', 'records', 'files']);
  const done = seen.filter(({ stage }) => stage === 'files').map((each) => each.done);
  expect(done).toEqual(done.toSorted((a, b) => a - b));
  expect(describeProgress(seen.at(-1)!).ja).toBe('ファイルを作成しています（10 / 30）');
});
