import { saveFiles } from '../../../src/jobs/delivery/save.ts';
import { copiesToSave } from '../../../src/jobs/delivery/updates.ts';
import { makeFiles, planFiles } from '../../../src/jobs/make.ts';
import { causeOf, fields, times } from '../../kintone/support.ts';
import { given, job, readWorkbook, rowsOf, startOffice } from '../support.ts';

const CLOSING = [['$($key)', '${SUM(金額)}'], ['$FOREACH'], ['$(備考)'], ['$END']];
const idsIn = (files: readonly { recordIds: readonly string[] }[]) =>
  files.map(({ recordIds }) => recordIds.join());

/** Records 1, 3 and 5 are 見本1's, which is customer 2; the others are customer 1's. */
async function closing(count = 5) {
  const office = await startOffice(count);
  const template = await given(...CLOSING);
  const jobWith = (more = {}) => job({ template, perGroup: '顧客', ...more });
  const make = (more = {}) => makeFiles(office.connection, jobWith(more));
  const save = async (more: object, appId: string, field: string, mode: any = 'add') =>
    saveFiles(office.connection, copiesToSave('1', (await make(more)).files), {
      appId,
      field,
      mode,
    });
  const names = (app: number, id: number, field: string) =>
    office.kintone.files(app, id, field).map(({ name }) => name);
  return { ...office, jobWith, make, save, names };
}

test('each group gets a file, named by its key and its total', async () => {
  const { connection, jobWith } = await closing();
  const plan = await planFiles(connection, jobWith({ fileName: '$($key)_${SUM(金額)}' }));
  expect(plan.describeFiles()).toEqual([
    { key: '見本1', recordCount: 3, name: '見本1_900.xlsx' },
    { key: '見本0', recordCount: 2, name: '見本0_600.xlsx' },
  ]);
  const { files, notes } = await plan.make({});
  expect([idsIn(files), notes]).toEqual([['1,3,5', '2,4'], []]);
  expect(files[1]).toMatchObject({ name: '見本0_600.xlsx', problems: [] });
  expect(await rowsOf(files[1]!.bytes)).toEqual([['見本0', 600], ['備考2'], ['備考4']]);
});

test.each([
  ['${SUM(金額)}', [900]],
  ['${MAX(金額 * 2)}', [1000]],
  ['${MAX(金額, 0)}', [100, 300, 500]],
  ['${SUM(入金.額)}', [1, 3, 5]],
  ['$(金額)', [100, 300, 500]],
])('a form without a loop is repeated unless it totals the group: %s', async (command, values) => {
  const { make } = await closing();
  const { files } = await make({ template: await given(['$($key)', command]) });
  const { worksheets } = await readWorkbook(files[0]!.bytes);
  expect(worksheets.map((sheet) => [sheet.getCell('A1').value, sheet.getCell('B1').value])).toEqual(
    values.map((value) => ['見本1', value]),
  );
});

test('an expression groups too, by fields that the template does not show', async () => {
  const { make } = await closing();
  const { files } = await make({
    perGroup: '種類 & "/" & IF(金額 > 200, "大", "小")',
    format: 'pdf',
  });
  expect(files.map(({ name }) => name)).toEqual(
    ['請求_小', '見積_小', '請求_大', '見積_大'].map((key) => `請求書_${key}.pdf`),
  );
});

test('records without a key make a group, of which the user is told', async () => {
  const { make, kintone } = await closing();
  for (const id of [1, 2]) kintone.editRecord(1, id, fields({ 顧客: '' }));
  const { files, notes } = await make();
  expect([files[0]!.name, ...idsIn(files)]).toEqual(['請求書.xlsx', '1,2', '3,5', '4']);
  expect(notes).toMatchObject([{ reason: { en: expect.stringContaining('blank in 2 records') } }]);
});

test('is refused where a group might lack a record, or where there is none', async () => {
  const { make, kintone } = await closing();
  expect((await causeOf(make({ perGroup: '顧各' }))).reason.en).toMatch(
    /records cannot be grouped by "顧各"/,
  );
  expect((await causeOf(make({ selection: { query: '金額 < 0' } }))).code).toBe('no-records');
  kintone.deny(1, { viewFields: ['顧客'], onRecords: ['3'] });
  expect((await causeOf(make())).code).toBe('field-hidden');
});

test('a retry makes whole every group that its records are in by then', async () => {
  const { make, kintone } = await closing();
  const selection = { query: '金額 > 0 order by $id asc' };
  expect(idsIn((await make({ only: ['4'] })).files)).toEqual(['2,4']);
  kintone.editRecord(1, 4, fields({ 顧客: '見本1' }));
  kintone.editRecord(1, 2, fields({ 金額: '0' }));
  expect(await make({ selection, only: ['2', '4'] })).toMatchObject({
    asked: ['1', '3', '4', '5', '2'],
    files: [{ recordIds: ['1', '3', '4', '5'] }],
    failed: [{ recordId: '2', cause: { code: 'no-longer-selected' } }],
  });
});

describe('saving', () => {
  test.each([
    ['顧客', times(5, (id) => [`請求書_見本${id % 2}.xlsx`])],
    [undefined, times(5, () => ['請求書.xlsx'])],
  ])('gives every record the file that holds it (grouped by %s)', async (perGroup, expected) => {
    const { save, names } = await closing();
    expect((await save({ perGroup }, '1', '帳票')).saved).toHaveLength(5);
    expect(times(5, (id) => names(1, id, '帳票'))).toEqual(expected);
  });

  test("gives a group's file to the record that its lookup points at", async () => {
    const { save, names, kintone } = await closing();
    await save({ perGroup: '種類', saveVia: '顧客' }, '1', '印');
    expect([names(3, 1, '印'), names(3, 2, '印'), names(1, 1, '帳票')]).toEqual([
      ['印.png', '請求書_見積.xlsx'],
      ['印.png', '請求書_請求.xlsx'],
      [],
    ]);
    expect((await rowsOf(kintone.files(3, 2, '印')[1]!.data))[0]).toEqual(['請求', 900]);
  });

  test('never lets files of one name replace each other in that record', async () => {
    const { save, names } = await closing(3);
    await save({ perGroup: '金額', saveVia: '顧客', fileName: '控え' }, '1', '印', 'replace');
    expect(names(3, 2, '印').sort()).toEqual(['印.png', '控え (2).xlsx', '控え.xlsx']);
  });

  test('makes no file whose records point apart, or nowhere', async () => {
    const { make, kintone } = await closing(6);
    kintone.editRecord(1, 6, fields({ 顧客: '' }));
    const perGroup = 'IF(金額 <= 200, "a", IF(金額 == 300, "b", "c"))';
    const { files, failed } = await make({ perGroup, saveVia: '顧客' });
    expect(files).toMatchObject([{ recordIds: ['3'], savedTo: { appId: '3', recordId: '2' } }]);
    expect(
      failed.map(
        ({ recordId, cause }) => `${recordId} ${/different|no record/.exec(cause.reason.en)}`,
      ),
    ).toEqual(['1 different', '2 different', '4 no record', '5 no record', '6 no record']);
    expect((await causeOf(make({ saveVia: '備考' }))).reason.en).toContain('no lookup "備考"');
  });

  test('refuses a file once any of its records has changed', async () => {
    const { make, kintone, connection, names } = await closing();
    const { files } = await make({ saveVia: '顧客' });
    kintone.editRecord(1, 5, fields({ 金額: '1' }));
    const target = { appId: '1', field: '印', mode: 'add' } as const;
    const { failed } = await saveFiles(connection, copiesToSave('1', files), target);
    expect(failed).toMatchObject([{ cause: { code: 'file-outdated' } }]);
    expect([names(3, 1, '印').length, names(3, 2, '印').length]).toEqual([2, 1]);
  });
});
