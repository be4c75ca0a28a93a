import { describeInBrowser } from '../../support/browser.ts';
import type { MockKintone } from '../../support/mock-kintone.ts';
import {
  DEVICES,
  MARKUP,
  office,
  ORDERS,
  rowsIn,
  SAVE,
  stored,
  TEMPLATES,
  workbook,
} from './office.ts';

const FIRST = [['アオバ商事', 300]];
const ALWAYS = { times: Infinity };

describeInBrowser('a button on a record', () => {
  describe.each(DEVICES)('on %s', (_, mobile) => {
    async function onRecord(button: object = {}, setup: object = {}) {
      const seen = await office({ mobile, buttons: [button], ...setup });
      await seen.open.detail(ORDERS, 1);
      return seen;
    }

    test('downloads the report, once for a double click', async () => {
      const { page, download, downloads, kintone, dialog } = await onRecord();
      const { name, bytes } = await download(() => page.getByText('Report').dblclick());
      expect([name, await rowsIn(bytes)]).toEqual(['アオバ商事.xlsx', FIRST]);
      await page.getByText('Downloaded "アオバ商事.xlsx".').waitFor();
      expect(await dialog.count()).toBe(mobile ? 1 : 0);
      expect([downloads.length, kintone.requests('GET file').length]).toEqual([1, 1]);
    });

    test('saves and downloads, and shows the file once the message is closed', async () => {
      const { press, download, said, answer, shown, page, kintone, fileNames } = await onRecord({
        ...SAVE,
        download: true,
      });
      const { bytes } = await download(press);
      expect(await said('Saved "アオバ商事.xlsx" to the record.')).toContain('will refresh');
      expect(fileNames(1)).toEqual(['note.txt', 'アオバ商事.xlsx']);
      expect(await rowsIn(kintone.files(ORDERS, 1, 'files')[1]!.data)).toEqual(FIRST);
      expect(await rowsIn(bytes)).toEqual(FIRST);
      expect(kintone.files(ORDERS, 1, 'files')[1]!.contentType).toBe(
        'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
      );

      expect(await page.getByTestId('field-files').innerText()).not.toContain('アオバ商事.xlsx');
      await shown(() => answer('Close'));
      expect(await page.getByTestId('field-files').innerText()).toContain('アオバ商事.xlsx');
    });

    test('Cancel stops it while kintone keeps it waiting, and it runs again', async () => {
      const { press, answer, dialog, kintone, fileNames, said } = await onRecord(SAVE);
      const held = kintone.hold('GET file');
      await press();
      await held.reached;
      await said('Reading the template');
      await answer('Cancel');
      await dialog.waitFor({ state: 'detached' });
      held.release();

      await press();
      await said('Saved');
      expect(fileNames(1)).toEqual(['note.txt', 'アオバ商事.xlsx']);
    });

    test('lists what could not be filled, and delivers if the user goes on', async () => {
      const files = { 'typo.xlsx': await workbook([['$(custmer)', '$(amount)']]) };
      const { press, download, downloads, said, answer } = await onRecord(
        { template: stored('typo.xlsx') },
        { files },
      );
      await press();
      expect(await said('could not be filled')).toMatch(/Sheet!A1\s+\$\(custmer\)[^]*customer/);
      expect(downloads).toEqual([]);
      const { bytes } = await download(() => answer('Continue anyway'));
      expect((await rowsIn(bytes))[0]![1]).toBe(300);
    });

    test.each<[string, (kintone: MockKintone) => void, RegExp]>([
      ['a deleted template', (k) => k.deleteFile(TEMPLATES, 1, 'files', 'list.xlsx'), /list\.xlsx/],
      ['a deleted template field', (k) => k.deleteField(TEMPLATES, 'files'), /field "files"/],
      ['a deleted template app', (k) => k.deleteApp(TEMPLATES), /cannot find app 2/],
      ['a deleted record', (k) => k.deleteRecord(ORDERS, 1), /cannot find record 1/],
      ['missing rights', (k) => k.deny(TEMPLATES, { app: ['view'] }), /no permission to view/],
      ['an expired login', (k) => k.expireLogins(), /login has expired/],
    ])('explains %s', async (_, spoil, message) => {
      const { press, said, kintone, downloads } = await onRecord();
      spoil(kintone);
      await press();
      await said(message);
      expect(downloads).toEqual([]);
    });

    test("sends a clerk to the administrator, once, for what is not the clerk's to mend", async () => {
      const files = { 'text.xlsx': new TextEncoder().encode('not a workbook') };
      const seen = await onRecord({ template: stored('text.xlsx') }, { files });
      await seen.press();
      expect((await seen.said('not an Excel workbook')).match(/administrator/g)).toHaveLength(1);
      seen.kintone.deny(TEMPLATES, { app: ['view'] });
      await seen.answer('Try again');
      expect((await seen.said('no permission')).match(/administrator/g)).toHaveLength(1);
    });

    test('explains a dropped network, and Try again works once it is back', async () => {
      const { press, said, kintone, download, answer } = await onRecord();
      kintone.inject('*', 'drop', ALWAYS);
      await press();
      await said('kintone cannot be reached');
      kintone.clearFaults();
      expect(await rowsIn((await download(() => answer('Try again'))).bytes)).toEqual(FIRST);
    });

    test('saves exactly once through 429, 503, a conflict and a lost reply', async () => {
      const { press, said, kintone, fileNames } = await onRecord(SAVE);
      kintone.inject('GET file', 'too-many-requests');
      kintone.inject('POST file', 'maintenance');
      kintone.inject('PUT record', () =>
        kintone.editRecord(ORDERS, 1, { day: { value: '2026-09-09' } }),
      );
      kintone.inject('PUT record', 'lost-reply');
      await press();
      await said('Saved');
      expect(fileNames(1)).toEqual(['note.txt', 'アオバ商事.xlsx']);
      expect(kintone.record(ORDERS, 1).day.value).toBe('2026-09-09');
    });

    test.each<[string, (kintone: MockKintone) => void, string]>([
      ['the record', (k) => k.deny(ORDERS, { editRecords: ['1'] }), 'no permission to edit'],
      ['the field', (k) => k.deny(ORDERS, { editFields: ['files'] }), 'may not edit the field'],
      ['a deleted field', (k) => k.deleteField(ORDERS, 'files'), 'no attachment field'],
      ['the login', (k) => k.inject('POST file', 'expired-login'), 'login has expired'],
    ])('offers the file when %s refuses the save', async (_, spoil, message) => {
      const { press, said, kintone, download, answer } = await onRecord(SAVE);
      spoil(kintone);
      await press();
      expect(await said(message)).not.toContain('Saved');
      expect(await rowsIn((await download(() => answer('Download'))).bytes)).toEqual(FIRST);
      expect(await said('Downloaded')).toContain(message);
    });

    test.each<[string, (kintone: MockKintone) => void]>([
      ['Download', (k) => k.deny(ORDERS, { editRecords: ['1'] })],
      ['Try again', (k) => k.inject('POST file', 'expired-login')],
    ])('after a failed save, %s is the main answer where it is what helps', async (main, spoil) => {
      const { press, said, kintone, dialog } = await onRecord(SAVE);
      spoil(kintone);
      await press();
      await said('did not finish');
      expect(await dialog.getByRole('button').last().innerText()).toBe(main);
    });

    test('saves nothing from the test environment, and says whose records it used', async () => {
      const { open, page, press, download, said, kintone } = await onRecord(SAVE);
      // The mock kintone's test environment has desktop pages only.
      if (mobile) await page.evaluate('void (kintone.app.isTestEnvironment = async () => true)');
      else await open.detail(ORDERS, 1, { test: true });
      expect(await rowsIn((await download(press)).bytes)).toEqual(FIRST);
      expect(await said('test environment')).toContain("live app's records");
      expect(kintone.requests(({ method }) => method !== 'GET')).toEqual([]);
    });

    test('works in a guest space', async () => {
      const { press, said, fileNames } = await onRecord(SAVE, { guestSpaceId: 7 });
      await press();
      await said('Saved');
      expect(fileNames(1)).toEqual(['note.txt', 'アオバ商事.xlsx']);
    });

    test('keeps markup and query text as text', async () => {
      const customer = `${MARKUP}" or $id > "0`;
      const template = [['$(customer)', '$NUM(customer)'], ['$FOREACH(same)'], ['$(amount)']];
      const { press, download, said, dialog, answer } = await onRecord(
        { template: stored('t.xlsx') },
        {
          files: { 't.xlsx': await workbook([...template, ['$END']]) },
          records: [{ customer }, { customer, amount: 2 }, { customer: 'other', amount: 3 }],
        },
      );
      await press();
      const { name, bytes } = await download(() => answer('Continue anyway'));
      expect(name).not.toMatch(/[<>"/]/);
      expect(await rowsIn(bytes)).toEqual([[customer], [2]]);
      expect(await said('could not be filled')).toContain('<img src=');
      expect(await dialog.locator('img').count()).toBe(0);
    });
  });

  test('a field that the user may not view is blank, and is named', async () => {
    const { open, press, download, kintone, said, answer } = await office({ user: 'clerk' });
    kintone.deny(ORDERS, { user: 'clerk', viewFields: ['amount'] });
    await open.detail(ORDERS, 1);
    await press();
    await said('"Amount"');
    const { bytes } = await download(() => answer('Continue anyway'));
    expect(await rowsIn(bytes)).toEqual([['アオバ商事']]);
  });

  test('a Cancel that comes after the update was sent still tells of the saved file', async () => {
    const { open, press, answer, said, kintone, fileNames } = await office({ buttons: [SAVE] });
    await open.detail(ORDERS, 1);
    const held = kintone.hold('PUT record');
    await press();
    await held.reached;
    await answer('Cancel');
    await said('Stopping');
    held.release();
    await said('Saved');
    expect(fileNames(1)).toHaveLength(2);
  });

  test('works by keyboard, in Japanese', async () => {
    const { open, page, dialog, kintone, focused, said, download } = await office({
      language: 'ja',
      buttons: [{ format: 'ask' }],
    });
    const focusOn = (name: string) => dialog.locator('button:focus', { hasText: name }).waitFor();
    await open.detail(ORDERS, 1);
    await page.getByText('Report').press('Enter');
    await focusOn('PDFで出力');
    expect(await page.getByRole('dialog', { name: 'Report' }).count()).toBe(1);
    await page.keyboard.press('Escape');
    await dialog.waitFor({ state: 'detached' });
    expect(await focused()).toBe('Report');

    const chooseExcel = async () => {
      await page.keyboard.press('Enter');
      await focusOn('PDFで出力');
      await page.keyboard.press('Shift+Tab');
      await page.keyboard.press('Enter');
    };
    const held = kintone.hold('GET file');
    await chooseExcel();
    await held.reached;
    await said('テンプレートを読み込んでいます');
    await page.keyboard.press('Escape');
    await dialog.waitFor({ state: 'detached' });
    held.release();

    expect((await download(chooseExcel)).name).toBe('アオバ商事.xlsx');
    await page.getByText('「アオバ商事.xlsx」をダウンロードしました。').waitFor();
  });
});
