import { existsSync, readFileSync } from 'node:fs';
import { FONT_FILES } from '../../print/support/font-files.ts';
import { describeInBrowser } from '../../support/browser.ts';
import { describeUnless, runProgram } from '../../support/programs.ts';
import { company, quoteButton, QUOTES, TEMPLATES, values } from './fixture.ts';
import { openSettings } from './screen.ts';

const missing = existsSync(FONT_FILES.trueType)
  ? undefined
  : `${FONT_FILES.trueType} was not found.`;

describeUnless(missing, 'with IPA Gothic', () =>
  describeInBrowser(
    'choosing the PDF font',
    () => {
      test('a damaged font is reported, and a sound one is embedded in the PDF', async () => {
        const screen = await openSettings(await company({ reportButtons: [quoteButton] }));
        const { kintone, tab, tick, pick, press, sees, optionsOf, save, open, download } = screen;
        const font = { name: 'ipag.ttf', data: readFileSync(FONT_FILES.trueType) };
        kintone.addRecord(TEMPLATES, values({ title: 'Gothic', file: [font] }));
        await tick('PDF');
        await tab('General');
        await tick('Embed a font kept in an app');
        await pick('App', 'Templates');
        await press('Refresh the lists');
        expect(await optionsOf('Record')).toEqual([
          '6: Gothic [ipag.ttf]',
          '4: Broken [broken.ttf]',
        ]);
        await pick('Record', 'Broken');
        await sees('is not a TTF, OTF or TTC file');
        await pick('Record', 'Gothic');
        await sees('PDFs will embed the font "IPAGothic".');
        await save();

        await open.detail(QUOTES, 1);
        const { name, bytes } = await download(() => press('Quote'));
        expect(name).toBe('quote.pdf');
        expect(runProgram('pdffonts', ['-'], bytes)).toMatch(/\+IPAGothic .* yes yes/);
        expect(runProgram('pdftotext', ['-', '-'], bytes)).toContain('見本商事');

        kintone.editRecord(TEMPLATES, 6, values({ file: [{ ...font, name: 'other.ttf' }] }));
        await press('Quote');
        await sees('The font "ipag.ttf" is gone, so "other.ttf" in the same field is used.');
      });
    },
    ['pdffonts', 'pdftotext'],
  ),
);
