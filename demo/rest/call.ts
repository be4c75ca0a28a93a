import { guestPathNeeded, invalidInput, noRights, noSuchApp, required } from '../domain/errors.ts';
import { requireRight } from '../domain/rights.ts';
import type { App, Caller, Domain, Right } from '../domain/types.ts';

export type Params = Record<string, unknown>;

/** A request to the REST API. */
export interface RestRequest {
  /** Made by a page of the mock kintone for itself, and not by a script. */
  isPagesOwn?: boolean;
  /** After X-HTTP-Method-Override. */
  method: string;
  /** The path between "v1/" and ".json", less "preview/": "record", "records/cursor", "app/views". */
  api: string;
  /** The URL's path, whole. */
  path: string;
  preview: boolean;
  guestSpaceId: string | undefined;
  params: Params;
}

export interface Call extends RestRequest {
  domain: Domain;
  caller: Caller;
}

/** Handlers by method and API, such as "GET record". Each returns the body of its reply. */
export type Routes = Record<string, (call: Call) => object>;

export function integer(
  params: Params,
  name: string,
  min: number,
  max: number,
  fallback?: number,
): number {
  const given = params[name] ?? fallback;
  if (given === undefined || given === '') throw required(name);
  if (/^-?\d+$/.test(String(given)) && Number(given) >= min && Number(given) <= max)
    return Number(given);
  throw invalidInput(
    name,
    `${min}以上${max}以下の整数にしてください。`,
    `Must be a whole number from ${min} to ${max}.`,
  );
}

export const id = (params: Params, name: string): string =>
  String(integer(params, name, 1, Number.MAX_SAFE_INTEGER));

export function list(params: Params, name: string, max: number): unknown[] | undefined {
  const given = params[name] ?? undefined;
  if (given === undefined || (Array.isArray(given) && given.length <= max)) return given;
  throw invalidInput(
    name,
    `${max}件以下の配列にしてください。`,
    `Must be an array of at most ${max}.`,
  );
}

export function requiredList(params: Params, name: string, max: number): unknown[] {
  const given = list(params, name, max);
  if (!given?.length) throw required(name);
  return given;
}

export function appById({ domain, guestSpaceId, caller, preview }: Call, appId: string): App {
  const app = domain.apps.get(appId) ?? (preview ? domain.newApps.get(appId) : undefined);
  if (!app) throw noSuchApp(appId);
  if (app.guestSpaceId !== guestSpaceId) throw guestSpaceId ? noRights() : guestPathNeeded();
  if (caller.user.isGuest && !guestSpaceId) throw noRights();
  return app;
}

/** The app that the call names, if the caller has any one of the rights to it. */
export function appOf(call: Call, ...rights: Right[]): App {
  const app = appById(call, id(call.params, 'app'));
  requireRight(app, call.caller, ...rights);
  return app;
}
