import { setTimeout as delay } from 'node:timers/promises';
import { describeInBrowser } from '../../support/browser.ts';
import { config, office, ORDERS, rowsIn, SAVE, stored, TEMPLATES, workbook } from './office.ts';

async function warmable(setup: Parameters<typeof office>[0] = {}) {
  const seen = await office({ ...setup, warmsUp: true });
  const { page, kintone } = seen;
  return {
    ...seen,
    button: (name = 'Report') =>
      page.getByTestId('slot').getByRole('button', { name, exact: true }),
    sent: () => kintone.requests().map(({ method, api }) => `${method} ${api}`),
    async downloaded(count: number) {
      while (kintone.requests('GET file').length < count) await delay(20);
    },
  };
}

const WARMING = ['GET record', 'GET file'];

describeInBrowser('warming a button up', () => {
  test('reads the template once, writes and shows nothing, and the press reads the record anew', async () => {
    const other = await workbook([['$(customer)']]);
    const { open, page, button, kintone, sent, downloaded, download, downloads, press } =
      await warmable({
        files: { 'other.xlsx': other },
        buttons: [
          {},
          { label: 'Saver', template: stored('other.xlsx'), ...SAVE },
          { label: 'Passed' },
        ],
      });
    await open.detail(ORDERS, 1);
    await button('Passed').evaluate((passed) => {
      for (const type of ['pointerenter', 'pointerleave']) passed.dispatchEvent(new Event(type));
    });
    await button('Saver').focus();
    await downloaded(1);
    await button().hover();
    await downloaded(2);
    for (const name of ['Saver', 'Report', 'Saver', 'Report']) await button(name).hover();
    await page.waitForTimeout(300);
    expect(sent()).toEqual([...WARMING, ...WARMING]);
    const shown = await page.locator('.sashikomi').allInnerTexts();
    expect([shown.map((text) => text.replace(/\s/g, '')), downloads]).toEqual([
      ['ReportSaverPassed'],
      [],
    ]);

    kintone.editRecord(ORDERS, 1, { amount: { value: 999 } });
    expect(await rowsIn((await download(press)).bytes)).toEqual([['アオバ商事', 999]]);
    expect(kintone.requests('GET file')).toHaveLength(2);
  });

  test('a template that is replaced after the rest, or after a press, is used at once', async () => {
    const { open, button, kintone, downloaded, download, press } = await warmable();
    await open.detail(ORDERS, 1);
    await button().hover();
    await downloaded(1);
    for (const text of ['second', 'third!']) {
      const data = await workbook([[text, '$(amount)']]);
      kintone.editRecord(TEMPLATES, 1, { files: { value: [{ name: 'list.xlsx', data }] } });
      expect(await rowsIn((await download(press)).bytes)).toEqual([[text, 300]]);
    }
  });

  test('a template that is deleted after the rest is not used', async () => {
    const { open, button, kintone, downloaded, press, said, downloads } = await warmable();
    await open.detail(ORDERS, 1);
    await button().hover();
    await downloaded(1);
    kintone.deleteRecord(TEMPLATES, 1);
    await press();
    await said('list.xlsx');
    expect(downloads).toEqual([]);
  });

  test('a press in the middle waits for the same download', async () => {
    const { open, button, kintone, download, press } = await warmable();
    await open.detail(ORDERS, 1);
    const held = kintone.hold('GET file');
    await button().hover();
    await held.reached;
    const form = kintone.hold('GET app/form/fields');
    const { bytes } = await download(async () => {
      await press();
      await form.reached;
      form.release();
      held.release();
    });
    expect(await rowsIn(bytes)).toEqual([['アオバ商事', 300]]);
    expect(kintone.requests('GET file')).toHaveLength(1);
  });

  test('a damaged template is reported by the press alone', async () => {
    const { open, page, button, downloaded, press, said } = await warmable({
      files: { 'list.xlsx': new TextEncoder().encode('not a workbook') },
    });
    await open.detail(ORDERS, 1);
    await button().hover();
    await downloaded(1);
    await page.waitForTimeout(300);
    expect(await page.locator('.sashikomi-dialog, .sashikomi-toast').count()).toBe(0);
    await press();
    await said('list.xlsx');
  });

  test("on a phone's list, a tap fetches a whole set while the user chooses the records", async () => {
    const files = { 'other.xlsx': await workbook([['$(customer)']]) };
    const seen = await warmable({ mobile: true, files });
    const { open, button, kintone, downloaded, download, answer } = seen;
    kintone.setConfig(
      ORDERS,
      config([{ format: 'pdf', set: { others: [{ template: stored('other.xlsx') }] } }]),
    );
    await open.list(ORDERS);
    await button().tap();
    await downloaded(2);
    const { bytes } = await download(() => answer('Create'));
    expect(String(bytes.subarray(0, 5))).toBe('%PDF-');
    expect(kintone.requests('GET file')).toHaveLength(2);
  });
});
