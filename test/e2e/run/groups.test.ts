import { describeInBrowser } from '../../support/browser.ts';
import { filesIn, office, ORDERS, rowsIn, SAVE, stored, values, workbook } from './office.ts';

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
