import { existsSync, readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { exampleDomain } from '../../../demo/example-domain.ts';
import { APP_IDS } from '../../../examples/index.ts';
import { FONT_FILES } from '../../print/support/font-files.ts';
import { describeInBrowser, visit } from '../../support/browser.ts';
import { describeUnless, runProgram } from '../../support/programs.ts';
import { DEVICES, filesIn, MARKUP, office, ORDERS, rowsIn, SAVE } from './office.ts';
import { stored, withHelpers, workbook } from './office.ts';

const PDF = { format: 'pdf' };

const textOf = (pdf: Uint8Array) => runProgram('pdftotext', ['-layout', '-', '-'], pdf);

/** Presses Print, and gives the text of each page that was sent to the browser's print dialog. */
async function printed(page: Page): Promise<string[]> {
  await page.evaluate(() => {
    new MutationObserver(() => {
      const frame = document.querySelector<HTMLIFrameElement>('dialog iframe')?.contentWindow;
      if (!frame) return;
      frame.print = () => {
        (window as any).paper = [...frame.document.body.children].map((each) => each.textContent);
      };
    }).observe(document.body, { childList: true, subtree: true });
  });
  await page.getByRole('dialog').getByRole('button', { name: 'Print' }).click();
  return (await page.waitForFunction(() => (window as any).paper)).jsonValue();
}

describeInBrowser(
  'PDF and the preview',
  () => {
    describe.each(DEVICES)('on %s', (_, mobile) => {
      async function onRecord(button: object, setup: object = {}) {
        const seen = await office({ mobile, buttons: [button], ...setup });
        await seen.open.detail(ORDERS, 1);
        await seen.press();
        return seen;
      }

      test('the user chooses PDF', async () => {
        const { download, answer } = await onRecord({ format: 'ask' });
        const { name, bytes } = await download(() => answer('Create PDF'));
        expect([name, textOf(bytes)]).toEqual([
          'アオバ商事.pdf',
          expect.stringMatching(/アオバ商事\s+300/),
        ]);
      });

      test('what a PDF can not draw is named before anything is delivered', async () => {
        const files = { 'odd.xlsx': await workbook([['$(customer)'], ['🐙']]) };
        const button = { ...PDF, ...SAVE, download: true, template: stored('odd.xlsx') };
        const seen = await onRecord(button, { files });
        const { said, answer, press, download, downloads, fileNames } = seen;
        expect(await said('will not appear in a PDF')).toMatch(/administrator[^]*🐙/);
        await answer('Cancel');
        await press();
        await said('will not appear in a PDF');
        expect([downloads, fileNames(1)]).toEqual([[], ['note.txt']]);

        await download(() => answer('Continue anyway'));
        await said('Saved "アオバ商事.pdf"');
      });

      test('the preview prints, and delivers only when asked', async () => {
        const { page, said, answer, downloads, fileNames, kintone } = await onRecord({
          ...PDF,
          ...SAVE,
          preview: true,
        });
        await said('アオバ商事');
        expect(await printed(page)).toEqual([expect.stringContaining('アオバ商事')]);
        expect([downloads, fileNames(1)]).toEqual([[], ['note.txt']]);

        await answer('Save to record');
        await said('Saved');
        expect(textOf(kintone.files(ORDERS, 1, 'files')[1]!.data)).toContain('アオバ商事');
        expect(downloads).toEqual([]);
      });

      test("a workbook's preview shows markup as text, and Download does not save", async () => {
        const { dialog, said, answer, download, kintone } = await onRecord(
          { ...SAVE, download: true, preview: true },
          { records: [{ customer: MARKUP }] },
        );
        await said('<img src=');
        expect(await dialog.locator('img').count()).toBe(0);
        expect(await rowsIn((await download(() => answer('Download'))).bytes)).toEqual([[MARKUP]]);
        expect(kintone.requests('PUT record')).toEqual([]);
      });

      test('a quote becomes an invoice, with its lines, which is then printed', async () => {
        const seen = withHelpers(await visit(await exampleDomain(), { mobile, language: 'en' }));
        const { open, press, shown, page, said, download, answer, kintone } = seen;
        await open.detail(APP_IDS.quotes, 1);
        await shown(() => press('請求書を作成'));
        await page.getByText('Filled in from the other record').waitFor();
        await shown(() => page.getByTestId('save').click());

        const quote = kintone.record(APP_IDS.quotes, 1);
        const items: string[] = quote.明細.value.map((row: any) => row.value.品名.value);
        const subtotal = Number(quote.小計.value).toLocaleString('en');
        const expected = ['INV-2026-011', quote.顧客名.value, subtotal, ...items];
        expect(items).toHaveLength(4);

        await press('PDFを確認して保存');
        await said('INV-2026-011');
        const pages = await printed(page);
        const { bytes } = await download(() => answer('Save and download'));
        expect(pages).toHaveLength(1);
        for (const text of [pages[0]!, textOf(bytes)]) {
          const bare = (words: string) => words.replace(/\s/g, '');
          expect(expected.filter((words) => !bare(text).includes(bare(words)))).toEqual([]);
        }
      });
    });

    test('a list previews and prints all its files in a row, and zips them as PDFs', async () => {
      const { open, press, answer, said, page, download } = await office({
        buttons: [{ format: 'ask', preview: true, listOutput: 'per-record' }],
      });
      await open.list(ORDERS, { view: 'cheapest', size: 2 });
      await press();
      await answer('Create PDF');
      await said('Birch');
      expect(await printed(page)).toEqual(['Birch & Co100', '緑川工業200']);
      const files = await filesIn((await download(() => answer('Download'))).bytes);
      expect(Object.keys(files)).toEqual(['Birch & Co.pdf', '緑川工業.pdf']);
      expect(textOf(files['緑川工業.pdf']!)).toContain('200');
    });

    test('keys turn the pages as soon as the preview opens, and after a button did', async () => {
      const { open, press, answer, said, page, dialog } = await office({
        buttons: [{ preview: true, listOutput: 'per-record' }],
      });
      const number = dialog.getByLabel('Page number');
      const after = (key: string) => page.keyboard.press(key).then(() => number.inputValue());
      await open.list(ORDERS, { view: 'cheapest' });
      await press();
      await answer('Create');
      await said('Birch');
      expect([await after('PageDown'), await after('End')]).toEqual(['2', '4']);
      await answer('Previous page');
      expect([await after('PageUp'), await after('Home')]).toEqual(['2', '1']);
      await number.focus();
      expect(await after('End')).toBe('1');
    });

    test('a workbook with nothing to draw can still be downloaded from its preview', async () => {
      const { open, press, answer, said, download } = await office({
        buttons: [{ preview: true, template: stored('blank.xlsx') }],
        files: { 'blank.xlsx': await workbook([]) },
      });
      await open.detail(ORDERS, 1);
      await press();
      await said('nothing to print');
      expect((await download(() => answer('Download'))).name).toBe('アオバ商事.xlsx');
    });

    const noFont = existsSync(FONT_FILES.trueType)
      ? undefined
      : `${FONT_FILES.trueType} is missing.`;
    describeUnless(noFont, 'a font in an attachment', () => {
      test('is fetched once, only for a PDF, and is embedded', async () => {
        const { open, press, answer, download, kintone } = await office({
          buttons: [{ label: 'Excel' }, { ...PDF, preview: true }],
          settings: { pdfFont: stored('font.ttf') },
          files: { 'font.ttf': readFileSync(FONT_FILES.trueType) },
        });
        await open.detail(ORDERS, 1);
        await download(() => press('Excel'));
        expect(kintone.requests('GET file')).toHaveLength(1);

        kintone.clearRequests();
        await press();
        const { bytes } = await download(() => answer('Download'));
        expect(runProgram('pdffonts', ['-'], bytes)).toMatch(/\+IPAGothic.* yes yes yes/);
        // The page has the template already.
        expect(kintone.requests('GET file')).toHaveLength(1);
      });
    });

    test('a font that is gone is named, and no PDF is made in another', async () => {
      const { open, press, said, downloads } = await office({
        buttons: [PDF],
        settings: { pdfFont: stored('font.ttf') },
      });
      await open.detail(ORDERS, 1);
      await press();
      await said('font.ttf');
      expect(downloads).toEqual([]);
    });
  },
  ['pdftotext', 'pdffonts'],
);
