import { describeInBrowser } from '../../support/browser.ts';
import {
  company,
  quoteButton,
  QUOTES,
  sheetsOf,
  storedFile,
  TEMPLATES,
  values,
  valuesIn,
  workbook,
} from './fixture.ts';
import { openSettings } from './screen.ts';

const withTemplate = (template: any = quoteButton.template) =>
  company({ reportButtons: [{ ...quoteButton, template }] });

describeInBrowser('picking a template', () => {
  test('the lists show what is stored, and offer only records that hold a workbook', async () => {
    const { optionsOf, valueOf, pick, save } = await openSettings(await withTemplate());
    expect(await optionsOf('Record')).toEqual([
      '5: Clock [clock.xlsx]',
      '4: Broken [broken.xlsx]',
      '2: Faulty [faulty.xlsx]',
      '1: Quote [quote.xlsx, abroad.xlsx]',
    ]);
    expect(await Promise.all(['App', 'Attachment field', 'File'].map(valueOf))).toEqual([
      'Templates (ID: 3)',
      'File (file)',
      'quote.xlsx',
    ]);
    await pick('File', 'abroad.xlsx');
    expect((await save()).reportButtons[0]!.template).toEqual(storedFile(1, 'abroad.xlsx'));
  });

  test('a template that is attached meanwhile shows once the lists are refreshed', async () => {
    const { pick, press, sees, kintone, save } = await openSettings(await withTemplate());
    await pick('App', 'Invoices');
    await sees('No record has an Excel file');
    kintone.addRecord(2, values({ scan: [{ name: 'new.xlsx', data: await workbook(['new']) }] }));
    await press('Refresh the lists');
    await pick('Record', 'new.xlsx');
    expect((await save()).reportButtons[0]!.template).toMatchObject({
      appId: '2',
      field: 'scan',
      fileName: 'new.xlsx',
    });
  });

  test('apps past the first hundred are listed, and old records of a large app are found', async () => {
    const seed = await withTemplate(storedFile(2, 'faulty.xlsx'));
    const more = Array.from({ length: 120 }, (_, index) => ({ id: index + 10, properties: {} }));
    const { page, kintone, open, optionsOf, type, press, pick, sees, save } = await openSettings({
      apps: [...seed.apps, ...more],
    });
    for (let count = 0; count < 250; count++)
      kintone.addRecord(TEMPLATES, values({ title: 'Filler' }));
    await open.settings(QUOTES);
    expect(await optionsOf('App')).toHaveLength(123);
    expect(await optionsOf('Record')).toEqual(['2: Faulty [faulty.xlsx]']);
    expect(await page.getByText('No record has').count()).toBe(0);

    await type('Search the records', '" or $id > "0');
    await press('Search');
    await sees('No record matches.');
    await type('Search the records', '５');
    await press('Search');
    await sees('1 record was found.');
    await pick('Record', 'Clock');
    expect((await save()).reportButtons[0]!.template).toEqual(storedFile(5, 'clock.xlsx'));
  });

  test("a field's value can choose between templates", async () => {
    const { unfoldLists, tick, pick, press, save, open, download } = await openSettings(
      await withTemplate(),
    );
    await tick("By a field's value");
    await pick('Field that decides', 'Region');
    await pick('Value 1', 'Abroad');
    await unfoldLists();
    await pick('App', 'Templates');
    await pick('Record', '1: Quote');
    await pick('File', 'abroad.xlsx');
    await tick('Use another template');
    await unfoldLists();
    await pick('Record', '1: Quote', 1);
    await press('Add a value');
    await press('Remove value 2');
    await save();

    const valuesOn = async (recordId: number) => {
      await open.detail(QUOTES, recordId);
      return valuesIn((await download(() => press('Quote'))).bytes);
    };
    expect(await valuesOn(2)).toEqual(['Dear Example Ltd']);
    expect(await valuesOn(1)).toEqual(['見本商事', 1200, 'ねじ', 3, 'ばね', 4]);
  });

  test("the record's own attachment is checked on a record that has one", async () => {
    const { tick, pick, press, dialog, sees, save } = await openSettings(await withTemplate());
    await tick("The record's own attachment");
    await press('Check template');
    await sees('Pick the template first.');
    await pick('Attachment field', 'Own form');
    await press('Check template');
    expect(await dialog.optionsOf('Record')).toEqual(['1: 見本商事']);
    await dialog.press('Check');
    await sees('There is 1 problem in "own.xlsx".');
    expect((await save()).reportButtons[0]!.template).toEqual({ kind: 'own', field: 'form' });
  });

  test('a look at another kind of source, and at another button, loses nothing', async () => {
    const { tick, save, sees, press } = await openSettings(
      await company({ reportButtons: [quoteButton, { ...quoteButton, id: 'o', label: 'Other' }] }),
    );
    await tick("By a field's value");
    await sees('What you set under "A file kept in an app" will not be saved.');
    await press('Other');
    await press('Quote');
    await tick('A file kept in an app');
    expect((await save()).reportButtons[0]!.template).toEqual(quoteButton.template);
  });
});

describeInBrowser('making and trying a template', () => {
  test('the check names each cell, and suggests the fix', async () => {
    const { page, press, pick, sees } = await openSettings(
      await withTemplate(storedFile(2, 'faulty.xlsx')),
    );
    await press('Check template');
    await sees('There are 2 problems in "faulty.xlsx".');
    const problems = await page.locator('.sashikomi-problems li').allInnerTexts();
    expect(problems).toContainEqual(expect.stringMatching(/Form!B1\s*\$\(custmer\).*customer/s));
    expect(problems).toContainEqual(expect.stringMatching(/Form!A2\s*\$FOREACH\(lines\).*\$END/s));

    await pick('Record', 'Broken');
    expect(await sees(/Cannot read the template/)).toContain('broken.xlsx');
  });

  test('Try it previews the unsaved settings on a chosen record, and saves nothing', async () => {
    const { page, type, tick, pick, press, dialog, download, kintone } = await openSettings(
      await withTemplate(),
    );
    await type('File name', 'Trial $(total)');
    await tick('Save to an attachment field');
    await pick('Field to save to', 'Reports');
    await press('Try it');
    await dialog.pick('Record', '見本商事');
    await dialog.press('Make it');
    await page.locator('.sashikomi-pages').waitFor();
    const { name, bytes } = await download(() => dialog.press('Download'));
    expect(name).toBe('Trial 1200.xlsx');
    expect(await valuesIn(bytes)).toEqual(['見本商事', 1200, 'ねじ', 3, 'ばね', 4]);
    expect(kintone.requests(({ method }) => method !== 'GET')).toEqual([]);
  });

  test('Try it can take several records, as a list does', async () => {
    const { press, dialog, download } = await openSettings(await withTemplate());
    await press('Try it');
    await dialog.tick('Try it as a list does, on 10 records starting from this one');
    await dialog.press('Make it');
    const { bytes } = await download(() => dialog.press('Download'));
    expect(await valuesIn(bytes)).toEqual([
      'Example Ltd',
      50,
      'Bolt',
      1,
      '見本商事',
      1200,
      'ねじ',
      3,
      'ばね',
      4,
    ]);
  });

  test('Try it says so when the app has no record', async () => {
    const { press, dialog } = await openSettings(
      await company({ reportButtons: [quoteButton] }, { records: [] }),
    );
    await press('Try it');
    await dialog.sees('This app has no records.');
    expect(await dialog.role('button', 'Make it').isDisabled()).toBe(true);
  });

  test.each([
    ['A page per record', 'Quotes.xlsx'],
    ['A row per record', 'Quotes_list.xlsx'],
  ])('the starter with "%s" works as it comes', async (layout, fileName) => {
    const { unfoldLists, tab, tick, press, pick, sees, save, kintone, open, download } =
      await openSettings(await company());
    await tab('Making templates');
    await tick(layout);
    const { name, bytes } = await download(() => press('Create a starter template'));
    expect(name).toBe(fileName);

    kintone.addRecord(TEMPLATES, values({ title: 'Starter', file: [{ name, data: bytes }] }));
    await tab('Report buttons');
    await press('Add a button');
    await unfoldLists();
    await pick('App', 'Templates');
    await pick('Record', 'Starter');
    await sees(`No problems were found in "${name}".`);
    await save();
    await open.detail(QUOTES, 2);
    const report = await download(() => press('Create report'));
    expect(await valuesIn(report.bytes)).toEqual(
      expect.arrayContaining(['Customer', 'Example Ltd', 50, 'Bolt']),
    );
  });

  test('the field list is searched in any width or case, and copies commands', async () => {
    const { page, tab, type, press, sees } = await openSettings(await company());
    const copied = async (code: string) => {
      await press(`Copy the command for ${code}`);
      await sees('Copied');
      return page.evaluate('navigator.clipboard.readText()');
    };
    await tab('Making templates');
    expect(await copied('sent')).toBe('$DATE(sent)');
    await type('Search the fields', 'ＬＩＮＥＳ');
    expect(await page.getByRole('rowheader').allInnerTexts()).toEqual(['Lines', 'Item', 'Count']);
    expect(await copied('lines')).toBe('$FOREACH(lines)\n$(item)\t$(count)\n$END');
  });

  test('the time zone applies to every report', async () => {
    const { tab, pick, save, press, open, download } = await openSettings(
      await withTemplate(storedFile(5, 'clock.xlsx')),
    );
    await tab('General');
    await pick('Time zone', 'Asia/Bangkok');
    await save();
    await open.detail(QUOTES, 1);
    expect(await sheetsOf((await download(() => press('Quote'))).bytes)).toEqual({
      Form: [['At 2026-04-25 13:31']],
    });
  });
});
