import type { FormFields } from '../data/records.ts';
import { isRefusal } from '../problems/errors.ts';
import type { Connection } from './connection/connection.ts';

export async function fetchForm(connection: Connection, appId: string): Promise<FormFields> {
  const { properties } = await connection.request({ appId }, (client) =>
    client.app.getFormFields({ app: appId }),
  );
  return properties as FormFields;
}

/** Another app's form, or undefined if the app is gone or closed to the user. */
export type LoadForm = (appId: string) => Promise<FormFields | undefined>;

/** Asks for each form once, and not at all for the one that is known. */
export function createFormLoader(
  connection: Connection,
  known: Readonly<Record<string, FormFields>> = {},
): LoadForm {
  const forms = new Map<string, Promise<FormFields | undefined>>(
    Object.entries(known).map(([appId, form]) => [appId, Promise.resolve(form)]),
  );
  return (appId) => {
    const form =
      forms.get(appId) ??
      fetchForm(connection, appId).catch((error: unknown) => {
        if (isRefusal(error, 'no-permission', 'app-not-found')) return undefined;
        throw error;
      });
    forms.set(appId, form);
    return form;
  };
}

const WITHOUT_VALUE = ['REFERENCE_TABLE', 'GROUP'];

/** Those of the codes that a record of this form can hold. */
export function fieldsToFetch(codes: Iterable<string>, form: FormFields): string[] {
  return [...codes].filter((code) => {
    const property = form[code] as { type: string; enabled?: boolean } | undefined;
    if (!property) return code === '$revision';
    return !WITHOUT_VALUE.includes(property.type) && property.enabled !== false;
  });
}
