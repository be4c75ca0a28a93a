import { describeInBrowser } from '../../support/browser.ts';
import { open, rowsOf } from '../../workbooks/reading.ts';
import {
  company,
  INVOICES,
  quoteButton,
  QUOTES,
  TEMPLATES,
  values,
  valuesIn,
  workbook,
} from './fixture.ts';
import { openSettings } from './screen.ts';

const EXPORT = 'Export the design document';

async function openDesignTab() {
  const screen = await openSettings(
    await company({ reportButtons: [{ ...quoteButton, condition: 'total > 7' }] }),
  );
  await screen.tab('Design document');
  return screen;
}

describeInBrowser('the design document on the settings screen', () => {
  test('covers this app with its report buttons, and any others that are picked', async () => {
    const { press, pick, download, sees } = await openDesignTab();
    const one = await download(() => press(EXPORT));
    expect(one.name).toBe('Design document_Quotes.xlsx');
    const cells = await valuesIn(one.bytes);
    expect(cells).toEqual(
      expect.arrayContaining(['customer', 'Quote', 'quote.xlsx (app 3, record 1)', 'total > 7']),
    );
    expect(cells).not.toContain('client');

    await pick('Apps to include', 'Invoices');
    const both = await download(() => press(EXPORT));
    expect(await valuesIn(both.bytes)).toEqual(expect.arrayContaining(['customer', 'client']));

    await press('Remove Quotes (ID: 1)');
    await press('Remove Invoices (ID: 2)');
    await press(EXPORT);
    await sees('Choose at least one app.');
  });

  test('has the saved hand-overs and initial values, and tells what is not saved or not live', async () => {
    const field = (code: string) => ({ kind: 'field', field: code }) as const;
    const handOver = {
      id: 'h',
      label: 'To invoice',
      targetAppId: String(INVOICES),
      fields: [
        { target: 'client', source: field('customer') },
        { target: 'subject', source: { kind: 'fixed', value: '0012' } as const },
      ],
      tables: [
        { target: 'rows', source: 'lines', columns: [{ target: 'spare', source: field('count') }] },
      ],
    };
    const initialValues = [
      { field: 'total', source: { kind: 'expression', expression: '1 + 1' } as const },
    ];
    const { tab, type, press, download, dialog, kintone } = await openSettings(
      await company({ reportButtons: [quoteButton], handOverButtons: [handOver], initialValues }),
    );
    async function exported() {
      const { bytes } = await download(() => press(EXPORT));
      const rows = rowsOf((await open(bytes)).getWorksheet('Settings_Quotes'));
      const mayNotBeLive = rows.flat().some((text) => String(text).includes('await "Update App"'));
      return { rows, mayNotBeLive, label: rows.find((row) => row.includes('Everyone'))?.[1] };
    }
    await type('Label', 'Renamed');
    await tab('Design document');
    const unsaved = await exported();
    expect(unsaved).toMatchObject({ label: 'Quote', mayNotBeLive: false });
    expect(unsaved.rows).toEqual(
      expect.arrayContaining([
        [1, 'To invoice', 'Record\nOn mobile too', 'Invoices (ID: 2)', 'Everyone'],
        [1, 'To invoice', 'Customer (client)', 'Field', 'Customer (customer)'],
        ['Subject (subject)', 'Fixed value', '0012'],
        ['Lines (rows)', 'Table', 'Lines (lines)'],
        ['Lines (rows) > Spare (spare)', 'Field', 'Count (count)'],
        [1, 'Total (total)', 'Expression', '1 + 1'],
      ]),
    );
    await dialog.sees('that you have not saved');
    await dialog.press('Close');

    await press('Save');
    await press('Keep editing');
    expect(await exported()).toMatchObject({ label: 'Renamed', mayNotBeLive: true });
    await dialog.sees('may not be live');
    await dialog.press('Close');

    kintone.updateApp(QUOTES);
    expect(await exported()).toMatchObject({ label: 'Renamed', mayNotBeLive: false });
  });

  test("its template is downloaded, and one's own is used in its place", async () => {
    const { press, pick, tick, download, kintone, sees, save, dialog } = await openDesignTab();
    const standard = await download(() => press('Download the standard template'));
    expect(await valuesIn(standard.bytes)).toContainEqual(expect.stringContaining('$FOREACH'));

    const data = await workbook(['Ours: $(appName)'], ['$(nmae)']);
    kintone.addRecord(TEMPLATES, values({ title: 'Ours', file: [{ name: 'ours.xlsx', data }] }));
    await tick('My own, kept in an app');
    await press(EXPORT);
    await sees('Pick the design document template first.');
    await pick('App', 'Templates');
    await press('Refresh the lists');
    await pick('Record', 'Ours');
    const { bytes } = await download(() => press(EXPORT));
    expect((await valuesIn(bytes))[0]).toBe('Ours: Quotes');
    await dialog.sees('$(nmae)');
    await dialog.press('Close');
    expect((await save()).designTemplate).toMatchObject({ fileName: 'ours.xlsx' });
  });

  test('it can be cancelled, and a failure is explained', async () => {
    const { page, press, dialog, kintone } = await openDesignTab();
    const downloads: unknown[] = [];
    page.on('download', (download) => downloads.push(download));
    const held = kintone.hold('GET app/views');
    await press(EXPORT);
    await held.reached;
    await dialog.press('Cancel');
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    held.release();

    kintone.expireLogins();
    await press(EXPORT);
    await dialog.sees('Your kintone login has expired.');
    expect(downloads).toEqual([]);
  });
});
