import { exampleDomain } from '../../../demo/example-domain.ts';
import { APP_IDS } from '../../../examples/index.ts';
import { describeInBrowser, visit } from '../../support/browser.ts';
import { runProgram } from '../../support/programs.ts';
import { controlsIn } from '../settings/screen.ts';
import {
  filesIn,
  office,
  ORDERS,
  rowsIn,
  SAVE,
  stored,
  values,
  withHelpers,
  workbook,
} from './office.ts';

const RECORDS = [
  { customer: 'Aoba', amount: 1 },
  { customer: 'Birch', amount: 20 },
  { customer: 'Aoba', amount: 300 },
];

async function closing(button: object) {
  const rows = [['$($key)', '${SUM(amount)}'], ['$FOREACH'], ['$(amount)'], ['$END']];
  const seen = await office({
    records: RECORDS,
    files: { 'closing.xlsx': await workbook(rows) },
    buttons: [
      {
        template: stored('closing.xlsx'),
        listOutput: 'per-group',
        groupBy: 'customer',
        fileName: '$($key)_${SUM(amount)}',
        ...button,
      },
    ],
  });
  await seen.open.list(ORDERS, { view: 'cheapest', size: 2 });
  await seen.press();
  await seen.answer('Create');
  return seen;
}

describeInBrowser('a file per group', () => {
  test('starts from all the records, says what they make, and makes it', async () => {
    const { said, download, answer, downloads } = await closing({});
    expect(await said('3 records make 2 files.')).toMatch(
      /Aoba\s+2\s+Aoba_301.xlsx\s+Birch\s+1\s+Birch_20.xlsx/,
    );
    expect(downloads).toEqual([]);
    const files = await filesIn((await download(() => answer('Make 2 files'))).bytes);
    expect(Object.keys(files)).toEqual(['Aoba_301.xlsx', 'Birch_20.xlsx']);
    expect(await rowsIn(files['Aoba_301.xlsx']!)).toEqual([['Aoba', 301], [1], [300]]);
  });

  test('is saved to each of its records, and made again whole if one has changed', async () => {
    const { said, answer, kintone, fileNames } = await closing(SAVE);
    await said('3 records make 2 files.');
    kintone.editRecord(ORDERS, 3, values({ amount: '400' }));
    await answer('Make 2 files');
    await said('1 saved, 2 not saved.');
    await answer('Make it again');
    await said('Saved a file to 3 records');
    expect([1, 2, 3].map(fileNames)).toEqual([
      ['Aoba_401.xlsx'],
      ['Birch_20.xlsx'],
      ['Aoba_401.xlsx'],
    ]);
  });

  test('is not saved once a record has joined its group', async () => {
    const { said, answer, kintone, fileNames } = await closing({ ...SAVE, preview: true });
    await answer('Make 2 files');
    await said('Save to record');
    kintone.addRecord(ORDERS, values({ customer: 'Birch', amount: 4000 }));
    await answer('Save to record');
    await said('a record has joined or left');
    await answer('Make it again');
    await answer('Save to record');
    await said('Saved a file to 4 records');
    expect([1, 2, 3, 4].flatMap(fileNames)).toEqual(
      ['Aoba_301', 'Birch_4020', 'Aoba_301', 'Birch_4020'].map((name) => `${name}.xlsx`),
    );
  });

  test('one file for all is saved too, where the button says so', async () => {
    const { open, press, said, answer, kintone } = await office({
      records: RECORDS,
      buttons: [{ ...SAVE, saveTo: { ...SAVE.saveTo, combined: true } }],
    });
    await open.list(ORDERS, { view: 'cheapest' });
    await press();
    await said('3 records make 1 file. A file is saved to every record that it holds.');
    await answer('Create');
    await said('Saved a file to 3 records');
    for (const id of [1, 2, 3])
      expect(await rowsIn(kintone.files(ORDERS, id, 'files')[0]!.data)).toHaveLength(3);
  });
});

describeInBrowser(
  'closing invoices',
  () => {
    test("set up from scratch, each goes to its customer's record as a PDF", async () => {
      const seen = withHelpers(await visit(await exampleDomain(), { language: 'ja' }));
      const { kintone, open, page, said, answer, dialog, download } = seen;
      const { press, pick, tick, type, sees, valueOf, unfoldLists } = controlsIn(page);
      await open.settings(APP_IDS.deliveries);
      await press('ボタンを追加');
      await unfoldLists();
      await type('ボタン名', '締め');
      await pick('アプリ', '帳票テンプレート');
      await pick('レコード', '合計請求書');
      await type('ファイル名', '$($key)_${SUM(小計)}');
      await tick('PDF');
      await tick('添付ファイルフィールドに保存');
      await pick('保存先のレコード', '顧客コード');
      await tick('グループごとにファイルを作る');
      await pick('グループの分け方', '顧客コード');
      await sees('「顧客コード」の参照先のレコードに保存し');
      expect(await valueOf('保存先のフィールド')).toBe('帳票');
      await press('保存');
      await press('設定を続ける');
      kintone.updateApp(APP_IDS.deliveries);

      await open.list(APP_IDS.deliveries);
      await seen.press('締め');
      await answer('出力する');
      await said('5件のレコードから、3個のファイルを作成します。');
      const files = await filesIn((await download(() => answer('3個のファイルを作成'))).bytes);
      await said('「顧客コード」の参照先の3件のレコードにファイルを保存しました。');
      expect(await dialog.getByRole('link', { name: '4' }).getAttribute('href')).toContain(
        `/k/${APP_IDS.customers}/`,
      );

      const attached = [1, 2, 3, 4].map((id) => kintone.files(APP_IDS.customers, id, '帳票'));
      expect(attached.map(({ length }) => length)).toEqual([1, 1, 0, 1]);
      const { name, data } = attached[0]![0]!;
      expect([name, Buffer.from(data).equals(files[name]!)]).toEqual(['C001_67580.pdf', true]);
      expect(runProgram('pdftotext', ['-layout', '-', '-'], data)).toMatch(
        /見本製作所[^]*¥74,183[^]*D-2026-104[^]*D-2026-111[^]*D-2026-121/,
      );
    });
  },
  ['pdftotext'],
);
