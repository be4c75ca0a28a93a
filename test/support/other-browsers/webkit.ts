import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { By, Key, WebDriver, type WebElement } from 'selenium-webdriver';
import { Executor, HttpClient } from 'selenium-webdriver/http';
import { programPath } from '../find-program.ts';
import { type Driver, eventually, type Launch, TIMEOUT_MS } from './driver.ts';

/** WebDriver knows nothing of downloads, and this browser would ask where to save. */
const CATCH_DOWNLOAD = `
  window.caught = undefined;
  HTMLAnchorElement.prototype.dispatchEvent = function () {
    const reader = new FileReader();
    reader.onload = () => (window.caught = { name: this.download, url: reader.result });
    fetch(this.href).then(async (reply) => reader.readAsDataURL(await reply.blob()));
  };`;

/** WebKitGTK, the engine of Safari. It has no headless mode, so it gets a display of its own. */
export const launchWebKit: Launch = async (proxyPort) => {
  const home = mkdtempSync(join(tmpdir(), 'sashikomi-webkit-'));
  const started: ChildProcess[] = [];
  const stop = async () => {
    for (const child of started.toReversed()) if (child.kill()) await once(child, 'exit');
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };
  try {
    const screen = spawn(
      programPath('xvfb'),
      ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x1000x24'],
      { stdio: ['ignore', 'pipe', 'ignore'] },
    );
    started.push(screen);
    const [display] = await once(screen.stdout, 'data', {
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    const port = await freePort();
    const env = {
      PATH: process.env.PATH,
      HOME: home,
      DISPLAY: `:${Number(display)}`,
      LC_ALL: 'C.UTF-8',
      // These keep it from starting a desktop's services, which would outlive it.
      DBUS_SESSION_BUS_ADDRESS: 'disabled:',
      GSETTINGS_BACKEND: 'memory',
      NO_AT_BRIDGE: '1',
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    };
    started.push(spawn(programPath('webkit'), [`--port=${port}`], { env, stdio: 'ignore' }));
    const url = `http://127.0.0.1:${port}`;
    await eventually('the WebKit driver', () => fetch(`${url}/status`));

    const proxy = `127.0.0.1:${proxyPort}`;
    const session = WebDriver.createSession(new Executor(new HttpClient(url)), {
      proxy: { proxyType: 'manual', httpProxy: proxy, sslProxy: proxy, noProxy: ['localhost'] },
    });
    await session.manage().window().setRect({ width: 1280, height: 1000 });
    return driverOf(session, stop);
  } catch (error) {
    await stop();
    throw error;
  }
};

function driverOf(session: WebDriver, stop: () => Promise<void>): Driver {
  const withShown = <Value>(xpath: string, use: (element: WebElement) => Promise<Value>) =>
    eventually(xpath, async () => {
      for (const element of await session.findElements(By.xpath(xpath))) {
        if ((await element.isDisplayed()) && (await element.isEnabled())) return use(element);
      }
      throw new Error('It does not show');
    });
  const until = (expression: string) =>
    eventually(expression, async () => {
      const value = await session.executeScript(`return ${expression}`);
      if (!value) throw new Error(`It is ${value}`);
      return value;
    });
  return {
    goTo: (url) => session.get(url),
    click: (xpath) => withShown(xpath, (element) => element.click()),
    type: (xpath, text) =>
      withShown(xpath, async (element) => {
        await element.sendKeys(Key.chord(Key.CONTROL, 'a'));
        await element.sendKeys(text);
      }),
    textOf: (xpath) =>
      withShown(xpath, (element) =>
        session.executeScript('return arguments[0].innerText', element),
      ),
    until,
    async download(action) {
      await session.executeScript(CATCH_DOWNLOAD);
      await action();
      const { name, url } = await until('window.caught');
      return { name, bytes: Buffer.from(url.split(',')[1], 'base64') };
    },
    // A browser that hangs never answers, and goes when its display does.
    close: () =>
      Promise.race([session.quit(), once(AbortSignal.timeout(TIMEOUT_MS), 'abort')]).finally(stop),
  };
}

async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
