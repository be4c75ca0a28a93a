import JSZip from 'jszip';
import sharp from 'sharp';
import { describeInBrowser, visit } from '../../support/browser.ts';
import { HEIC, phonePhoto, photo } from '../../support/photos.ts';
import { config, ORDERS, TEMPLATES, values, withHelpers, workbook } from './office.ts';

async function ledger(photos: Record<string, Uint8Array>, button: object = {}) {
  const template = await workbook([['$FOREACH(photos)'], ['$IMG($)'], ['$END']]);
  const attached = Object.entries(photos).map(([name, data]) => ({ name, data }));
  const apps = [
    {
      id: ORDERS,
      properties: { photos: { type: 'FILE' } },
      records: [values({ photos: attached })],
      pluginConfig: config([{ fileName: '', ...button }]),
    },
    {
      id: TEMPLATES,
      properties: { files: { type: 'FILE' } },
      records: [values({ files: [{ name: 'list.xlsx', data: template }] })],
    },
  ];
  const seen = withHelpers(await visit({ apps }, { language: 'en' }));
  await seen.open.detail(ORDERS, 1);
  return seen;
}

const mediaIn = async (bytes: Uint8Array) =>
  Promise.all((await JSZip.loadAsync(bytes)).file(/media/).map((each) => each.async('nodebuffer')));

describeInBrowser("photos, through the browser's own decoder", () => {
  let phone: Buffer;
  beforeAll(async () => {
    phone = await phonePhoto();
  });

  test('are scaled, upright, in their colours, and without their position; WebP is converted', async () => {
    const webp = await (await photo(1200, 600)).ensureAlpha(0.5).webp().toBuffer();
    const { download, press } = await ledger({ 'phone.jpg': phone, 'cut-out.webp': webp });
    const [first, second] = await mediaIn((await download(press)).bytes);

    const about = await sharp(first).metadata();
    expect(about).toMatchObject({ format: 'jpeg', width: 481, height: 962 });
    expect(about.exif).toBeUndefined();
    const corner = await sharp(first)
      .extract({ left: 450, top: 30, width: 1, height: 1 })
      .raw()
      .toBuffer();
    expect([...corner]).toEqual([200, 50, 20].map((channel) => expect.closeTo(channel, -1)));
    expect(await sharp(second).metadata()).toMatchObject({ format: 'png', width: 481 });
    expect((await sharp(second).stats()).isOpaque).toBe(false);
  });

  test('keep their size when the button says so', async () => {
    const { download, press } = await ledger(
      { 'phone.jpg': phone },
      { keepOriginalPictures: true },
    );
    const [kept] = await mediaIn((await download(press)).bytes);
    expect(await sharp(kept).metadata()).toMatchObject({ width: 2000, height: 1000 });
  });

  test('a HEIC photo, which Chromium cannot decode, is named before anything is delivered', async () => {
    const { press, said, downloads } = await ledger({ 'IMG_0001.HEIC': HEIC });
    await press();
    expect(await said('IMG_0001.HEIC')).toContain('JPEG');
    expect(downloads).toEqual([]);
  });
});
