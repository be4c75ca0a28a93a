import { unescape } from 'node:querystring';
import type { Connection, ConnectOptions } from '../kintone/connection/connection.ts';
import { Refusal } from '../problems/errors.ts';
import { badCertificate, misuse } from './causes.ts';
import type { ConnectionFlags } from './connection-flags.ts';
import { readInput } from './files.ts';
import { readId } from './flags.ts';
import type { Variables } from './terminal.ts';

/** kintone itself allows five minutes for opening a cursor. */
const TIMEOUT_MS = 330_000;

export async function openConnection(flags: ConnectionFlags, env: Variables): Promise<Connection> {
  const options = await connectOptions(flags, env);
  const { connect } = await import('../kintone/connection/connection.ts');
  return connect(options);
}

export function loginName(flags: ConnectionFlags, env: Variables): string | undefined {
  return (flags.username ?? env.KINTONE_USERNAME) || undefined;
}

export async function connectOptions(
  flags: ConnectionFlags,
  env: Variables,
): Promise<ConnectOptions> {
  const baseUrl = originOf(flags.baseUrl ?? env.KINTONE_BASE_URL);
  const space = flags.guestSpaceId ?? env.KINTONE_GUEST_SPACE_ID;
  const username = flags.basicAuthUsername ?? env.KINTONE_BASIC_AUTH_USERNAME;
  const password = flags.basicAuthPassword ?? env.KINTONE_BASIC_AUTH_PASSWORD;
  // The variable is meant for https, and plain http reaches only this machine.
  const usualProxy = baseUrl.startsWith('https:')
    ? (env.HTTPS_PROXY ?? env.https_proxy)
    : undefined;
  return {
    baseUrl,
    auth: authOf(flags, env),
    guestSpaceId: space ? readId(space, '--guest-space-id') : undefined,
    basicAuth: username && password ? { username, password } : undefined,
    proxy: proxyOf(flags.proxy ?? usualProxy),
    socketTimeout: TIMEOUT_MS,
    ...(flags.pfxFilePath && {
      clientCertAuth: await certificate(flags.pfxFilePath, flags.pfxFilePassword),
    }),
  };
}

/** Any address of the domain will do, such as one copied from the browser. */
function originOf(typed: string | undefined): string {
  const text = typed?.trim() ?? '';
  const url = parseUrl(text, 'https');
  if (url?.protocol === 'https:' || (url?.protocol === 'http:' && url.hostname === 'localhost')) {
    return url.origin;
  }
  throw misuse({
    ja: '--base-url か KINTONE_BASE_URL に、https:// で始まるkintoneのURLを指定してください。',
    en: "Give kintone's address, starting with https://, in --base-url or KINTONE_BASE_URL.",
  });
}

function parseUrl(text: string, usualProtocol: string): URL | undefined {
  const whole = text.includes('://') ? text : `${usualProtocol}://${text}`;
  return URL.canParse(whole) ? new URL(whole) : undefined;
}

/** As in cli-kintone, a login name comes before any token. */
function authOf(flags: ConnectionFlags, env: Variables): ConnectOptions['auth'] {
  const username = loginName(flags, env);
  const password = flags.password ?? env.KINTONE_PASSWORD;
  if (username && password) return { username, password };
  const apiToken = (flags.apiToken?.join(',') ?? env.KINTONE_API_TOKEN ?? '')
    .split(/[\s,]+/)
    .filter(Boolean);
  if (apiToken.some((token) => /[^!-~]/.test(token))) {
    throw misuse({
      ja: 'APIトークンに、半角の英数字ではない文字が含まれています。',
      en: 'An API token holds a character that no token has.',
    });
  }
  if (apiToken.length > 0) return { apiToken };
  throw misuse({
    ja: '--username と --password、または --api-token を指定してください。',
    en: 'Give --username and --password, or --api-token.',
  });
}

function proxyOf(typed: string | undefined): ConnectOptions['proxy'] {
  if (!typed?.trim()) return false;
  const url = parseUrl(typed.trim(), 'http');
  if (!url || !/^https?:$/.test(url.protocol)) {
    // The address is not repeated, since it may hold a password.
    throw misuse({
      ja: '--proxy や HTTPS_PROXY には、http://ホスト名:ポート の形のURLを指定してください。',
      en: '--proxy and HTTPS_PROXY take an address such as http://host:port.',
    });
  }
  return {
    protocol: url.protocol.slice(0, -1),
    host: url.hostname,
    port: Number(url.port || (url.protocol === 'https:' ? 443 : 80)),
    auth: { username: unescape(url.username), password: unescape(url.password) },
  };
}

async function certificate(
  path: string,
  password = '',
): Promise<{ pfx: Buffer; password: string }> {
  const pfx = await readInput(path);
  const { createSecureContext } = await import('node:tls');
  try {
    createSecureContext({ pfx, passphrase: password });
  } catch {
    throw new Refusal(badCertificate(path));
  }
  return { pfx, password };
}
