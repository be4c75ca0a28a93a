import type { IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { illegalRequest, invalidInput, invalidJson } from '../domain/errors.ts';
import type { Params, RestRequest } from './call.ts';

const REST_PATH = /^(?:\/k(?:\/guest\/(\d+))?)?\/v1\/(preview\/)?(.+)\.json$/;
const MAX_INDEX_IN_URL = 99;

/** What the path and method say; undefined if the path is not of the REST API. */
export function addressOf(
  { method = 'GET', headers }: IncomingMessage,
  path: string,
): RestRequest | undefined {
  const [, guestSpaceId, preview, api] = REST_PATH.exec(path) ?? [];
  if (!api) return undefined;
  const override = method === 'POST' ? headers['x-http-method-override'] : undefined;
  return {
    method: String(override ?? method),
    api,
    path,
    preview: Boolean(preview),
    guestSpaceId,
    params: {},
  };
}

export async function readParams(request: IncomingMessage, url: URL): Promise<Params> {
  const body = await buffer(request);
  const contentType = request.headers['content-type'] ?? '';
  if (body.length === 0) return urlParams(url.searchParams);
  if (contentType.startsWith('multipart/form-data')) return formParams(body, contentType);
  if (!contentType.startsWith('application/json')) throw illegalRequest();
  try {
    return { ...(JSON.parse(body.toString()) as Params) };
  } catch {
    throw invalidJson();
  }
}

function urlParams(search: URLSearchParams): Params {
  const params: Params = {};
  for (const [key, value] of search) {
    const [, name, index] = /^([a-z]+)\[(\d+)\]$/i.exec(key) ?? [];
    if (!name) params[key] = value;
    else if (Number(index) > MAX_INDEX_IN_URL)
      throw invalidInput(key, '添字は99までです。', 'An index in a URL goes up to 99.');
    else params[name] = [params[name] ?? [], value].flat();
  }
  return params;
}

async function formParams(body: Buffer, contentType: string): Promise<Params> {
  const form = await new Response(new Uint8Array(body), {
    headers: { 'content-type': contentType },
  })
    .formData()
    .catch(() => Promise.reject(illegalRequest()));
  const params: Params = {};
  for (const [key, part] of form) {
    params[key] =
      typeof part === 'string'
        ? part
        : {
            name: part.name,
            contentType: part.type,
            data: new Uint8Array(await part.arrayBuffer()),
          };
  }
  return params;
}
