import { describeInBrowser } from '../../support/browser.ts';
import { runProgram } from '../../support/programs.ts';
import { company, quoteButton, QUOTES, TEMPLATES } from './fixture.ts';
import { openSettings } from './screen.ts';

const PACK = 'sashikomi-fonts.zip';
const EMBED = 'Embed the included fonts in PDFs';
const fontsIn = (pdf: Uint8Array) => runProgram('pdffonts', ['-'], pdf);

describeInBrowser(
  'the fonts that come with the plugin',
  () => {
    test('a first PDF button stores them, and they are fetched once and only for a PDF', async () => {
      const excel = { ...quoteButton, id: 'excel', label: 'Sheet' };
      const screen = await openSettings(await company({ reportButtons: [quoteButton, excel] }));
      const { kintone, tick, press, sees, save, open, download } = screen;
      const attached = () => kintone.files(TEMPLATES, 1, 'file');
      await tick('PDF');
      await sees(`Save attaches the fonts (${PACK}`);
      expect((await save()).fontPack).toEqual({ ...quoteButton.template, fileName: PACK });
      expect(attached().map(({ name }) => name)).toEqual(['quote.xlsx', 'abroad.xlsx', PACK]);

      async function make(label: string) {
        await open.detail(QUOTES, 1);
        kintone.clearRequests();
        const { bytes } = await download(() => press(label));
        return { bytes, downloads: kintone.requests('GET file').length };
      }
      const made = [await make('Sheet'), await make('Quote'), await make('Quote')];
      expect(made.map(({ downloads }) => downloads)).toEqual([1, 2, 1]);
      expect(fontsIn(made[2]!.bytes)).toMatch(/\+BIZUDGothic-Regular .* yes yes yes/);

      kintone.deleteFile(TEMPLATES, 1, 'file', PACK);
      await press('Quote');
      await sees(`The fonts in "${PACK}" cannot be read`);
      await open.settings(QUOTES);
      await sees('Press Save, and the fonts are attached again.');
      await save();
      await save();
      expect(attached().map(({ name }) => name)).toEqual(['quote.xlsx', 'abroad.xlsx', PACK]);
    });

    test('settings that already made PDFs stay as they are until the box is ticked', async () => {
      const { kintone, tick, press, sees, save } = await openSettings(
        await company({ reportButtons: [{ ...quoteButton, format: 'pdf' }] }),
      );
      await sees('Tick this, and PDFs look the same in every reader.');
      expect((await save()).fontPack).toBeUndefined();
      expect(kintone.requests('POST file')).toEqual([]);

      await tick(EMBED);
      kintone.deny(TEMPLATES, { editRecords: ['1'] });
      await press('Save');
      await sees(`To save without them, untick "${EMBED}".`);
      kintone.app(TEMPLATES).denials.length = 0;
      expect((await save()).fontPack?.fileName).toBe(PACK);
    });

    test('on a phone held sideways, the preview gives the page most of the screen', async () => {
      const { page, tick, press, save, open, role } = await openSettings(
        await company({ reportButtons: [{ ...quoteButton, preview: true }] }),
      );
      await tick('PDF');
      await save();
      await page.setViewportSize({ width: 740, height: 320 });
      await open.detail(QUOTES, 1);
      await press('Quote');
      await page.getByRole('img', { name: '見本商事' }).waitFor();
      const desk = (await role('group', 'Preview of the page').boundingBox())!;
      const { y, height } = (await role('button', 'Download').boundingBox())!;
      expect(desk.height).toBeGreaterThan(250);
      expect(Math.max(desk.y + desk.height, y + height)).toBeLessThanOrEqual(320);

      const zoomBecomes = async (name: string, width: number, height: number) => {
        await page.setViewportSize({ width, height });
        await role('combobox', 'Zoom')
          .locator('option:checked', { hasText: name })
          .waitFor({ state: 'attached' });
      };
      await zoomBecomes('Whole page', 320, 740);
      await zoomBecomes('Fit width', 740, 320);
    });
  },
  ['pdffonts'],
);
