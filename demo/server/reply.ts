import { randomBytes } from 'node:crypto';
import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';
import type { KintoneError } from '../domain/errors.ts';
import { Download } from '../rest/files.ts';

export interface Reply {
  status: number;
  headers: OutgoingHttpHeaders;
  body: string | Uint8Array;
  /** Only half of the body is sent. */
  isCutOff?: boolean;
}

export const content = (type: string, body: Reply['body'], status = 200): Reply => ({
  status,
  headers: { 'content-type': type },
  body,
});

export const json = (value: unknown, status = 200): Reply =>
  content('application/json; charset=utf-8', JSON.stringify(value), status);

export const html = (markup: string, status = 200): Reply =>
  content('text/html; charset=utf-8', markup, status);

export const redirect = (location: string): Reply => ({
  status: 303,
  headers: { location },
  body: '',
});

export function success(result: object): Reply {
  if (!(result instanceof Download)) return json(result);
  const { name, contentType, data } = result.content;
  const reply = content(contentType || 'application/octet-stream', data);
  reply.headers['content-disposition'] = `attachment; filename*=UTF-8''${encodeURIComponent(name)}`;
  return reply;
}

export function failure({ status, code, text, errors }: KintoneError, language: string): Reply {
  const message = language === 'ja' ? text.ja : text.en;
  const reply = json({ code, id: randomBytes(10).toString('hex'), message, errors }, status);
  reply.headers['x-cybozu-error'] = code;
  return reply;
}

export function send(response: ServerResponse, { status, headers, body, isCutOff }: Reply): void {
  response.writeHead(status, { 'cache-control': 'no-store', ...headers });
  if (isCutOff) response.write(body.slice(0, body.length / 2), () => response.destroy());
  else response.end(body);
}
