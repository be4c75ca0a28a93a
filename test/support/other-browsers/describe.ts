import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { loginPath } from '../../../demo/pages/addresses.ts';
import type { PluginPackage } from '../../../demo/pages/plugin-package.ts';
import { pageServer } from '../../../demo/pages/serve-page.ts';
import { BUILD_TIMEOUT_MS, builtPlugin, precededBy } from '../built-plugin.ts';
import { type DomainSeed, type MockKintone, startMockKintone } from '../mock-kintone.ts';
import { describeWith, type Program } from '../programs.ts';
import type { Driver, Launch } from './driver.ts';
import { launchFirefox } from './firefox.ts';
import { launchWebKit } from './webkit.ts';

const BROWSERS: [string, Launch, Program[]][] = [
  ['Firefox', launchFirefox, ['firefox']],
  ['WebKit', launchWebKit, ['webkit', 'xvfb']],
];

/** Classic WebDriver reports no errors of a page, so the page keeps them, across loads. */
const KEEP_ERRORS = `for (const type of ['error', 'unhandledrejection']) {
  addEventListener(type, (event) => {
    sessionStorage.errors = (sessionStorage.errors ?? '') + (event.message ?? event.reason) + '\\n';
  });
}`;

/** Starts a mock kintone, and logs the browser in to it in English. */
export type Visit = (seed: DomainSeed) => Promise<{
  browser: Driver;
  kintone: MockKintone;
  pluginId: string;
  open: (path: string) => Promise<void>;
}>;

/**
 * Runs the suite in Firefox and in WebKit. An error of a page, or a request to another host, fails
 * its test.
 */
export function describeInOtherBrowsers(alsoNeeds: Program[], suite: (visit: Visit) => void): void {
  for (const [name, launch, needs] of BROWSERS) {
    describeWith([...needs, ...alsoNeeds], `in ${name}`, () => {
      const refused: string[] = [];
      const proxy = refusingProxy(refused);
      let plugin: PluginPackage;
      let browser: Driver;
      let kintone: MockKintone | undefined;

      beforeAll(async () => {
        plugin = precededBy(KEEP_ERRORS, await builtPlugin());
        await once(proxy.listen(0, '127.0.0.1'), 'listening');
        browser = await launch((proxy.address() as AddressInfo).port);
      }, BUILD_TIMEOUT_MS);

      afterEach(async () => {
        if (!kintone) return;
        try {
          const errors = await browser.until<string[]>(`[sessionStorage.errors ?? '']`);
          expect([...errors, ...refused.splice(0)].filter(Boolean)).toEqual([]);
        } finally {
          await browser.goTo('about:blank').finally(kintone.close);
          kintone = undefined;
        }
      });

      afterAll(async () => {
        proxy.close();
        await browser?.close();
      });

      suite(async (seed) => {
        const { url, user } = (kintone = await startMockKintone(seed, (domain) =>
          pageServer(domain, plugin),
        ));
        await browser.goTo(url + loginPath({ user: user().code, language: 'en', to: '/' }));
        async function open(path: string) {
          await browser.goTo(url + path);
          await browser.until('document.body.dataset.shown');
        }
        return { browser, kintone, pluginId: plugin.id, open };
      });
    });
  }
}

/** It forwards nothing, so a browser behind it reaches no host but localhost. */
function refusingProxy(refused: string[]) {
  return createServer((request, response) => {
    refused.push(`Request to ${request.url}`);
    response.writeHead(403, { connection: 'close' }).end();
  }).on('connect', (request, socket) => {
    refused.push(`Request to ${request.url}`);
    socket.destroy();
  });
}
