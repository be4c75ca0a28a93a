import { readFile } from 'node:fs/promises';
import { type Browser, chromium } from 'playwright-core';
import { MOBILE_APP } from '../../demo/browser/api/mobile-app.ts';
import {
  createPath,
  detailPath,
  listPath,
  loginPath,
  pluginSettingsPath,
} from '../../demo/pages/addresses.ts';
import type { PluginPackage } from '../../demo/pages/plugin-package.ts';
import { pageServer } from '../../demo/pages/serve-page.ts';
import { BUILD_TIMEOUT_MS, builtPlugin } from './built-plugin.ts';
import { type DomainSeed, startMockKintone } from './mock-kintone.ts';
import { describeWith, type Program, programPath } from './programs.ts';

type Id = string | number;

export type Visit = Awaited<ReturnType<typeof visit>>;

export interface VisitOptions {
  /** A user's code; the first user by default. */
  user?: string;
  language?: string;
  /** A phone's screen, and kintone's mobile pages. */
  mobile?: boolean;
  /** With `mobile`: inside kintone's mobile app, which ignores downloads. */
  inApp?: boolean;
  /** The browser's zone. It is far from Japan by default, so that relying on it shows. */
  timeZone?: string;
  /** In the place of dist/plugin.zip. */
  plugin?: PluginPackage;
  /** Lets buttons warm up. Otherwise a test's requests would depend on how fast it clicks. */
  warmsUp?: boolean;
}

const KEEP_BUTTONS_COLD = `for (const type of ['pointerenter', 'focus']) {
  addEventListener(type, (event) => {
    if (event.target.matches?.('.sashikomi-bar button')) event.stopPropagation();
  }, true);
}`;

let browser: Browser | undefined;
let plugin: PluginPackage;
const visits: { faults: string[]; close: () => Promise<void> }[] = [];

/** `describe`, for tests that call `visit`. An error of a page, or a request to another host, fails its test. */
export function describeInBrowser(
  title: string,
  suite: () => void,
  alsoNeeds: Program[] = [],
): void {
  describeWith(['chromium', ...alsoNeeds], title, () => {
    beforeAll(async () => void (plugin ??= await builtPlugin()), BUILD_TIMEOUT_MS);
    beforeAll(async () => {
      browser = await chromium.launch({
        executablePath: programPath('chromium'),
        args: [
          '--disable-gpu',
          '--disable-quic',
          '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost',
        ],
        // Without a UTF-8 locale, Chromium on Linux drops the Japanese names of downloads.
        env: { ...process.env, LC_ALL: 'C.UTF-8' },
      });
    });
    afterEach(async () => {
      const finished = visits.splice(0);
      for (const { close } of finished) await close();
      expect(finished.flatMap(({ faults }) => faults)).toEqual([]);
    });
    afterAll(() => browser?.close());
    suite();
  });
}

/** Starts a mock kintone with the plugin installed, and a browser that is logged in to it. */
export async function visit(seed: DomainSeed, options: VisitOptions = {}) {
  if (!browser) throw new Error('visit() belongs inside describeInBrowser()');
  const { mobile = false, timeZone = 'America/Los_Angeles' } = options;
  const installed = options.plugin ?? plugin;
  const kintone = await startMockKintone(seed, (domain) => pageServer(domain, installed));
  const context = await browser.newContext({
    baseURL: kintone.url,
    timezoneId: timeZone,
    viewport: mobile ? { width: 390, height: 780 } : { width: 1280, height: 900 },
    userAgent: options.inApp ? `Mozilla/5.0 ${MOBILE_APP}` : undefined,
    isMobile: mobile,
    hasTouch: mobile,
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  context.setDefaultTimeout(Number(process.env.SASHIKOMI_BROWSER_TIMEOUT ?? 30_000));

  if (!options.warmsUp) await context.addInitScript(KEEP_BUTTONS_COLD);

  const faults: string[] = [];
  visits.push({ faults, close: () => context.close().finally(kintone.close) });
  context.on('weberror', (error) =>
    faults.push(`Page error: ${error.error().stack || error.error().message}`),
  );
  context.on('request', (request) => {
    const { origin, protocol } = new URL(request.url());
    if (/^(http|ws)/.test(protocol) && origin !== kintone.url)
      faults.push(`Request to ${request.url()}`);
  });
  const page = await context.newPage();

  const logIn = async (user?: string, language?: string) => {
    const path = loginPath({
      user: kintone.user(user).code,
      ...(language && { language }),
      to: '/',
    });
    await context.request.get(path, { maxRedirects: 0 });
  };
  await logIn(options.user, options.language);

  /** Does something, then waits until a screen has been shown anew and its handlers have finished. */
  const shown = async (action: () => Promise<unknown>) => {
    const before = await page.evaluate(() => document.body?.dataset.shown ?? '');
    await action();
    await page
      .locator(`body[data-shown]:not([data-shown="${before}"])`)
      .waitFor({ state: 'attached' });
  };

  const load = async (path: string) => {
    // Without this, an address that differs only after the # would not load the page again.
    if (path.includes('#') && page.url() !== 'about:blank') await page.goto('about:blank');
    const response = await page.goto(path);
    if (!response?.ok()) throw new Error(`${path} was refused: ${await response?.text()}`);
    await page.locator('body[data-shown]').waitFor({ state: 'attached' });
  };
  const address = (appId: Id, test = false) => ({
    appId,
    guestSpaceId: kintone.app(appId).guestSpaceId,
    mobile,
    test,
  });
  const search = (params: object) => `?${new URLSearchParams(params as Record<string, string>)}`;

  return {
    kintone,
    page,
    context,
    shown,
    /** Takes effect when the next page is opened. */
    logIn,
    /** What would fail the test. One that expects a fault takes it out. */
    faults,
    /** `test: true` opens the app's test environment. */
    open: {
      path: load,
      detail: (appId: Id, recordId: Id, { test = false } = {}) =>
        load(detailPath(address(appId, test), recordId)),
      list(
        appId: Id,
        {
          test,
          view,
          ...rest
        }: {
          test?: boolean;
          view?: string;
          query?: string;
          sort?: string;
          size?: number;
          date?: string;
        } = {},
      ) {
        const chosen = view && { view: kintone.app(appId).live.views[view]?.id ?? view };
        return load(listPath(address(appId, test)) + search({ ...chosen, ...rest }));
      },
      create: (appId: Id, { test = false, params = {} } = {}) =>
        load(createPath(address(appId, test)) + search(params)),
      settings: (appId: Id) => load(pluginSettingsPath(appId, installed.id)),
    },
    /** Does something, and returns the file that the browser then downloads. */
    async download(action: () => Promise<unknown>): Promise<{ name: string; bytes: Buffer }> {
      const [file] = await Promise.all([page.waitForEvent('download'), action()]);
      return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
    },
  };
}
