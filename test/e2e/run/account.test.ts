import ExcelJS from 'exceljs';
import { exampleDomain } from '../../../demo/example-domain.ts';
import { APP_IDS } from '../../../examples/index.ts';
import { describeInBrowser, visit } from '../../support/browser.ts';
import { config, office, ORDERS, rowsIn, SAVE, TEMPLATES } from './office.ts';
import { values, withHelpers, workbook } from './office.ts';

const EACH = { listOutput: 'per-record', ...SAVE };

const sheetsIn = async (bytes: Uint8Array) =>
  (await new ExcelJS.Workbook().xlsx.load(bytes as any)).worksheets;
const namesIn = async (bytes: Uint8Array) => (await sheetsIn(bytes)).map(({ name }) => name);

describeInBrowser('the account of a run', () => {
  test('a button with default settings gives an invoice for each record of a list', async () => {
    const seen = withHelpers(await visit(await exampleDomain(), { language: 'en' }));
    const { kintone, open, press, download, answer, page } = seen;
    const template = {
      kind: 'attachment',
      appId: APP_IDS.templates,
      recordId: '1',
      field: 'テンプレート',
    };
    expect(kintone.files(APP_IDS.templates, 1, 'テンプレート')[0]!.name).toBe('invoice.xlsx');
    kintone.setConfig(APP_IDS.invoices, config([{ template, fileName: undefined }]));
    await open.list(APP_IDS.invoices, { size: 3, sort: '$id asc' });
    await press();
    const sheets = await sheetsIn((await download(() => answer('Create'))).bytes);
    await page.locator('.sashikomi-success', { hasText: 'Downloaded "invoice.xlsx".' }).waitFor();
    expect(sheets).toHaveLength(3);
    sheets.forEach((sheet, index) => {
      const { 請求番号, 小計 } = kintone.record(APP_IDS.invoices, index + 1);
      const cells = sheet
        .getSheetValues()
        .flat()
        .map((cell: any) => cell?.result ?? cell);
      expect(cells).toEqual(expect.arrayContaining([請求番号.value, Number(小計.value)]));
    });
  });

  test('a hidden field is named first, and the file comes with or without the list', async () => {
    const seen = await office({ user: 'clerk', buttons: [{ ...SAVE, download: true }] });
    const { open, press, download, kintone, said, answer, dialog, downloads, page, shown } = seen;
    kintone.deny(ORDERS, { user: 'clerk', viewFields: ['amount'] });
    await open.detail(ORDERS, 1);
    await press();
    expect(await said('Nothing has been saved yet')).toContain('"Amount"');
    await answer('Cancel');
    await page.getByText('Cancelled. Nothing was saved.').waitFor();
    expect([downloads, seen.fileNames(1)]).toEqual([[], ['note.txt']]);

    await press();
    const listed = await download(() => answer('Continue anyway'));
    expect(await namesIn(listed.bytes)).toEqual(['Sheet', 'Problems']);
    expect(await said('Saved "アオバ商事.xlsx"')).toContain('"Amount"');
    expect(await page.locator('.sashikomi-success').count()).toBe(0);
    await shown(() => answer('Close'));

    await press();
    await dialog.getByLabel('List the problems').uncheck();
    const bare = await download(() => answer('Continue anyway'));
    expect([await namesIn(bare.bytes), await rowsIn(bare.bytes)]).toEqual([
      ['Sheet'],
      [['アオバ商事']],
    ]);
    expect(await namesIn(kintone.files(ORDERS, 1, 'files')[2]!.data)).toEqual(['Sheet']);
  });

  test('another template is named first, and a formula without a result only quietly', async () => {
    const { open, press, download, kintone, said, answer, downloads, page } = await office();
    const data = await workbook([['$(amount)', { formula: 'NOSUCH(A1)' } as any]]);
    kintone.editRecord(TEMPLATES, 1, values({ files: [{ name: 'new.xlsx', data }] }));
    await open.detail(ORDERS, 1);
    await press();
    await said('"new.xlsx" in the same field is used');
    expect(downloads).toEqual([]);
    expect(await namesIn((await download(() => answer('Continue anyway'))).bytes)).toEqual([
      'Sheet',
    ]);
    expect(await page.locator('.sashikomi-toast .sashikomi-success').innerText()).toMatch(
      /Downloaded[^]*Sheet!B1[^]*previews will lack/,
    );
  });

  test('a preview that a colleague has outdated is made again, not saved', async () => {
    const seen = await office({ buttons: [{ ...SAVE, download: true, preview: true }] });
    const { open, press, said, answer, kintone, fileNames, downloads, download } = seen;
    await open.detail(ORDERS, 1);
    await press();
    await said('アオバ商事');
    kintone.editRecord(ORDERS, 1, values({ amount: '350' }));
    await answer('Save and download');
    await said('Nothing was saved to the record');
    expect([downloads, fileNames(1)]).toEqual([[], ['note.txt']]);

    await answer('Make it again');
    await said(/^350$/);
    await download(() => answer('Save and download'));
    expect(await said('Saved "アオバ商事.xlsx"')).not.toContain('Nothing was saved');
    expect(await rowsIn(kintone.files(ORDERS, 1, 'files')[1]!.data)).toEqual([['アオバ商事', 350]]);
  });

  test('a save that hangs is not known after Cancel, and a retry attaches it once', async () => {
    const { open, press, said, answer, kintone, fileNames, page } = await office({
      buttons: [EACH],
    });
    kintone.inject(
      ({ method, params }) => method === 'PUT' && `${params.id}` === '2',
      'applied-then-hang',
    );
    await open.list(ORDERS, { view: 'cheapest' });
    await press();
    await answer('Create');
    await said('(3 / 4)');
    await answer('Cancel');
    expect(await said('3 saved, 1 not known.')).toMatch(/not confirmed[^]*Record: 2/);
    expect(await page.locator('.sashikomi-success').count()).toBe(0);
    await answer('Retry the rest');
    await page.locator('.sashikomi-success', { hasText: 'Saved a file to 4 records' }).waitFor();
    expect([1, 2, 3, 4].map((id) => fileNames(id).length)).toEqual([2, 1, 1, 1]);
  });

  test('after an unconfirmed save the page is refreshed, and the button attaches no second copy', async () => {
    const { open, press, said, answer, kintone, fileNames, shown, page } = await office({
      buttons: [SAVE],
    });
    await open.detail(ORDERS, 1);
    kintone.inject('PUT record', () =>
      kintone.inject('GET record', 'expired-login', { times: Infinity }),
    );
    await press();
    await said('has not confirmed the save to the record');
    kintone.clearFaults();
    await shown(() => answer('Close'));
    expect(await page.getByTestId('field-files').innerText()).toContain('アオバ商事.xlsx');
    await press();
    await said('Saved');
    expect(fileNames(1)).toEqual(['note.txt', 'アオバ商事.xlsx']);
  });

  test('the browser asks before a batch is left, and not once it is over', async () => {
    const { open, press, said, answer, kintone, page, shown } = await office({ buttons: [EACH] });
    const asked: string[] = [];
    page.on('dialog', (question) => (asked.push(question.type()), question.dismiss()));
    const held = kintone.hold('PUT record');
    await open.list(ORDERS, { view: 'cheapest' });
    await press();
    await answer('Create');
    await held.reached;
    await Promise.all([page.waitForEvent('dialog'), page.evaluate('location.reload()')]);
    held.release();
    await said('Saved a file to 4 records');
    await shown(() => answer('Close'));
    expect(asked).toEqual(['beforeunload']);
  });

  test('Back closes a preview, and a save that it overtakes says whose it was', async () => {
    const seen = await office({ buttons: [{ ...SAVE, preview: true }] });
    const { open, press, said, answer, kintone, page, shown, dialog, fileNames } = seen;
    await open.detail(ORDERS, 1);
    await shown(() => page.getByTestId('next').click());
    await press();
    await said('Birch');
    await shown(() => page.goBack());
    await page.getByText('Cancelled. Nothing was saved.').waitFor();
    expect(await dialog.count()).toBe(0);

    await shown(() => page.goForward());
    const held = kintone.hold('PUT record');
    await press();
    await answer('Save to record');
    await held.reached;
    await shown(() => page.goBack());
    held.release();
    expect(await said('Saved a file to 1 record')).toContain('Record: 2');
    expect([fileNames(1), fileNames(2)]).toEqual([['note.txt'], ['Birch & Co.xlsx']]);
  });

  test('with a category chosen, the wider choices say that they take in the others', async () => {
    const seen = await office({
      properties: { カテゴリー: { type: 'CATEGORY', enabled: true } },
      records: ['East', 'West', 'East'].map((each, index) => ({
        amount: index + 1,
        カテゴリー: [each],
      })),
    });
    const { open, press, said, dialog, download, answer } = seen;
    await open.list(ORDERS, { view: 'cheapest', category: 'East' } as any);
    await press();
    expect(await said('The records on this page (2)')).not.toContain('every category');
    await dialog.getByRole('radio', { name: /match the filter \(3\)/ }).check();
    await said('records of every category');
    await dialog.getByRole('radio', { name: /Pick/ }).check();
    await dialog.getByRole('searchbox').fill('East');
    await dialog.getByRole('checkbox', { name: 'Tick all that are found' }).check();
    const rows = await rowsIn((await download(() => answer('Create'))).bytes);
    expect(rows.map(([, amount]) => amount)).toEqual([1, 3]);
  });
});
