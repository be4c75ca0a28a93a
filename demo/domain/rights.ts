import { noRights, noSuchRecord, tokenNotAllowed, tokenOfAnotherApp } from './errors.ts';
import { idOf, isEmpty, rowsOf } from './form.ts';
import type { App, Caller, Denial, Domain, Fields, Form, Right } from './types.ts';

/** An API token is bound by its own rights only. */
const denialsFor = (app: App, { user, apiTokens }: Caller): Denial[] =>
  apiTokens ? [] : app.denials.filter((denial) => (denial.user ?? user.code) === user.code);

export function hasRight(app: App, caller: Caller, right: Right): boolean {
  if (caller.apiTokens)
    return caller.apiTokens.some((token) => app.apiTokens[token]?.includes(right));
  if (right === 'admin' && !caller.user.admin) return false;
  return !denialsFor(app, caller).some((denial) => denial.app?.includes(right));
}

/** Any one of the rights will do. */
export function requireRight(app: App, caller: Caller, ...rights: Right[]): void {
  if (rights.some((right) => hasRight(app, caller, right))) return;
  if (!caller.apiTokens) throw noRights();
  throw caller.apiTokens.some((token) => app.apiTokens[token])
    ? tokenNotAllowed()
    : tokenOfAnotherApp();
}

type Scope = Exclude<keyof Denial, 'user' | 'app' | 'onRecords'>;

const allows = (app: App, caller: Caller, name: string, ...scopes: Scope[]): boolean =>
  !denialsFor(app, caller).some((denial) => scopes.some((scope) => denial[scope]?.includes(name)));

export const mayViewRecord = (app: App, caller: Caller, id: string): boolean =>
  allows(app, caller, id, 'viewRecords');

export const mayEditRecord = (app: App, caller: Caller, id: string): boolean =>
  hasRight(app, caller, 'edit') && allows(app, caller, id, 'viewRecords', 'editRecords');

/** Without a record's id, only what is denied on every record counts. */
const fieldRight =
  (...scopes: Scope[]) =>
  (app: App, caller: Caller, code: string, recordId = ''): boolean =>
    !denialsFor(app, caller).some(
      (denial) =>
        (denial.onRecords?.includes(recordId) ?? true) &&
        scopes.some((scope) => denial[scope]?.includes(code)),
    );

export const mayViewField = fieldRight('viewFields');
export const mayEditField = fieldRight('viewFields', 'editFields');

export function viewableRecord(app: App, caller: Caller, id: string): Fields {
  const record = app.records.get(id);
  if (!record) throw noSuchRecord(id);
  if (!mayViewRecord(app, caller, id)) throw noRights();
  return record;
}

/** Leaves out the fields that the caller may not view, and those not among `codes`. */
export function visibleFields(
  app: App,
  caller: Caller,
  record: Fields,
  codes?: ReadonlySet<string>,
  recordId = idOf(record),
): Fields {
  const visible: Fields = {};
  for (const [code, field] of Object.entries(record)) {
    if (codes?.has(code) === false || !mayViewField(app, caller, code, recordId)) continue;
    visible[code] = field;
    if (field.type !== 'SUBTABLE') continue;
    const rows = rowsOf(record, code).map(({ id, value }) => ({
      id,
      value: visibleFields(app, caller, value, undefined, recordId),
    }));
    visible[code] = { type: field.type, value: rows };
  }
  return visible;
}

/** A record as the REST API gives it. */
export function answeredFields(
  { quirks }: Domain,
  app: App,
  caller: Caller,
  record: Fields,
  codes?: ReadonlySet<string>,
): Fields {
  const visible = visibleFields(app, caller, record, codes);
  if (!quirks.blankCalculationsAreAbsent) return visible;
  return Object.fromEntries(
    Object.entries(visible).filter(([, { type, value }]) => type !== 'CALC' || !isEmpty(value)),
  );
}

export const FORM_RIGHTS: Right[] = ['view', 'add', 'admin'];

/** A link to an app whose form the caller may not read comes back as null. */
export function visibleForm(apps: ReadonlyMap<string, App>, caller: Caller, form: Form): Form {
  const isHidden = (link?: { relatedApp: { app: string } } | null): boolean => {
    const other = link && apps.get(String(link.relatedApp.app));
    return Boolean(link) && !(other && FORM_RIGHTS.some((right) => hasRight(other, caller, right)));
  };
  return Object.fromEntries(
    Object.entries(form).map(([code, property]) => [
      code,
      {
        ...property,
        ...(property.fields && { fields: visibleForm(apps, caller, property.fields) }),
        ...(isHidden(property.lookup) && { lookup: null }),
        ...(isHidden(property.referenceTable) && { referenceTable: null }),
      },
    ]),
  );
}
