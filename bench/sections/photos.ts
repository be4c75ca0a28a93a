import { readFileSync } from 'node:fs';
import ExcelJS from 'exceljs';
import JSZip from 'jszip';
import type { Page } from 'playwright-core';
import sharp from 'sharp';
import { detailPath } from '../../demo/pages/addresses.ts';
import type { FileSeed } from '../../demo/domain/seed-record.ts';
import type { DomainSeed } from '../../demo/domain/seed.ts';
import { photo, WHERE_TAKEN } from '../../test/support/photos.ts';
import { configWith, downloadBy, observations, press } from '../page/site.ts';
import { templatesApp, withSite } from '../page/site.ts';
import { count, judge, megabytes, milliseconds, printHeads, printRow } from '../report.ts';
import type { Verdict } from '../report.ts';

const [FEW, MANY] = [20, 300];
/** In the digits of Calibri 11, this is 8 cm. */
const COLUMN_WIDTH = 43;

/** Photo ledgers of 12-megapixel photos shown 8 cm wide, made by the plugin. */
export async function photos(): Promise<Verdict[]> {
  const { seed, photoSize } = await ledgers();
  return withSite(seed, async ({ open }) => {
    printHeads([`Photos of ${megabytes(photoSize)}`, 'File', 'Time', "Browser's peak memory"]);
    const verdicts: Verdict[] = [];
    for (const [index, photos] of [FEW, MANY].entries()) {
      for (const label of ['xlsx', 'pdf']) {
        const page = await open(detailPath({ appId: 1 }, index + 1));
        const stop = await watchMemory(page);
        const file = await downloadBy(page, () => press(page, label));
        const peak = stop();
        const stored = await picturesIn(file, label);
        if (stored !== photos) throw new Error(`The ${label} has ${stored} of ${photos} photos`);
        const { lastClick, download } = await observations(page);
        const work = `${count(photos)} photos as ${label}`;
        printRow([
          work,
          megabytes(file.length),
          milliseconds(download - lastClick),
          megabytes(peak),
        ]);
        const { under } = judge(work);
        verdicts.push(
          photos === FEW
            ? under('size', file.length, 5e6, megabytes)
            : under('peak memory', peak, 1e9, megabytes),
        );
      }
    }
    return verdicts;
  });
}

async function ledgers(): Promise<{ seed: DomainSeed; photoSize: number }> {
  const scene = await (await photo(4000 + MANY, 3000)).raw().toBuffer({ resolveWithObject: true });

  const files: FileSeed[] = [];
  // Each is another cut of the scene, since photos that are the same are stored once.
  for (let left = 0; left < MANY; left++) {
    const data = await sharp(scene.data, { raw: scene.info })
      .extract({ left, top: 0, width: 4000, height: 3000 })
      .withExif(WHERE_TAKEN)
      .jpeg({ quality: 92, optimiseCoding: false })
      .toBuffer();
    // With a picture's type, the mock kintone's page would show each at full size, and be measured too.
    files.push({ name: `${left}.jpg`, data, contentType: 'application/octet-stream' });
  }
  const workbook = new ExcelJS.Workbook();
  const sheet = workbook.addWorksheet('写真');
  sheet.addRows([['$FOREACH(写真)'], ['$IMG($)'], ['$END']]);
  sheet.getColumn(1).width = COLUMN_WIDTH;
  const app = {
    id: 1,
    properties: { 写真: { type: 'FILE' } },
    records: [FEW, MANY].map((size) => ({ 写真: { value: files.slice(0, size) } })),
    pluginConfig: configWith({ label: 'xlsx' }, { label: 'pdf', format: 'pdf' }),
  };
  const template = new Uint8Array(await workbook.xlsx.writeBuffer());
  return { seed: { apps: [app, templatesApp(template)] }, photoSize: files[0]?.data.length ?? 0 };
}

async function picturesIn(file: Buffer, format: string): Promise<number> {
  return format === 'pdf'
    ? file.toString('latin1').split('/DCTDecode').length - 1
    : (await JSZip.loadAsync(file)).file(/^xl\/media\//).length;
}

/** The memory of all the browser's processes together, less its program files. NaN but on Linux. */
async function watchMemory(page: Page): Promise<() => number> {
  const session = await page.context().browser()?.newBrowserCDPSession();
  const { processInfo = [] } = (await session?.send('SystemInfo.getProcessInfo')) ?? {};
  const memoryOf = ({ id }: { id: number }): number => {
    try {
      const status = readFileSync(`/proc/${id}/status`, 'utf8');
      const kilobytes = [...status.matchAll(/^Rss(?:Anon|Shmem):\s+(\d+)/gm)];
      return kilobytes.reduce((sum, [, size]) => sum + Number(size) * 1024, 0);
    } catch {
      // The process of the page before has ended.
      return 0;
    }
  };
  let peak = process.platform === 'linux' ? 0 : NaN;
  const timer = setInterval(() => {
    if (Number.isNaN(peak)) return;
    peak = Math.max(
      peak,
      processInfo.reduce((sum, each) => sum + memoryOf(each), 0),
    );
  }, 100);
  return () => (clearInterval(timer), peak);
}
