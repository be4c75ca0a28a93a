import type { Page } from 'playwright-core';
import { describeInBrowser } from '../../support/browser.ts';
import { company, INVOICES, quoteButton, QUOTES, valuesIn } from './fixture.ts';
import { openSettings } from './screen.ts';

/** WCAG's ratio between the text and the background of each enabled button. */
const contrasts = (page: Page) =>
  page.locator('[class$="-button"] > button:enabled:visible').evaluateAll((buttons) =>
    buttons.map((button) => {
      const { color, backgroundColor } = getComputedStyle(button);
      const [one, other] = [color, backgroundColor].map((rgb) =>
        [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
          const share = Number(rgb.match(/\d+/g)![index]) / 255;
          return (
            sum + weight * (share < 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4)
          );
        }, 0.05),
      );
      return Math.max(one! / other!, other! / one!);
    }),
  );

describeInBrowser('the ways to begin', () => {
  test('a ready-made form is fitted to the app, and its button gives the right totals', async () => {
    const screen = await openSettings(await company(), { atStart: true });
    const { page, press, dialog, sees, save, open, download, tick, labelled } = screen;
    await sees('Make your first report button');
    expect(await page.getByRole('tab').count()).toBe(0);
    await press('Choose a form');
    await page.getByText(/^\s*Invoice \(/).click();
    await dialog.press('Next');
    expect(await dialog.valueOf('Customer')).toBe('Customer (customer)');
    await dialog.press('Use this form');
    await dialog.sees('needs a field for each of these: Amount');
    await labelled('combobox', 'Amount').fill('cou');
    await page.getByRole('listbox').getByRole('option').waitFor();
    await page.keyboard.press('Enter');
    await dialog.type('Company name', 'Fictional Works');
    await dialog.press('Use this form');
    await dialog.press('Keep it there');
    await sees('Every button was checked, and no problems were found.');
    await tick('Excel');
    await press('Remove');
    const ratios = await contrasts(page);
    expect(ratios.length).toBeGreaterThan(5);
    expect(Math.min(...ratios)).toBeGreaterThan(4.5);
    await dialog.press('Cancel');
    await save();

    await open.detail(QUOTES, 1);
    expect(await valuesIn((await download(() => press('Invoice'))).bytes)).toEqual(
      expect.arrayContaining([
        '見本商事 御中',
        'Fictional Works',
        'ねじ',
        expect.objectContaining({ result: 7 }),
      ]),
    );
  });

  test('an export with its templates works in another domain', async () => {
    const first = await openSettings(
      await company({
        reportButtons: [{ ...quoteButton, views: ['1001', '1002', '20'] }],
        handOverButtons: [{ id: 'h', label: 'Bill', targetAppId: String(INVOICES) }],
      }),
    );
    const { name, bytes } = await first.download(() => first.press('Export with templates'));
    expect(name).toBe('sashikomi-Quotes.zip');

    const views = { Done: { fields: ['customer'] }, Open: { fields: ['customer'] } };
    const [quotes, invoices] = (await company(undefined, { views })).apps;
    const { page, press, dialog, sees, save, open, download } = await openSettings(
      { apps: [quotes!, { ...invoices!, id: 7 }] },
      { atStart: true },
    );
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      press('Import settings'),
    ]);
    await chooser.setFiles({ name, mimeType: 'application/zip', buffer: bytes });
    await dialog.pick('The view "Closed"', 'Done');
    expect(await page.getByRole('dialog').getByRole('combobox').count()).toBe(1);
    await dialog.press('Import');
    await dialog.press('Keep it there');
    await sees('imported, but not saved yet');
    expect(await save()).toMatchObject({
      reportButtons: [{ views: ['1002', '1001', '20'], template: { appId: '8' } }],
      handOverButtons: [{ targetAppId: '7' }],
    });

    await open.list(QUOTES, { view: '20' });
    await press('Quote');
    expect(await valuesIn((await download(() => press('Create'))).bytes)).toContain('見本商事');
  });

  test('Refresh rereads the form, and stays on the button', async () => {
    const other = { ...quoteButton, id: 'o', label: 'Other' };
    const { kintone, press, tick, pick, valueOf, sees } = await openSettings(
      await company({ reportButtons: [quoteButton, other] }),
    );
    await press('Other');
    await tick('Only some');
    const { preview } = kintone.app(QUOTES);
    preview.properties.fresh = { type: 'FILE', code: 'fresh', label: 'Fresh' };
    preview.views.New = { ...preview.views.Open!, id: '9', name: 'Brand new' };
    await press('Refresh the lists');
    await sees('Brand new');
    expect(await valueOf('Label')).toBe('Other');
    await tick('Save to an attachment field');
    await pick('Field to save to', 'Fresh');
  });
});
