// Controls are found by their place on the screen, not by their labels, so that the same steps
// serve both languages and outlive a change of wording.
import { readFileSync } from 'node:fs';
import ExcelJS from 'exceljs';
import { type Browser, chromium, type Locator, type Page } from 'playwright-core';
import { createDomain, type DomainSeed } from '../../demo/domain/seed.ts';
import { exampleDomain } from '../../demo/example-domain.ts';
import {
  appSettingsPath,
  detailPath,
  loginPath,
  pluginSettingsPath,
} from '../../demo/pages/addresses.ts';
import { openPlugin } from '../../demo/pages/plugin-package.ts';
import { pageServer } from '../../demo/pages/serve-page.ts';
import { startServer } from '../../demo/server/server.ts';
import { APP_IDS } from '../../examples/index.ts';
import { completeSettings } from '../../src/plugin/settings/parse.ts';
import { readSettings, writeSettings } from '../../src/plugin/settings/plugin-config.ts';
import type { Language } from '../../src/problems/cause.ts';
import { programPath } from '../../test/support/find-program.ts';
import { LANGUAGES, nameIn, pageImage, saveImage } from './images.ts';
import { pdfFromCommand } from './reports.ts';

/** A browser that is logged in to a mock kintone of its own. */
interface Visit {
  readonly page: Page;
  readonly language: Language;
  readonly url: string;
  open(path: string): Promise<void>;
  openSettings(appId: string): Promise<void>;
  /** Saves the window, or one part of the page, as a picture. */
  shoot(name: string, part?: Locator): Promise<void>;
}

interface Scene {
  /** Changes the demo's apps before the scene is played. */
  readonly prepare?: (demo: DomainSeed) => DomainSeed;
  readonly play: (visit: Visit) => Promise<void>;
}

const MAIN_BUTTON = '.sashikomi-submit-button';
const OTHER_BUTTON = '.sashikomi-normal-button';

/** Follows docs/tutorial.md, from a blank form to a downloaded invoice. */
const tutorial: Scene = {
  prepare: (demo) => ({
    ...demo,
    apps: demo.apps.map((app) => ({ ...app, pluginConfig: undefined })),
  }),
  async play({ page, language, open, openSettings, shoot }) {
    const dialog = page.getByRole('dialog');
    const designer = page.locator('.sashikomi-designer');
    await openSettings(APP_IDS.invoices);
    await page.setViewportSize({ width: 1280, height: 640 });
    await shoot('settings-start');

    await page.setViewportSize({ width: 1280, height: 800 });
    const form = readFileSync('examples/blank-invoice.xlsx');
    await choose(page.locator('.sashikomi-drop'), '請求書.xlsx', form);
    await dialog.locator(MAIN_BUTTON).click();
    const accept = designer.locator('.sashikomi-designer-proposals .sashikomi-designer-main');
    await accept.waitFor();
    await shoot('designer-proposals');

    await accept.click();
    await accept.waitFor({ state: 'hidden' });
    await clickCell(designer, 4, 6);
    await designer.locator('.sashikomi-designer-choice', { hasText: '令和' }).first().click();
    await shoot('designer');

    await dialog.locator(MAIN_BUTTON).click();
    await designer.waitFor({ state: 'detached' });
    await page.locator('.sashikomi-versions summary').click();
    await shoot('settings-report', page.locator('.sashikomi-template'));

    await page.locator(`.sashikomi-footer ${MAIN_BUTTON}`).click();
    await dialog.locator(OTHER_BUTTON).click();
    await open(appSettingsPath(APP_IDS.invoices));
    await page.getByTestId('update-app').click();
    await page.getByTestId('slot').waitFor({ state: 'attached' });

    await open(detailPath({ appId: APP_IDS.invoices }, 3));
    await page.getByTestId('slot').getByRole('button').click();
    const download = page.waitForEvent('download');
    await dialog.getByRole('button', { name: /PDF/ }).click();
    const pdf = readFileSync(await (await download).path());
    if (language === 'ja') await saveImage('tutorial-result', await pageImage(pdf, 1), 32);
  },
};

const demoAsItIs: Scene = {
  async play({ page, language, url, open, openSettings, shoot }) {
    await page.setViewportSize({ width: 1100, height: 680 });
    await open(detailPath({ appId: APP_IDS.invoices }, 1));
    await page.getByTestId('slot').getByRole('button').first().waitFor();
    if (language === 'en') await shoot('demo');

    await open(detailPath({ appId: APP_IDS.quotes }, 1));
    await page.getByTestId('slot').getByRole('button').click();
    await page.locator('.sashikomi-toast').waitFor();
    await shoot('hand-over');

    await page.setViewportSize({ width: 1280, height: 1000 });
    await openSettings(APP_IDS.quotes);
    await page.getByRole('tab').nth(2).click();
    await shoot('settings-hand-over');

    await openSettings(APP_IDS.invoices);
    await page.getByRole('tab').nth(1).click();
    await page.getByRole('tabpanel').getByRole('textbox').fill('明細');
    await shoot('settings-fields');

    const login = ['--base-url', url, '-u', 'taro', '-p', 'taro', '--lang', language];
    const pdf = await pdfFromCommand(['design-doc', '--app', APP_IDS.invoices, ...login]);
    const fieldsPage = await pageImage(pdf, 5);
    await saveImage(nameIn(language, 'design-document'), fieldsPage, 32);
  },
};

/** The invoices' second button saves to a field that is gone, and names a status that is not there. */
const mistakes: Scene = {
  prepare: (demo) => ({
    ...demo,
    apps: demo.apps.map((app) => {
      const stored = readSettings(app.pluginConfig ?? {});
      if (app.id !== APP_IDS.invoices || !stored.ok) return app;
      const reportButtons = stored.settings.reportButtons.map((button) =>
        button.saveTo
          ? { ...button, saveTo: { ...button.saveTo, field: '控え' } }
          : { ...button, condition: 'ステータス == "発行済"' },
      );
      return { ...app, pluginConfig: writeSettings(completeSettings({ reportButtons })) };
    }),
  }),
  async play({ page, openSettings, shoot }) {
    await page.setViewportSize({ width: 1280, height: 720 });
    await openSettings(APP_IDS.invoices);
    await page.locator('.sashikomi-faults li').nth(1).waitFor();
    await shoot('settings-faults');

    await page.setViewportSize({ width: 1280, height: 900 });
    const draft = new ExcelJS.Workbook();
    draft.addWorksheet('請求書').addRows([['$(顧客明)'], ['$FOREACH(明細)'], ['$(品名)']]);
    const bytes = Buffer.from(await draft.xlsx.writeBuffer());
    await choose(page.locator('.sashikomi-template'), 'draft.xlsx', bytes);
    await page.getByRole('dialog').getByText('$(顧客明)').waitFor();
    await shoot('settings-check', page.getByRole('dialog'));
  },
};

function choose(dropArea: Locator, name: string, buffer: Buffer): Promise<void> {
  return dropArea.locator('input[type=file]').first().setInputFiles({ name, mimeType: '', buffer });
}

/** The designer's sheet is one drawing, so a cell is found by its row and column headings. */
async function clickCell(designer: Locator, row: number, column: number): Promise<void> {
  const heading = (axis: string, index: number) =>
    designer.locator(`.sashikomi-designer-${axis} [data-index="${index}"]`).boundingBox();
  const [down, across] = [await heading('rows', row), await heading('columns', column)];
  if (!down || !across) throw new Error(`The designer does not show row ${row}, column ${column}`);
  await designer.page().mouse.click(across.x + across.width / 2, down.y + down.height / 2);
}

async function playScene(browser: Browser, scene: Scene, language: Language): Promise<void> {
  const plugin = await openPlugin(readFileSync('dist/plugin.zip'));
  const demo = await exampleDomain();
  const domain = createDomain(scene.prepare?.(demo) ?? demo);
  const { url, close } = await startServer(domain, { servePage: pageServer(domain, plugin) });
  const context = await browser.newContext({ baseURL: url, timezoneId: 'Asia/Tokyo' });
  context.setDefaultTimeout(Number(process.env.SASHIKOMI_BROWSER_TIMEOUT ?? 60_000));
  const page = await context.newPage();

  async function open(path: string): Promise<void> {
    await page.goto(path);
    await page.locator('body[data-shown]').waitFor({ state: 'attached' });
  }

  async function shoot(name: string, part?: Locator): Promise<void> {
    await page.mouse.move(0, 0);
    await page.waitForLoadState('networkidle');
    const image = await (part ?? page).screenshot({ animations: 'disabled' });
    await saveImage(nameIn(language, name), image);
  }

  try {
    await open(loginPath({ user: 'taro', language, to: '/' }));
    const openSettings = (appId: string) => open(pluginSettingsPath(appId, plugin.id));
    await scene.play({ page, language, url, open, openSettings, shoot });
  } finally {
    await context.close();
    await close();
  }
}

/** The guides' pictures of the plugin, taken on the mock kintone in both languages. */
export async function photographScreens(): Promise<void> {
  const browser = await chromium.launch({
    executablePath: programPath('chromium'),
    args: ['--disable-gpu', '--disable-lcd-text'],
    // Without a UTF-8 locale, Chromium on Linux drops the Japanese names of downloads.
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
  });
  try {
    for (const language of LANGUAGES)
      for (const scene of [demoAsItIs, mistakes, tutorial])
        await playScene(browser, scene, language);
  } finally {
    await browser.close();
  }
}
