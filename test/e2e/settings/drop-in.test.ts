import type { Page } from 'playwright-core';
import { describeInBrowser } from '../../support/browser.ts';
import { company, quoteButton, QUOTES, TEMPLATES, valuesIn, workbook } from './fixture.ts';
import { openSettings } from './screen.ts';

async function drop(page: Page, selector: string, name: string, bytes: Uint8Array) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(content)], fileName));
      return transfer;
    },
    [name, [...bytes]] as const,
  );
  await page.locator(selector).dispatchEvent('drop', { dataTransfer });
}

describeInBrowser('dropping a template in', () => {
  test('makes an app for it; then it is replaced, downloaded and restored', async () => {
    const screen = await openSettings(await company());
    const { page, press, dialog, sees, save, kintone, download, open, logIn } = screen;
    await press('Add a button');
    await drop(page, '.sashikomi-drop', 'notes.xlsx', Buffer.from('not a workbook'));
    expect(await sees(/Cannot read the template/)).toContain('notes.xlsx');
    expect(kintone.requests(({ method }) => method !== 'GET')).toEqual([]);

    await drop(page, '.sashikomi-drop', 'Letter.xlsx', await workbook(['Dear $(customer)']));
    await dialog.sees('Everyone can read it');
    await dialog.press('Keep it there');
    await sees('No problems were found in "Letter.xlsx".');
    expect(await sees('takes effect at once')).toContain('"Create report"');
    expect((await save()).reportButtons[0]!.template).toMatchObject({ appId: '4', recordId: '1' });

    await drop(page, '.sashikomi-template', 'v2.xlsx', await workbook(['Hi $(custmer)']));
    await dialog.sees('$(custmer)');
    await dialog.press('Replace');
    await sees('The template is changed');
    const current = await download(() => press('Download'));
    expect([current.name, await valuesIn(current.bytes)]).toEqual([
      'Letter.xlsx',
      ['Hi $(custmer)'],
    ]);

    await page.getByText('Earlier versions (1)').click();
    await press(/: Restore$/);
    await dialog.press('Restore');
    await sees('Earlier versions (2)');
    await logIn('clerk');
    await open.detail(QUOTES, 1);
    expect(await valuesIn((await download(() => press('Create report'))).bytes)).toEqual([
      'Dear 見本商事',
    ]);
  });

  test('someone who may not create apps picks one, and can leave a shared template alone', async () => {
    const other = { ...quoteButton, id: 'o', label: 'Other' };
    const { page, dialog, sees, save, kintone } = await openSettings({
      ...(await company({ reportButtons: [quoteButton, other] })),
      users: [{ code: 'manager', createsApps: false }],
    });
    await drop(page, '.sashikomi-template', 'Mine.xlsx', await workbook(['$(total)']));
    expect(await dialog.sees('takes effect at once')).toContain('"Quote", "Other"');
    await dialog.press('Use for this button only');
    await dialog.tick('Create an app for templates');
    await dialog.press('Keep it there');
    await dialog.sees('You have no permission to create apps.');
    await dialog.press('Keep it there');
    await sees('No problems were found in "Mine.xlsx".');
    expect((await save()).reportButtons.map(({ template }) => template)).toEqual([
      { ...quoteButton.template, recordId: '6', fileName: 'Mine.xlsx' },
      quoteButton.template,
    ]);
    expect(kintone.record(TEMPLATES, 6).title.value).toBe('Mine');
  });
});
