import { readFileSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { deploy } from '../domain/deploy.ts';
import { KintoneError, noSuchApi, noSuchApp } from '../domain/errors.ts';
import { requireRight } from '../domain/rights.ts';
import { firstUser } from '../domain/seed.ts';
import type { Domain, PluginConfig } from '../domain/types.ts';
import { authenticate, LOGIN_COOKIE, logIn, loginOf } from '../rest/authenticate.ts';
import { addressOf, readParams } from '../rest/read-request.ts';
import { content, failure, html, json, redirect, type Reply } from '../server/reply.ts';
import { serveRest } from '../server/serve-rest.ts';
import { OWN_REST, readAddress } from './addresses.ts';
import { pageData } from './page-data.ts';
import type { PluginPackage } from './plugin-package.ts';
import { shell } from './shell.ts';

const TYPES: Record<string, string> = {
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.png': 'image/png',
};

const browserFile = (name: string): string =>
  fileURLToPath(new URL(`../browser/${name}`, import.meta.url));

let pageScript: string | undefined;

function staticFiles(plugin: PluginPackage): Map<string, string | Uint8Array> {
  pageScript ??= buildSync({ entryPoints: [browserFile('main.ts')], bundle: true, write: false })
    .outputFiles[0]?.text;
  return new Map<string, string | Uint8Array>([
    ['/mock/page.js', pageScript ?? ''],
    ['/mock/page.css', readFileSync(browserFile('page.css'))],
    ...[...plugin.files].map(
      ([path, bytes]) => [`/mock/plugin/${encodeURI(path)}`, bytes] as const,
    ),
  ]);
}

/** There is no login form: a visitor becomes whom they ask to be, or the first user. */
function switchUser(domain: Domain, params: URLSearchParams, to: string): Reply {
  const user = domain.users.find(({ code }) => code === params.get('user')) ?? firstUser(domain);
  const key = logIn(domain, { ...user, language: params.get('language') ?? user.language });
  const reply = redirect(/^\/(?![/\\])[!-~]*$/.test(to) ? to : '/');
  reply.headers['set-cookie'] = `${LOGIN_COOKIE}=${key}; Path=/; HttpOnly; SameSite=Lax`;
  return reply;
}

async function administer(domain: Domain, message: IncomingMessage, url: URL): Promise<Reply> {
  const params = await readParams(message, url);
  const app = domain.apps.get(String(params.app));
  if (!app) throw noSuchApp(String(params.app));
  requireRight(app, authenticate(domain, message, params), 'admin');
  if (url.pathname === '/mock/set-config') {
    app.preview.pluginConfig = params.config as PluginConfig;
    app.preview.revision++;
  } else if (url.pathname === '/mock/update-app') {
    deploy(domain, app);
  } else {
    throw noSuchApi();
  }
  return json({});
}

/** Installs the plugin in the domain, and returns the server's handler for pages. */
export function pageServer(
  domain: Domain,
  plugin: PluginPackage,
): (message: IncomingMessage, url: URL) => Promise<Reply> {
  const files = staticFiles(plugin);
  domain.plugin = { id: plugin.id, name: plugin.manifest.name.ja ?? plugin.manifest.name.en };

  const serve = async (message: IncomingMessage, url: URL): Promise<Reply> => {
    const { pathname, searchParams } = url;
    const file = files.get(pathname);
    if (file) return content(TYPES[extname(pathname)] ?? 'application/octet-stream', file);
    if (pathname === '/mock/login')
      return switchUser(domain, searchParams, searchParams.get('to') ?? '/');

    const request =
      pathname.startsWith(OWN_REST) && addressOf(message, pathname.slice(OWN_REST.length));
    if (request) {
      // Links and pictures cannot send this header.
      message.headers['x-requested-with'] = 'XMLHttpRequest';
      const unwatched = { requests: [], faults: [], running: 0, mostAtOnce: 0 };
      return (
        (await serveRest(domain, unwatched, message, url, { ...request, isPagesOwn: true })) ??
        json({}, 500)
      );
    }
    if (message.method === 'POST') return administer(domain, message, url);

    const address = readAddress(url);
    if (!address)
      return content('text/plain; charset=utf-8', 'ページが見つかりません。 No such page.', 404);
    const login = loginOf(domain, message);
    if (!login) return switchUser(domain, new URLSearchParams(), pathname + url.search);
    return html(shell(pageData(domain, login, address), plugin));
  };

  return (message, url) =>
    serve(message, url).catch((error: unknown) => {
      if (!(error instanceof KintoneError)) throw error;
      if (message.method === 'POST') return failure(error, 'en');
      return content(
        'text/plain; charset=utf-8',
        `${error.text.ja}\n${error.message}`,
        error.status,
      );
    });
}
