import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import type { Page } from 'playwright-core';
import { SHIPPED_FACES } from '../../../src/print/fonts/shipped-faces.ts';
import { describeInBrowser } from '../../support/browser.ts';
import { photo } from '../../support/photos.ts';
import { DEVICES, filesIn, office, ORDERS, stored, workbook } from './office.ts';

const COUNT = 70;

function fontPack() {
  const faces = Object.entries(SHIPPED_FACES);
  const files = faces.map(([face, path]) => [`${face}.ttf`, readFileSync(require.resolve(path))]);
  return zipSync(Object.fromEntries(files), { level: 0 });
}

/** Counts the files that the page's workers send back. */
function countFilesOfWorkers() {
  const page = window as any;
  page.madeInWorkers = 0;
  page.Worker = class extends Worker {
    constructor(...given: ConstructorParameters<typeof Worker>) {
      super(...given);
      this.addEventListener('message', ({ data }) => data.r?.value && page.madeInWorkers++);
    }
  };
}

const forbidWorkers = (page: Page) =>
  page.evaluate(() => {
    const policy = { httpEquiv: 'Content-Security-Policy', content: "worker-src 'none'" };
    document.head.append(Object.assign(document.createElement('meta'), policy));
  });

describeInBrowser('a batch of PDFs with a photo and embedded fonts', () => {
  test.each(DEVICES)(
    'on %s is the same with workers as where they are forbidden',
    async (_, mobile) => {
      const picture = await (await photo(1600, 1200)).jpeg().toBuffer();
      const { page, open, press, answer, download } = await office({
        mobile,
        buttons: [{ format: 'pdf', listOutput: 'per-record', template: stored('photo.xlsx') }],
        settings: { fontPack: stored('fonts.zip') },
        files: {
          'photo.xlsx': await workbook([['$(customer)'], ['$IMG(files)']]),
          'fonts.zip': fontPack(),
        },
        records: Array.from({ length: COUNT }, (_, index) => ({
          customer: `見本${index}`,
          files: index === 0 ? [{ name: 'photo.jpg', data: picture }] : [],
        })),
      });
      await page.addInitScript(countFilesOfWorkers);

      async function run(before?: typeof forbidWorkers) {
        await open.list(ORDERS);
        await before?.(page);
        await press();
        await page.getByRole('radio', { name: /All .*\d/ }).check();
        const files = await filesIn((await download(() => answer('Create'))).bytes);
        return { files, inWorkers: await page.evaluate(() => (window as any).madeInWorkers) };
      }

      const [allowed, forbidden] = [await run(), await run(forbidWorkers)];
      expect([allowed.inWorkers, forbidden.inWorkers]).toEqual([COUNT, 0]);
      expect(Object.keys(allowed.files)).toHaveLength(COUNT);
      const differing = Object.keys(allowed.files).filter(
        (name) => Buffer.compare(allowed.files[name]!, forbidden.files[name]!) !== 0,
      );
      expect(differing).toEqual([]);
      const first = Buffer.from(allowed.files['見本0.pdf']!);
      expect(String(first)).toMatch(/FontFile2/);
      expect(String(first)).toMatch(/DCTDecode/);
      expect(first.length).toBeLessThan(picture.length);
    },
  );
});
