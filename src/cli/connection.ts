import type { Command } from 'commander';
import { unescape } from 'node:querystring';
import type { Connection, ConnectOptions } from '../kintone/connection/connection.ts';
import { badCertificate } from '../messages/cli/errors.ts';
import { CONNECTION, withVariable } from '../messages/cli/help.ts';
import * as usage from '../messages/cli/usage.ts';
import type { Language } from '../problems/cause.ts';
import { Refusal } from '../problems/errors.ts';
import { readInput } from './files.ts';
import { addFlags, type Flag, readId, usageError } from './flags.ts';
import type { Variables } from './terminal.ts';

/**
 * The names are those of cli-kintone, so that one set of environment variables serves both tools.
 */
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
    help: CONNECTION.baseUrl,
  },
  {
    flags: '-u, --username <name>',
    variable: 'KINTONE_USERNAME',
    help: CONNECTION.username,
  },
  {
    flags: '-p, --password <password>',
    variable: 'KINTONE_PASSWORD',
    help: CONNECTION.password,
  },
  {
    flags: '--api-token <token...>',
    variable: 'KINTONE_API_TOKEN',
    help: CONNECTION.apiToken,
  },
  {
    flags: '--basic-auth-username <name>',
    variable: 'KINTONE_BASIC_AUTH_USERNAME',
    help: CONNECTION.basicAuthUsername,
  },
  {
    flags: '--basic-auth-password <password>',
    variable: 'KINTONE_BASIC_AUTH_PASSWORD',
    help: CONNECTION.basicAuthPassword,
  },
  {
    flags: '--guest-space-id <id>',
    variable: 'KINTONE_GUEST_SPACE_ID',
    help: CONNECTION.guestSpaceId,
  },
  {
    flags: '--pfx-file-path <file>',
    help: CONNECTION.pfxFilePath,
  },
  {
    flags: '--pfx-file-password <password>',
    help: CONNECTION.pfxFilePassword,
  },
  {
    flags: '--proxy <url>',
    variable: 'HTTPS_PROXY',
    help: CONNECTION.proxy,
  },
];

export function addConnectionFlags(command: Command, language: Language): void {
  const described = FLAGS.map(({ flags, variable, help }) => ({
    flags,
    help: variable ? withVariable(help, variable) : help,
  }));
  addFlags(command, language, CONNECTION.heading, described);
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
  throw usageError(usage.NO_BASE_URL);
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
    throw usageError(usage.BAD_TOKEN);
  }
  if (apiToken.length > 0) return { apiToken };
  throw usageError(usage.NO_LOGIN);
}

function proxyOf(typed: string | undefined): ConnectOptions['proxy'] {
  if (!typed?.trim()) return false;
  const url = parseUrl(typed.trim(), 'http');
  if (!url || !/^https?:$/.test(url.protocol)) {
    // The address is not repeated, since it may hold a password.
    throw usageError(usage.BAD_PROXY);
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
