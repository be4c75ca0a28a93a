import type { Page } from 'playwright-core';
import { listPath } from '../../demo/pages/addresses.ts';
import type { Observed } from '../page/probe.ts';
import { configWith, downloadBy, observations, startOnAll } from '../page/site.ts';
import { templatesApp, withSite } from '../page/site.ts';
import {
  count,
  judge,
  milliseconds,
  printHeads,
  printRow,
  times,
  type Verdict,
} from '../report.ts';
import { FIGURE_HEADS, measure } from '../trial/measure.ts';
import { templateFor } from '../work/templates.ts';
import { verify } from '../work/verify.ts';
import { COLUMNS, recordsFor } from '../work/work.ts';

const WORK = { kind: 'list', size: 100_000 } as const;
const LABEL = '売上一覧';
const FILLING = 'ファイルを作成しています';

export async function longRun(): Promise<Verdict[]> {
  const app = {
    id: 1,
    properties: Object.fromEntries(COLUMNS.map(({ code, type }) => [code, { type }])),
    views: { 売上: { fields: ['伝票番号'], sort: '$id asc' } },
    records: recordsFor(WORK),
    pluginConfig: configWith({ label: LABEL }),
  };
  const apps = [app, templatesApp(await templateFor('sashikomi', WORK))];
  printHeads(FIGURE_HEADS);
  const inNode = await measure('Node', 'sashikomi', WORK);
  const { inWorker, onPage, cancelled } = await withSite({ apps }, async ({ open }) => {
    const openList = (): Promise<Page> => open(listPath({ appId: app.id }));
    return {
      inWorker: await makeList(await openList()),
      onPage: await makeList(await forbidWorkers(await openList())),
      cancelled: await cancelWhileFilling(await openList()),
    };
  });

  const heads = ['Fetching', 'Filling', 'Against Node', 'Tasks over 50 ms', 'Longest'];
  printHeads([`${count(WORK.size)} records`, ...heads]);
  for (const [name, run] of Object.entries({
    'in a worker': inWorker,
    'workers forbidden': onPage,
  })) {
    const { fetching, filling, longTasks } = run;
    const longest = longTasks.length > 0 ? milliseconds(Math.max(...longTasks)) : '';
    const stages = [fetching, filling].map(milliseconds);
    printRow([name, ...stages, times(filling / inNode.time), count(longTasks.length), longest]);
  }

  const { atMost, exactly } = judge(`${count(WORK.size)} records in the plugin`);
  return [
    exactly('workers started', inWorker.workers, 1, count),
    atMost("the fill, against Node's", inWorker.filling / inNode.time, 1.3, times),
    exactly('tasks over 50 ms on the page', inWorker.longTasks.length, 0, count),
    atMost('progress stands still, once records arrive', inWorker.still, 1000, milliseconds),
    atMost('from Cancel to the closed dialog', cancelled, 200, milliseconds),
    exactly('workers started where they are forbidden', onPage.workers, 0, count),
    atMost(
      'tasks over 100 ms without a worker',
      onPage.longTasks.filter((ms) => ms > 100).length,
      0,
      count,
    ),
  ];
}

/** The fill is counted from kintone's last answer to the download. */
async function makeList(page: Page) {
  let workers = 0;
  page.on('worker', () => workers++);
  const file = await downloadBy(page, () => startOnAll(page, LABEL));
  const observed = await observations(page);
  await verify(file, WORK);
  const { lastClick, lastReply, download } = observed;
  const tasks = observed.longTasks.filter(({ start, duration }) => start + duration > lastClick);
  return {
    workers,
    fetching: lastReply - lastClick,
    filling: download - lastReply,
    longTasks: tasks.map(({ duration }) => duration),
    still: longestStill(observed),
  };
}

async function forbidWorkers(page: Page): Promise<Page> {
  await page.evaluate(() => {
    const policy = { httpEquiv: 'Content-Security-Policy', content: "worker-src 'none'" };
    document.head.append(Object.assign(document.createElement('meta'), policy));
  });
  return page;
}

/** From the first records on: until then the mock kintone is searching, and there is no progress to show. */
function longestStill({ progress, download }: Observed): number {
  const first = progress.findIndex(({ text }) => /（[1-9]/.test(text));
  const moments = [...progress.slice(first).map(({ at }) => at), download];
  const gaps = moments.slice(1).map((at, index) => at - (moments[index] as number));
  return first < 0 ? Infinity : Math.max(...gaps);
}

async function cancelWhileFilling(page: Page): Promise<number> {
  await startOnAll(page, LABEL);
  const cancel = page.getByRole('button', { name: 'キャンセル' });
  const { x, y, width, height } = (await cancel.boundingBox()) as DOMRect;
  await page.waitForFunction(
    (text) => document.querySelector('.sashikomi-progress')?.textContent.startsWith(text),
    FILLING,
  );
  await page.mouse.click(x + width / 2, y + height / 2);
  await page.locator('.sashikomi-dialog').waitFor({ state: 'detached' });
  const { lastClick, dialogClosed, download } = await observations(page);
  return Number.isNaN(download) ? dialogClosed - lastClick : Infinity;
}
