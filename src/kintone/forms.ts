import type { FormFields } from '../data/records.ts';
import { isRefusal } from '../problems/errors.ts';
import type { Connection } from './connection/connection.ts';

export async function fetchForm(connection: Connection, appId: string): Promise<FormFields> {
  const { properties } = await connection.request({ appId }, (client) =>
    client.app.getFormFields({ app: appId }),
  );
  return properties as FormFields;
}

/**
 * Loads another app's form. The result is undefined if the app is deleted or the user may not view
 * it.
 */
export type LoadForm = (appId: string) => Promise<FormFields | undefined>;

/** Requests each form at most once, and never one that is in `known`. */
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

/** Keeps the codes of the fields that have a value in this form's records. */
export function fieldsToFetch(codes: Iterable<string>, form: FormFields): string[] {
  return [...codes].filter((code) => {
    const property = form[code] as { type: string; enabled?: boolean } | undefined;
    if (!property) return code === '$revision';
    return !WITHOUT_VALUE.includes(property.type) && property.enabled !== false;
  });
}
