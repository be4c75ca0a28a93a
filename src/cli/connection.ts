import type { Command } from 'commander';
import { unescape } from 'node:querystring';
import type { Connection, ConnectOptions } from '../kintone/connection/connection.ts';
import { badCertificate } from '../messages/cli/errors.ts';
import type { Language } from '../problems/cause.ts';
import { Refusal } from '../problems/errors.ts';
import { readInput } from './files.ts';
import { addFlags, type Flag, readId, usageError } from './flags.ts';
import type { Variables } from './terminal.ts';

/** The names are cli-kintone's, so that one set of variables serves both commands. */
export interface ConnectionFlags {
  readonly baseUrl?: string;
  readonly username?: string;
  readonly password?: string;
  readonly apiToken?: readonly string[];
  readonly basicAuthUsername?: string;
  readonly basicAuthPassword?: string;
  readonly guestSpaceId?: string;
  readonly pfxFilePath?: string;
  readonly pfxFilePassword?: string;
  readonly proxy?: string;
}

const FLAGS: readonly (Flag & { readonly variable?: string })[] = [
  {
    flags: '--base-url <url>',
    variable: 'KINTONE_BASE_URL',
    ja: 'kintoneのURL',
    en: "kintone's address",
  },
  {
    flags: '-u, --username <name>',
    variable: 'KINTONE_USERNAME',
    ja: 'ログイン名',
    en: 'login name',
  },
  {
    flags: '-p, --password <password>',
    variable: 'KINTONE_PASSWORD',
    ja: 'パスワード',
    en: 'password',
  },
  {
    flags: '--api-token <token...>',
    variable: 'KINTONE_API_TOKEN',
    ja: 'APIトークン（アプリごとに1つ）',
    en: 'API tokens, one for each app',
  },
  {
    flags: '--basic-auth-username <name>',
    variable: 'KINTONE_BASIC_AUTH_USERNAME',
    ja: 'Basic認証のユーザー名',
    en: 'for basic authentication',
  },
  {
    flags: '--basic-auth-password <password>',
    variable: 'KINTONE_BASIC_AUTH_PASSWORD',
    ja: 'Basic認証のパスワード',
    en: 'for basic authentication',
  },
  {
    flags: '--guest-space-id <id>',
    variable: 'KINTONE_GUEST_SPACE_ID',
    ja: 'ゲストスペースのID',
    en: "the app's guest space",
  },
  {
    flags: '--pfx-file-path <file>',
    ja: 'クライアント証明書のファイル',
    en: 'a client certificate',
  },
  {
    flags: '--pfx-file-password <password>',
    ja: 'クライアント証明書のパスワード',
    en: "the certificate's password",
  },
  {
    flags: '--proxy <url>',
    variable: 'HTTPS_PROXY',
    ja: 'プロキシサーバーのURL',
    en: "a proxy server's address",
  },
];

export function addConnectionFlags(command: Command, language: Language): void {
  const described = FLAGS.map(({ flags, variable, ja, en }) =>
    variable ? { flags, ja: `${ja} [${variable}]`, en: `${en} [${variable}]` } : { flags, ja, en },
  );
  const heading = {
    ja: 'kintoneへの接続（[ ]内は環境変数）:',
    en: 'Connection (variables in brackets):',
  };
  addFlags(command, language, heading, described);
}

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
  throw usageError({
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
    throw usageError({
      ja: 'APIトークンに、半角の英数字ではない文字が含まれています。',
      en: 'An API token holds a character that no token has.',
    });
  }
  if (apiToken.length > 0) return { apiToken };
  throw usageError({
    ja: '--username と --password、または --api-token を指定してください。',
    en: 'Give --username and --password, or --api-token.',
  });
}

function proxyOf(typed: string | undefined): ConnectOptions['proxy'] {
  if (!typed?.trim()) return false;
  const url = parseUrl(typed.trim(), 'http');
  if (!url || !/^https?:$/.test(url.protocol)) {
    // The address is not repeated, since it may hold a password.
    throw usageError({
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
