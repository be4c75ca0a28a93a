import type { Fields } from '../domain/types.ts';
import { OWN_REST } from '../pages/addresses.ts';
import { data } from './page.ts';

export function withParams(url: string, params: object): string {
  const pairs = Object.entries(params).flatMap(([name, value]: [string, unknown]) =>
    Array.isArray(value)
      ? value.map((item, index) => [`${name}[${index}]`, String(item)])
      : [[name, String(value)]],
  );
  return pairs.length > 0 ? `${url}?${new URLSearchParams(pairs)}` : url;
}

/** Rejects with the body of kintone's error, as `kintone.api` does. */
export async function request<Reply>(url: string, method: string, params: object): Promise<Reply> {
  const headers = { 'X-Requested-With': 'XMLHttpRequest' };
  const response = await (method === 'GET'
    ? fetch(withParams(url, params), { headers })
    : fetch(url, {
        method,
        headers: { ...headers, 'Content-Type': 'application/json' },
        body: JSON.stringify({ ...params, __REQUEST_TOKEN__: data.requestToken }),
      }));
  const isJson = response.headers.get('Content-Type')?.startsWith('application/json');
  const body: unknown = await (isJson ? response.json() : response.text());
  return response.ok ? (body as Reply) : Promise.reject(body);
}

/** The address at which a page calls the REST API for itself. */
export function ownUrl(appId: string, api: string): string {
  const { guestSpaceId } = data.apps.find((each) => each.appId === appId) ?? {};
  return `${OWN_REST}/k/${guestSpaceId ? `guest/${guestSpaceId}/` : ''}v1/${api}.json`;
}

/** Gives the key with which the file can be attached. */
export async function upload(appId: string, file: File): Promise<string> {
  const body = new FormData();
  body.append('__REQUEST_TOKEN__', data.requestToken);
  body.append('file', file);
  const response = await fetch(ownUrl(appId, 'file'), { method: 'POST', body });
  const reply = (await response.json()) as { fileKey: string };
  return response.ok ? reply.fileKey : Promise.reject(reply);
}

export const callApp = <Reply>(
  appId: string,
  method: string,
  api: string,
  params: object,
): Promise<Reply> => request(ownUrl(appId, api), method, { app: appId, ...params });

export const findRecords = (
  appId: string,
  query: string,
): Promise<{ records: Fields[]; totalCount: string }> =>
  callApp(appId, 'GET', 'records', { query, totalCount: true });

export const quote = (text: unknown): string => `"${String(text ?? '').replace(/["\\]/g, '\\$&')}"`;

export const allOf = (...conditions: (string | undefined)[]): string =>
  conditions
    .filter(Boolean)
    .map((condition) => `(${condition})`)
    .join(' and ');

/** The text of a refusal by the server, with what it says of each field. */
export function describeRefusal(error: unknown): string {
  const { message = String(error), errors = {} } = error as {
    message?: string;
    errors?: Record<string, { messages: string[] }>;
  };
  return [
    message,
    ...Object.entries(errors).map(([path, { messages }]) => `${path}: ${messages}`),
  ].join(' ');
}
