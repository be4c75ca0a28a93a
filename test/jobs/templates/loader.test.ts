import type { TemplateSource } from '../../../src/jobs/job.ts';
import { makeFiles } from '../../../src/jobs/make.ts';
import { checkTemplates } from '../../../src/jobs/templates/check.ts';
import { createTemplates } from '../../../src/jobs/templates/loader.ts';
import { bytesOf, causeOf, fields } from '../../kintone/support.ts';
import { given, job, rowsOf, startOffice, stored, workbook } from '../support.ts';

const attach = async (...names: string[]) =>
  Promise.all(
    names.map(async (name, index) => ({ name, data: await workbook([`${index} ${name}`]) })),
  );

const BY_KIND: TemplateSource = {
  kind: 'by-value',
  field: '種類',
  choices: [
    { value: '請求', template: stored('請求書.xlsx') },
    { value: '見積', template: stored('見積書.xlsx') },
  ],
};

describe('a template in an attachment field', () => {
  test.each([
    [['他.xlsx', '請求書.xlsx'], '1 請求書.xlsx'],
    [['請求書.xlsx', '請求書.xlsx'], '1 請求書.xlsx'],
    [['説明.pdf', '請求書 (1).xlsx', '旧.xls'], '1 請求書 (1).xlsx'],
  ])('is found after the upload of %j', async (names, chosen) => {
    const { kintone, connection } = await startOffice(1);
    kintone.editRecord(8, 1, fields({ 雛形: await attach(...names) }));
    expect(await rowsOf((await makeFiles(connection, job({}))).files[0]!.bytes)).toEqual([
      [chosen],
    ]);
  });

  test.each<[string, (kintone: any) => unknown]>([
    [
      'file-ambiguous',
      async (kintone) =>
        kintone.editRecord(8, 1, fields({ 雛形: await attach('a.xlsx', 'b.xlsx') })),
    ],
    ['file-not-attached', (kintone) => kintone.editRecord(8, 1, fields({ 雛形: [] }))],
    ['field-not-found', (kintone) => kintone.deleteField(8, '雛形')],
    ['record-not-found', (kintone) => kintone.deleteRecord(8, 1)],
    ['app-not-found', (kintone) => kintone.deleteApp(8)],
    ['no-permission', (kintone) => kintone.deny(8, { app: ['view'] })],
  ])('is named when it cannot be had: %s', async (code, damage) => {
    const { kintone, connection } = await startOffice(1);
    await damage(kintone);
    expect(await causeOf(makeFiles(connection, job({})))).toMatchObject({
      code,
      reason: { ja: expect.stringMatching(/^テンプレート「請求書.xlsx」を読み込めません。./) },
    });
  });
});

describe('a template that is gone, beside those of other buttons', () => {
  const reservedFiles = [stored('請求書.xlsx'), stored('見積書.xlsx')];
  async function load(names: string[], template = stored('請求書.xlsx'), others = reservedFiles) {
    const { kintone, connection } = await startOffice(1);
    kintone.editRecord(8, 1, fields({ 雛形: await attach(...names) }));
    return createTemplates(connection, '1', template, others).load(template);
  }

  test("is never made from another button's file", async () => {
    const { kintone, connection } = await startOffice(1);
    kintone.deleteFile(8, 1, '雛形', '請求書.xlsx');
    expect((await causeOf(makeFiles(connection, job({ reservedFiles })))).code).toBe(
      'file-not-attached',
    );
  });

  test.each([
    [['見積書.xlsx', '新様式.xlsx'], '新様式.xlsx'],
    [['請求書_v2.xlsx'], '請求書_v2.xlsx'],
  ])('gives way to its replacement among %j, and says so', async (names, name) => {
    const reason = {
      en: `The template "請求書.xlsx" is gone, so "${name}" in the same field is used.`,
    };
    expect(await load(names)).toMatchObject({
      name,
      notes: [{ code: 'template-renamed', reason }],
    });
  });

  test.each(['見積書_v2.xlsx', '新様式.xlsx', '見積書・請求書.xlsx'])(
    "does not take %s, which may replace another button's",
    async (name) => expect((await causeOf(load([name]))).code).toBe('file-ambiguous'),
  );

  test('takes a file whose name another button names only in another record', async () => {
    const elsewhere = { ...stored('見積書.xlsx'), recordId: '2' } as any;
    expect((await load(['見積書.xlsx'], undefined, [elsewhere])).name).toBe('見積書.xlsx');
  });

  test("a setting without a name still gets the field's only workbook, with no note", async () => {
    expect(await load(['見積書.xlsx'], stored())).toMatchObject({ name: '見積書.xlsx', notes: [] });
  });
});

describe("by a field's value", () => {
  test('each record gets its template, each of which is fetched once', async () => {
    const { kintone, connection } = await startOffice(4);
    kintone.editRecord(1, 4, fields({ 種類: '他' }));
    const { files, failed } = await makeFiles(
      connection,
      job({ template: BY_KIND, perRecord: true }),
    );
    expect(
      await Promise.all(files.map(async ({ name, bytes }) => [name, ...(await rowsOf(bytes))])),
    ).toEqual([
      ['請求書_1.xlsx', ['請求', '見本1', 100]],
      ['見積書_2.xlsx', ['見積', '備考2']],
      ['請求書_3.xlsx', ['請求', '見本1', 300]],
    ]);
    expect(failed).toMatchObject([{ recordId: '4', cause: { code: 'no-template' } }]);
    expect(kintone.requests('file')).toHaveLength(2);
  });

  test('records share a workbook with those of the same template, the default one too', async () => {
    const { connection } = await startOffice(4);
    const template = {
      ...BY_KIND,
      choices: BY_KIND.choices.slice(0, 1),
      otherwise: stored('見積書.xlsx'),
    };
    const { files } = await makeFiles(connection, job({ template }));
    expect(files).toMatchObject([
      { name: '請求書.xlsx', recordIds: ['1', '3'] },
      { name: '見積書.xlsx', recordIds: ['2', '4'] },
    ]);
  });

  test("another value's template never stands in for a deleted one", async () => {
    const { kintone, connection } = await startOffice(2);
    kintone.deleteFile(8, 1, '雛形', '請求書.xlsx');
    expect(await makeFiles(connection, job({ template: BY_KIND, perRecord: true }))).toMatchObject({
      files: [{ recordIds: ['2'] }],
      failed: [{ recordId: '1', cause: { code: 'file-not-attached' } }],
    });
  });

  test('nor does the default, when the user may not view the value', async () => {
    const { kintone, connection } = await startOffice(1);
    kintone.deny(1, { viewFields: ['種類'] });
    const template = { ...BY_KIND, otherwise: stored('見積書.xlsx') };
    expect((await causeOf(makeFiles(connection, job({ template })))).code).toBe('no-template');
  });
});

test("a record's own attachment: its first workbook, and a failure for each that has none", async () => {
  const { kintone, connection } = await startOffice(3);
  const own = { name: '個別.xlsx', data: await workbook(['$(備考)']) };
  kintone.editRecord(
    1,
    1,
    fields({ 帳票: [{ name: 'memo.txt', data: bytesOf('x') }, own, ...(await attach('b.xlsx'))] }),
  );
  kintone.editRecord(1, 3, fields({ 帳票: [{ name: '壊れた.xlsx', data: bytesOf('x') }] }));
  const { files, failed } = await makeFiles(
    connection,
    job({ template: { kind: 'own', field: '帳票' } }),
  );
  expect([files[0]!.name, await rowsOf(files[0]!.bytes)]).toEqual(['個別_1.xlsx', [['備考1']]]);
  expect(failed).toMatchObject([
    { recordId: '2', cause: { code: 'no-template' } },
    { recordId: '3', cause: { reason: { ja: expect.stringContaining('壊れた.xlsx') } } },
  ]);
});

describe('the check', () => {
  test('finds unknown fields, in other apps too, and reads no record of them', async () => {
    const { kintone, connection } = await startOffice(1);
    const template = await given(['$(金学)'], ['$FOREACH(入金)'], ['$(額)', '$(無い)'], ['$END']);
    const checks = await checkTemplates(connection, {
      appId: '1',
      template,
      fileName: '$(名無し)',
    });
    expect(checks).toMatchObject([
      {
        name: '請求書.xlsx',
        problems: [{ cell: 'A1', advice: { ja: expect.stringContaining('金額') } }, { cell: 'B3' }],
      },
      { name: '', problems: [{ reason: { ja: expect.stringContaining('名無し') } }] },
    ]);
    expect(kintone.requests('records')).toEqual([]);
  });

  test('goes on past a template that is gone, and points out one that stands in', async () => {
    const { kintone, connection } = await startOffice(1);
    kintone.deleteFile(8, 1, '雛形', '請求書.xlsx');
    expect(await checkTemplates(connection, { appId: '1', template: BY_KIND })).toMatchObject([
      { name: '請求書.xlsx', problems: [{ code: 'file-not-attached' }] },
      { name: '見積書.xlsx', problems: [], notes: [] },
    ]);
    expect(
      await checkTemplates(connection, { appId: '1', template: stored('請求書.xlsx') }),
    ).toMatchObject([{ name: '見積書.xlsx', problems: [], notes: [{ code: 'template-renamed' }] }]);
  });
});
