import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type ElementHandle, launch, type Page } from 'puppeteer-core';
import { programPath } from '../find-program.ts';
import { type Driver, eventually, type Launch, TIMEOUT_MS } from './driver.ts';

const SWITCHED_OFF = [
  'app.normandy.enabled',
  'app.update.auto',
  'browser.newtabpage.enabled',
  'browser.region.update.enabled',
  'browser.safebrowsing.downloads.enabled',
  'browser.safebrowsing.malware.enabled',
  'browser.safebrowsing.phishing.enabled',
  'datareporting.healthreport.uploadEnabled',
  'datareporting.policy.dataSubmissionEnabled',
  'datareporting.usage.uploadEnabled',
  'dom.push.connection.enabled',
  'extensions.getAddons.cache.enabled',
  'extensions.systemAddon.update.enabled',
  'extensions.update.enabled',
  'media.gmp-manager.updateEnabled',
  'network.captive-portal-service.enabled',
  'network.connectivity-service.enabled',
  'network.proxy.allow_bypass',
  'network.proxy.failover_direct',
  'toolkit.telemetry.enabled',
];

/** Puppeteer drives a stock Firefox, over WebDriver BiDi. Playwright needs a build of its own. */
export const launchFirefox: Launch = async (proxyPort) => {
  const downloads = mkdtempSync(join(tmpdir(), 'sashikomi-firefox-'));
  const browser = await launch({
    browser: 'firefox',
    executablePath: programPath('firefox'),
    timeout: 2 * TIMEOUT_MS,
    args: ['--width=1280', '--height=1000'],
    defaultViewport: null,
    env: {
      ...process.env,
      LC_ALL: 'C.UTF-8',
      MOZ_CRASHREPORTER_DISABLE: '1',
      // Without this, a released Firefox ignores `services.settings.server`.
      MOZ_REMOTE_SETTINGS_DEVTOOLS: '1',
    },
    extraPrefsFirefox: {
      ...Object.fromEntries(SWITCHED_OFF.map((name) => [name, false])),
      'browser.region.network.url': '',
      'services.settings.server': 'data:,#remote-settings-dummy/v1',
      'network.trr.mode': 5,
      'network.proxy.type': 1,
      'network.proxy.http': '127.0.0.1',
      'network.proxy.http_port': proxyPort,
      'network.proxy.ssl': '127.0.0.1',
      'network.proxy.ssl_port': proxyPort,
      // A test that fails may leave unsaved settings, and the question would hold up the next.
      'dom.disable_beforeunload': true,
      'browser.download.folderList': 2,
      'browser.download.dir': downloads,
      // Or a downloaded PDF would open in a tab, in front of the page.
      'pdfjs.disabled': true,
    },
  });
  const close = () => browser.close().finally(() => rmSync(downloads, { recursive: true }));
  try {
    const [page] = await browser.pages();
    return { ...driverOf(page!, downloads), close };
  } catch (error) {
    await close();
    throw error;
  }
};

function driverOf(page: Page, downloads: string): Omit<Driver, 'close'> {
  const withShown = <Value>(xpath: string, use: (element: ElementHandle<any>) => Promise<Value>) =>
    eventually(xpath, async () => {
      for (const element of await page.$$(`xpath/${xpath}`)) {
        if (await element.evaluate((it: any) => it.checkVisibility() && !it.disabled))
          return use(element);
      }
      throw new Error('It does not show');
    });
  return {
    goTo: (url) => page.goto(url, { timeout: TIMEOUT_MS }),
    click: (xpath) => withShown(xpath, (element) => element.click()),
    type: (xpath, text) =>
      withShown(xpath, async (element) => {
        await element.evaluate((input) => input.select());
        await element.type(text);
      }),
    textOf: (xpath) => withShown(xpath, (element) => element.evaluate((it) => it.innerText)),
    until: (expression) =>
      eventually(expression, async () => {
        const value: any = await page.evaluate(expression);
        if (!value) throw new Error(`It is ${value}`);
        return value;
      }),
    async download(action) {
      await action();
      return eventually('a download', async () => takeFinished(downloads));
    },
  };
}

/** Firefox writes to a .part file, and holds the real name with an empty one until it is done. */
function takeFinished(folder: string): { name: string; bytes: Buffer } {
  const [name, ...others] = readdirSync(folder);
  if (!name || name.endsWith('.part') || others.length > 0) throw new Error('None is finished');
  const bytes = readFileSync(join(folder, name));
  if (bytes.length === 0) throw new Error('It is empty');
  rmSync(join(folder, name));
  return { name, bytes };
}
