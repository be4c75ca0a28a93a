import type { FormFields } from '../../../data/records.ts';
import type { Connection } from '../../../kintone/connection/connection.ts';
import { REPORT_WORDS } from '../../../messages/settings-screen/report-buttons.ts';
import type { FormLayoutRow } from '../../../workbooks/form-order.ts';
import { say } from '../../ui/language.ts';
import { inLayoutOrder, listFields } from './fields.ts';

export interface AppView {
  readonly id: string;
  readonly name: string;
}

/** kintone lists the built-in view nowhere, but gives it this id in every app. */
export const ALL_RECORDS_VIEW = '20';

export interface ThisApp {
  readonly id: string;
  readonly name: string;
  readonly form: FormFields;
  readonly layout: readonly FormLayoutRow[];
  readonly views: readonly AppView[];
  /** These are the statuses of process management, in their order. */
  readonly statuses: readonly string[];
  /** This goes up with every change to the app's settings. */
  readonly revision: string;
}

/** Reads the app as it is being edited, since the plugin's settings go live together with it. */
export async function fetchThisApp(connection: Connection, appId: string): Promise<ThisApp> {
  const params = { app: appId, preview: true };
  const [{ name, revision }, { properties }, { layout }, { views }, { states }] = await Promise.all(
    [
      connection.request({ appId }, ({ app }) => app.getAppSettings(params)),
      connection.request({ appId }, ({ app }) => app.getFormFields(params)),
      connection.request({ appId }, ({ app }) => app.getFormLayout(params)),
      connection.request({ appId }, ({ app }) => app.getViews(params)),
      connection.request({ appId }, ({ app }) => app.getProcessManagement(params)),
    ],
  );
  return {
    id: appId,
    name,
    form: inLayoutOrder(properties as FormFields, layout),
    layout,
    views: [
      ...byIndex(views).map((view) => ({ id: String(view.id), name: view.name })),
      { id: ALL_RECORDS_VIEW, name: say(REPORT_WORDS.allRecordsView) },
    ],
    statuses: byIndex(states ?? {}).map((state) => state.name),
    revision,
  };
}

/** Holds the choices and statuses of an app in one language. */
export type TranslatedApp = Pick<ThisApp, 'form' | 'statuses'>;

/**
 * Reads the app in each language, because a user may get a choice or a status by its translated
 * name.
 */
export function fetchTranslations(connection: Connection, appId: string): Promise<TranslatedApp[]> {
  return Promise.all(
    (['ja', 'en', 'zh'] as const).map(async (lang) => {
      const params = { app: appId, preview: true, lang };
      const [{ properties }, { states }] = await Promise.all([
        connection.request({ appId }, ({ app }) => app.getFormFields(params)),
        connection.request({ appId }, ({ app }) => app.getProcessManagement(params)),
      ]);
      const statuses = byIndex(states ?? {}).map((state) => state.name);
      return { form: properties as FormFields, statuses };
    }),
  );
}

/** Lists the choices or statuses of a field, or of a column of `table`. Other fields have none. */
export function possibleValuesOf(
  app: TranslatedApp,
  code: string,
  table?: string,
): readonly string[] {
  const fields = table === undefined ? app.form : app.form[table]?.fields;
  const field = listFields(fields).find((each) => each.code === code);
  if (field?.type === 'STATUS') return app.statuses;
  return byIndex(field?.options ?? {}).map((option) => option.label);
}

function byIndex<T extends { index: string | number }>(items: Record<string, T>): T[] {
  return Object.values(items).sort((one, other) => Number(one.index) - Number(other.index));
}
