import { equal, match, ok } from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { setTimeout as delay } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import type { Format } from '../../src/jobs/job.ts';
import { programPath } from '../../test/support/find-program.ts';
import { INVOICE_PAGE, invoiceDomainWithFonts } from '../page/invoice-domain.ts';
import { downloadBy, observations, type Site, withSite } from '../page/site.ts';
import { judge, median, milliseconds, printHeads, printRow, times } from '../report.ts';
import type { Verdict } from '../report.ts';
import { readWorkbook } from '../work/verify.ts';

const PAGES = 5;
const REST_MS = 300;
const LIMITS = [
  ['xlsx', 100],
  ['pdf', 200],
] as const;

/** Every time runs from the click to the download, and includes the mock kintone's answers. */
export async function firstClick(): Promise<Verdict[]> {
  const buttons = LIMITS.map(([format]) => ({ label: format, format }));
  return withSite(await invoiceDomainWithFonts(buttons), async (site) => {
    // This leaves the fonts in the browser's cache.
    await click(await site.open(INVOICE_PAGE), 'pdf', 0);
    const { under, atMost } = judge(`An invoice, on the first click after a rest of ${REST_MS} ms`);
    const verdicts: Verdict[] = [];
    printHeads([
      'An invoice',
      'First click, no rest',
      'First click, after a rest',
      'Second click',
      'First ÷ second',
      'Longest task in the rest',
      'Requests in the rest, at the click',
    ]);
    for (const [format, limit] of LIMITS) {
      const pages: Timings[] = [];
      for (let run = 0; run < PAGES; run++) pages.push(await timeClicks(site, format));
      const of = (what: keyof Timings): number => median(pages.map((page) => page[what]));
      const ratio = of('first') / of('second');
      printRow([
        format,
        ...[of('cold'), of('first'), of('second')].map(milliseconds),
        times(ratio),
        of('longestTask') > 0 ? milliseconds(of('longestTask')) : 'under 50 ms',
        `${of('restRequests')}, ${of('clickRequests')}`,
      ]);
      verdicts.push(
        under(`as ${format}`, of('first'), limit, milliseconds),
        atMost(`as ${format}, against the second click`, ratio, 1.3, times),
      );
    }
    return verdicts;
  });
}

type Timings = Record<
  'cold' | 'first' | 'second' | 'longestTask' | 'restRequests' | 'clickRequests',
  number
>;

async function timeClicks(site: Site, format: Format): Promise<Timings> {
  const cold = await click(await site.openInNewTab(INVOICE_PAGE), format, 0);
  const page = await site.openInNewTab(INVOICE_PAGE);
  const first = await click(page, format, REST_MS);
  const requests = site.requests.length;
  const second = await click(page, format, REST_MS);
  // What the second click asks, the first has asked too.
  const clickRequests = site.requests.length - requests;
  return {
    cold: cold.time,
    first: first.time,
    second: second.time,
    longestTask: first.longestTask,
    restRequests: requests - clickRequests,
    clickRequests,
  };
}

/** Works the mouse itself, since Playwright's own click would wait for a busy page. */
async function click(
  page: Page,
  format: Format,
  restMs: number,
): Promise<{ time: number; longestTask: number }> {
  await page.locator('.sashikomi-dialog').waitFor({ state: 'detached' });
  const box = await page.getByRole('button', { name: format, exact: true }).boundingBox();
  ok(box, 'the button is shown');
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(0, 0);
  const start = await page.evaluate(() => performance.now());
  const file = await downloadBy(page, async () => {
    if (restMs > 0) await Promise.all([page.mouse.move(x, y), delay(restMs)]);
    await page.mouse.click(x, y);
  });
  const { lastClick, download, longTasks } = await observations(page);
  await verifyInvoice(file, format);
  const inRest = longTasks.filter((task) => task.start > start && task.start < lastClick);
  return {
    time: download - lastClick,
    longestTask: Math.max(0, ...inRest.map(({ duration }) => duration)),
  };
}

async function verifyInvoice(file: Buffer, format: Format): Promise<void> {
  const text = format === 'pdf' ? pdfText(file) : await workbookText(file);
  ok(text.includes('INV-2026-041'), 'the invoice has its number');
  ok(!text.includes('$('), 'no command is left');
}

function pdfText(file: Buffer): string {
  const text = execFileSync(programPath('pdftotext'), ['-', '-'], { input: file }).toString();
  const fonts = execFileSync(programPath('pdffonts'), ['-'], { input: file }).toString();
  match(fonts, /\+BIZUD.* yes +yes +yes /, 'the fonts are embedded');
  equal(text.match(/\f/g)?.length, 1, 'number of pages');
  return text;
}

async function workbookText(file: Buffer): Promise<string> {
  const { worksheets } = await readWorkbook(file);
  equal(worksheets.length, 1, 'number of sheets');
  return JSON.stringify(worksheets[0]?.getSheetValues());
}
