import { describeInBrowser } from '../../support/browser.ts';
import { office, ORDERS, SAVE, stored, workbook } from './office.ts';

const properties = { count: { type: 'NUMBER' } };
const marks = [{ field: 'count', source: { kind: 'expression', expression: 'count + 1' } }];
const countsIn = (kintone: any) =>
  [1, 2, 3, 4].map((id) => Number(kintone.record(ORDERS, id).count.value));

describeInBrowser('marks and sets', () => {
  test('a download is marked, and a retry neither downloads nor counts again', async () => {
    const { kintone, open, press, answer, said, downloads } = await office({
      properties,
      buttons: [{ marks }],
    });
    await open.detail(ORDERS, 2);
    kintone.inject('PUT record', 'maintenance', { times: Infinity });
    await press();
    expect(await said('are not set')).toContain('Downloaded "Birch & Co.xlsx".');
    kintone.clearFaults();
    kintone.inject('PUT record', 'lost-reply');
    await answer('Try again');
    await said('Set "count".');
    expect([countsIn(kintone), downloads]).toEqual([[0, 1, 0, 0], ['Birch & Co.xlsx']]);
  });

  test('a list whose one file is not saved says beforehand that it marks nothing', async () => {
    const { kintone, open, press, answer, said, download } = await office({
      properties,
      buttons: [{ ...SAVE, marks }],
    });
    await open.list(ORDERS);
    await press();
    await said('it is saved to no record, and does not set "count".');
    await download(() => answer('Create'));
    expect(countsIn(kintone)).toEqual([0, 0, 0, 0]);
  });

  test('a list previews a set, and saves and marks it in one update with no webhook', async () => {
    const files = { 'receipt.xlsx': await workbook([['Receipt', '$(customer)']]) };
    const set = { others: [{ template: stored('receipt.xlsx'), condition: 'amount > 250' }] };
    const button = {
      ...SAVE,
      marks,
      set,
      format: 'pdf',
      preview: true,
      listOutput: 'per-record',
      updates: 'bulk',
    };
    const { page, kintone, open, press, answer, said, fileNames } = await office({
      properties,
      files,
      buttons: [button],
    });
    await open.list(ORDERS);
    await press();
    await said('It then sets "count"');
    await answer('Create');
    await page.locator('.sashikomi-preview').waitFor();
    await page.keyboard.press('End');
    await said('Receipt');
    await answer('Save to record');
    await said('Set "count" in 4 records.');
    expect([countsIn(kintone), fileNames(2)]).toEqual([[1, 1, 1, 1], ['Birch & Co.pdf']]);
    expect([kintone.requests('PUT records').length, kintone.webhooks()]).toEqual([1, []]);
  });
});
