import JSZip from 'jszip';
import sharp from 'sharp';
import { createPath, detailPath, listPath } from '../../../demo/pages/addresses.ts';
import { pluginSettingsPath } from '../../../demo/pages/addresses.ts';
import { readSettings } from '../../../src/plugin/settings/plugin-config.ts';
import { describeInOtherBrowsers } from '../../support/other-browsers/describe.ts';
import { phonePhoto, WHERE_TAKEN } from '../../support/photos.ts';
import { runProgram } from '../../support/programs.ts';
import { config, filesIn, ORDERS, rowsIn, SAVE, stored } from '../run/office.ts';
import { TEMPLATES, values, workbook } from '../run/office.ts';

const APP = { appId: ORDERS };
const SITE = 'https://example.com/aoba';

const button = (name: string) => `//button[normalize-space()="${name}"]`;
const answer = (name: string) => `//dialog${button(name)}`;
const text = (words: string) => `//*[text()[contains(., '${words}')]]`;
const option = (name: string) => `//*[@role="option"][contains(., "${name}")]`;
const inputOf = (label: string) =>
  `//*[contains(@class, "label")][text()="${label}"]/following::input[1][@type="text"]`;

const textIn = (pdf: Uint8Array) => runProgram('pdftotext', ['-layout', '-', '-'], pdf);

let picture: Promise<Buffer> | undefined;

async function orders(...buttons: object[]) {
  const files = {
    'list.xlsx': await workbook([['$FOREACH'], ['$(customer)', '$(amount)'], ['$END']]),
    'card.xlsx': await workbook([['$(customer)', '$(amount)'], ['$LINK(site)'], ['$IMG(photo)']]),
  };
  const photos = [{ name: 'phone.jpg', data: await (picture ??= phonePhoto()) }];
  return {
    apps: [
      {
        id: ORDERS,
        properties: {
          customer: { type: 'SINGLE_LINE_TEXT' },
          amount: { type: 'NUMBER' },
          site: { type: 'SINGLE_LINE_TEXT' },
          photo: { type: 'FILE' },
          files: { type: 'FILE' },
        },
        records: [
          values({ customer: 'アオバ商事', amount: 300, site: SITE, photo: photos }),
          values({ customer: 'Birch & Co', amount: 100 }),
        ],
        pluginConfig: config(buttons),
      },
      {
        id: TEMPLATES,
        name: 'Templates',
        properties: { files: { type: 'FILE' } },
        records: Object.entries(files).map(([name, data]) => values({ files: [{ name, data }] })),
      },
    ],
  };
}

const CARD = { template: { ...stored('card.xlsx'), recordId: '2' } };

describeInOtherBrowsers(['pdftotext', 'pdfinfo', 'pdfimages'], (visit) => {
  test('a record becomes a workbook with its link and a scaled photo', async () => {
    const { browser, open } = await visit(await orders(CARD));
    await open(detailPath(APP, 1));
    const { name, bytes } = await browser.download(() => browser.click(button('Report')));
    expect(name).toBe('アオバ商事.xlsx');
    expect((await rowsIn(bytes)).slice(0, 2)).toEqual([
      ['アオバ商事', 300],
      [{ text: SITE, hyperlink: SITE }],
    ]);

    const media = await (await JSZip.loadAsync(bytes)).file(/media/)[0]!.async('nodebuffer');
    expect(await sharp(media).metadata()).toMatchObject({
      format: 'jpeg',
      width: 481,
      height: 962,
    });
    expect(media.includes(WHERE_TAKEN.IFD0.Make)).toBe(false);
    const corner = sharp(media).extract({ left: 450, top: 30, width: 1, height: 1 });
    expect([...(await corner.raw().toBuffer())]).toEqual(
      [200, 50, 20].map((channel) => expect.closeTo(channel, -1)),
    );
  });

  test('a PDF is previewed, saved and downloaded', async () => {
    const report = { ...CARD, ...SAVE, download: true, format: 'pdf', preview: true };
    const { browser, open, kintone } = await visit(await orders(report));
    await open(detailPath(APP, 1));
    await browser.click(button('Report'));
    const drawn = await browser.until<string>(
      `document.querySelector('dialog svg image')?.closest('.sashikomi-pages').textContent`,
    );
    expect(drawn).toContain('アオバ商事');

    const { name, bytes } = await browser.download(() =>
      browser.click(answer('Save and download')),
    );
    await browser.textOf(text('Saved "アオバ商事.pdf"'));
    expect([name, textIn(bytes)]).toEqual([
      'アオバ商事.pdf',
      expect.stringMatching(/アオバ商事\s+300/),
    ]);
    expect(runProgram('pdfinfo', ['-url', '-'], bytes)).toContain(SITE);
    expect(runProgram('pdfimages', ['-list', '-'], bytes)).toMatch(/481\s+962.*jpeg/);
    expect(bytes.equals(kintone.files(ORDERS, 1, 'files')[0]!.data)).toBe(true);
  });

  test('the preview prints its pages', async () => {
    const { browser, open } = await visit(await orders({ ...CARD, preview: true }));
    await open(detailPath(APP, 1));
    await browser.click(button('Report'));
    // The browser's own print dialog cannot be driven.
    await browser.until(`!document.addEventListener('load', ({ target }) => {
      const frame = target.contentWindow;
      if (frame) frame.print = () => (window.paper = frame.document.body.textContent);
    }, true)`);
    await browser.click(answer('Print'));
    expect(await browser.until('window.paper')).toBe(`アオバ商事300${SITE}`);
  });

  test('a list on the mobile screen becomes a zip, with a file for each record', async () => {
    const { browser, open } = await visit(await orders({ listOutput: 'per-record' }));
    await open(listPath({ ...APP, mobile: true }));
    await browser.click(button('Report'));
    const zip = await browser.download(() => browser.click(answer('Create')));
    const files = await filesIn(zip.bytes);
    expect(Object.keys(files)).toEqual(['Birch & Co.xlsx', 'アオバ商事.xlsx']);
    expect(await rowsIn(files['Birch & Co.xlsx']!)).toEqual([['Birch & Co', 100]]);
  });

  test('a new record gets its report with no press', async () => {
    const report = { ...SAVE, detail: false, list: false, trigger: { create: true } };
    const { browser, open, kintone } = await visit(await orders(report));
    await open(createPath(APP));
    await browser.type('//*[@data-testid="field-customer"]', 'Cedar');
    await browser.click(button('Save'));
    await browser.textOf(text('ran by itself, and the file is saved'));
    const saved = kintone.files(ORDERS, 3, 'files');
    expect(await Promise.all(saved.map(({ data }) => rowsIn(data)))).toEqual([[['Cedar']]]);
  });

  test('the settings screen makes a button', async () => {
    const { browser, open, kintone, pluginId } = await visit(await orders());
    await open(pluginSettingsPath(ORDERS, pluginId));
    await browser.click(button('Show all the settings'));
    await browser.click(button('Add a button'));
    await browser.click(text('Pick a file that is in kintone'));
    await browser.type(inputOf('Label'), 'Order card');
    await browser.click(inputOf('App'));
    await browser.click(option('Templates'));
    await browser.click(inputOf('Record'));
    await browser.click(option('2'));
    await browser.textOf(text('No problems'));
    await browser.click(button('Save'));
    await browser.textOf(text('The settings are saved'));
    await browser.click(answer('Keep editing'));
    expect(readSettings(kintone.savedConfig(ORDERS))).toMatchObject({
      settings: { reportButtons: [{ label: 'Order card', ...CARD }] },
    });
  });
});
