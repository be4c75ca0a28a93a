import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import type { BrowserContext, Page } from 'playwright-core';
import { type AppSeed, createDomain, type DomainSeed } from '../../demo/domain/seed.ts';
import type { PluginConfig } from '../../demo/domain/types.ts';
import { openPlugin, type PluginPackage } from '../../demo/pages/plugin-package.ts';
import { pageServer } from '../../demo/pages/serve-page.ts';
import type { RestRequest } from '../../demo/rest/call.ts';
import { startServer } from '../../demo/server/server.ts';
import { completeSettings } from '../../src/plugin/settings/parse.ts';
import { writeSettings } from '../../src/plugin/settings/plugin-config.ts';
import type { ReportButton, Settings } from '../../src/plugin/settings/schema.ts';
import { bundle } from '../trial/bundle.ts';
import { withChromium } from '../trial/chromium.ts';
import type { Observed } from './probe.ts';

declare const observed: Observed;

const TEMPLATES_APP = '99';
const PATIENCE_MS = Number(process.env.SASHIKOMI_BROWSER_TIMEOUT ?? 180_000);
/** Long enough for a loaded page to fall idle, as it does before a person clicks. */
const IDLE_MS = 1_000;

/** The mock kintone, with the built plugin installed. */
export interface Site {
  /** Those of the plugin, since a page was last opened. */
  readonly requests: RestRequest[];
  /** In a new tab that shares no cache with the others. `before` runs ahead of the page's load. */
  open(path: string, before?: (page: Page) => Promise<void>): Promise<Page>;
  /** The new tab has what the last one stored, but no script is cached or warm. */
  openInNewTab(path: string): Promise<Page>;
}

export function builtPlugin(): Promise<PluginPackage> {
  return openPlugin(readFileSync(new URL('../../dist/plugin.zip', import.meta.url)));
}

export async function withSite<T>(seed: DomainSeed, task: (site: Site) => Promise<T>): Promise<T> {
  const domain = createDomain(seed);
  const servePage = pageServer(domain, await builtPlugin());
  const { url, traffic, close } = await startServer(domain, { servePage });
  const probe = await bundle('probe', `import './page/probe.ts';`, 'browser');
  return withChromium((browser) => {
    let profile: BrowserContext | undefined;

    async function openTab(path: string, before?: (page: Page) => Promise<void>): Promise<Page> {
      profile ??= await browser.newContext({ baseURL: url });
      for (const page of profile.pages()) await page.close();
      traffic.requests.length = 0;
      const page = await profile.newPage();
      page.setDefaultTimeout(PATIENCE_MS);
      await page.addInitScript({ path: probe });
      await before?.(page);
      await page.goto(path);
      await page.locator('body[data-shown]').waitFor({ state: 'attached' });
      await page.waitForTimeout(IDLE_MS);
      return page;
    }

    return task({
      requests: traffic.requests,
      openInNewTab: openTab,
      async open(path, before) {
        await profile?.close();
        profile = undefined;
        return openTab(path, before);
      },
    });
  }).finally(close);
}

export const observations = (page: Page): Promise<Observed> => page.evaluate(() => observed);

export const press = (page: Page, name: string): Promise<void> =>
  page.getByRole('button', { name, exact: true }).click();

export async function downloadBy(page: Page, action: () => Promise<void>): Promise<Buffer> {
  try {
    const [file] = await Promise.all([page.waitForEvent('download'), action()]);
    return await readFile(await file.path());
  } catch (cause) {
    const shown = await page.locator('.sashikomi-dialog').allInnerTexts();
    throw new Error(`Nothing was downloaded. The dialog says: ${shown.join()}`, { cause });
  }
}

/** Presses a list's button, and starts it on all records. */
export async function startOnAll(page: Page, label: string): Promise<void> {
  await press(page, label);
  await page.getByRole('radio', { name: /すべてのレコード.*\d/ }).check();
  await press(page, '出力する');
}

/** Holds the one template of the buttons that `configWith` makes. */
export function templatesApp(data: Uint8Array): AppSeed {
  return {
    id: TEMPLATES_APP,
    properties: { file: { type: 'FILE' } },
    records: [{ file: { value: [{ name: 'template.xlsx', data }] } }],
  };
}

export type BenchButton = Partial<ReportButton> & { label: string };

export function configWith(...buttons: BenchButton[]): PluginConfig {
  return writeSettings(settingsWith(buttons));
}

export function settingsWith(buttons: readonly BenchButton[]): Settings {
  const template = {
    kind: 'attachment',
    appId: TEMPLATES_APP,
    recordId: '1',
    field: 'file',
  } as const;
  const reportButtons = buttons.map((button) => ({ id: button.label, template, ...button }));
  return completeSettings({ reportButtons });
}
