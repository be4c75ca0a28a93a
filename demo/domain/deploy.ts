import { initialFields, rowsOf } from './form.ts';
import type { App, Denial, Domain, Fields, Form, Right, User } from './types.ts';

const RIGHT_NAMES = {
  view: 'recordViewable',
  add: 'recordAddable',
  edit: 'recordEditable',
  delete: 'recordDeletable',
  admin: 'appEditable',
} satisfies Record<Right, string>;

type AppRight = Record<string, unknown> & { entity: { type: string; code?: string | null } };

/** What "Update App" does. */
export function deploy(domain: Domain, app: App): void {
  app.live = structuredClone(app.preview);
  for (const record of app.records.values()) addNewFields(app.live.properties, record);
  if (app.creator) app.denials = denialsOf(domain, app);
  domain.newApps.delete(app.id);
  domain.apps.set(app.id, app);
}

function addNewFields(form: Form, fields: Fields): void {
  for (const [code, field] of Object.entries(initialFields(form))) {
    fields[code] ??= field;
    const columns = form[code]?.fields;
    if (columns) for (const row of rowsOf(fields, code)) addNewFields(columns, row.value);
  }
}

/** The first line that names a user decides, and Everyone comes last wherever it stands. */
function denialsOf(domain: Domain, app: App): Denial[] {
  const rights = app.live.rights.app as readonly AppRight[];
  const names = (user: User, { entity: { type, code } }: AppRight): boolean =>
    (type === 'CREATOR' && user.code === app.creator) ||
    (type === 'USER' && user.code === code) ||
    (type === 'GROUP' && user.groups.includes(String(code))) ||
    (type === 'ORGANIZATION' && user.organizations.includes(String(code)));
  return domain.users.map((user) => {
    const line =
      rights.find((each) => names(user, each)) ??
      rights.find(({ entity }) => entity.code === 'everyone');
    const all = Object.keys(RIGHT_NAMES) as Right[];
    return { user: user.code, app: all.filter((right) => !line?.[RIGHT_NAMES[right]]) };
  });
}
