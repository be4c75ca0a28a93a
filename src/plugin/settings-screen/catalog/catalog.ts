import type { FormFields } from '../../../data/records.ts';
import type { StoredFile } from '../../../jobs/job.ts';
import { checkTemplates, type TemplateCheck } from '../../../jobs/templates/check.ts';
import { fileSourcesOf } from '../../../jobs/templates/loader.ts';
import { fieldKeyOf, findStoredFile } from '../../../jobs/templates/stored-files.ts';
import type { Connection } from '../../../kintone/connection/connection.ts';
import { fetchForm } from '../../../kintone/forms.ts';
import type { FileKind } from '../../../messages/jobs.ts';
import type { Cause } from '../../../problems/cause.ts';
import { isRefusal } from '../../../problems/errors.ts';
import { rememberUnlessFailed } from '../../../util/once.ts';
import type { ReportButton } from '../../settings/schema.ts';
import {
  type App,
  type AudienceKind,
  type AudienceMember,
  fetchApps,
  fetchMembers,
} from './apps-and-members.ts';
import { inLayoutOrder } from './fields.ts';
import { type ListedRecord, listRecords, type RecordSearch } from './records.ts';
import { fetchTranslations, type ThisApp, type TranslatedApp } from './this-app.ts';

/**
 * Holds what the pickers offer and what the settings are checked against. Each item is fetched
 * once, when it is first wanted.
 */
export interface Catalog {
  apps(): Promise<App[]>;
  /** Gives the live form, which is the one that the app's records have. */
  form(appId: string): Promise<FormFields>;
  /** Gives undefined if the app was deleted, or the user may not view it. */
  formIfOpen(appId: string): Promise<FormFields | undefined>;
  records(appId: string, search: RecordSearch): Promise<ListedRecord[]>;
  members(kind: AudienceKind): Promise<AudienceMember[]>;
  translations(appId: string): Promise<TranslatedApp[]>;
  /** Checks each template file that the button names. */
  templateChecks(
    app: ThisApp,
    button: Pick<ReportButton, 'template' | 'listOutput'>,
    named: readonly StoredFile[],
  ): Promise<TemplateCheck[]>;
  /** Looks for a file without downloading it. Throws a Refusal if it is gone. */
  notesOn(kind: FileKind, file: StoredFile, named: readonly StoredFile[]): Promise<Cause[]>;
  /** Empties the cache, since the administrator may have added an app or a file in another tab. */
  forget(): void;
}

export function createCatalog(connection: Connection): Catalog {
  const fetched = new Map<string, Promise<unknown>>();

  const once = <T>(about: readonly unknown[], fetch: () => Promise<T>): Promise<T> =>
    rememberUnlessFailed(fetched, JSON.stringify(about), fetch);

  const form = (appId: string): Promise<FormFields> =>
    once(['form', appId], () => fetchOrderedForm(connection, appId));

  return {
    apps: () => once(['apps'], () => fetchApps(connection)),
    form,
    formIfOpen: (appId) =>
      once(['open form', appId], () =>
        form(appId).catch((error: unknown) => {
          if (isRefusal(error, 'no-permission', 'app-not-found')) return undefined;
          throw error;
        }),
      ),
    records: (appId, search) =>
      once(['records', appId, search], async () =>
        listRecords(connection, appId, await form(appId), search),
      ),
    members: (kind) => once(['members', kind], () => fetchMembers(kind)),
    translations: (appId) =>
      once(['translations', appId], () => fetchTranslations(connection, appId)),
    templateChecks(app, { template: source, listOutput }, named) {
      // The template is copied, since the draft may change while kintone answers.
      const template = structuredClone(source);
      const files = fileSourcesOf(template).filter((file) => file.kind === 'attachment');
      const reservedFiles = inSameFields(files, named);
      const isPerGroup = listOutput === 'per-group';
      return once(['template', files, reservedFiles, isPerGroup], () =>
        checkTemplates(connection, {
          appId: app.id,
          form: app.form,
          template,
          reservedFiles,
          isPerGroup,
        }),
      );
    },
    notesOn(kind, file, named) {
      const reservedFiles = inSameFields([file], named);
      return once(
        ['file', kind, file, reservedFiles],
        async () => (await findStoredFile(connection, kind, { ...file }, reservedFiles)).notes,
      );
    },
    forget: () => fetched.clear(),
  };
}

/** Keeps only the files in the same field, so that a change elsewhere does not repeat a check. */
function inSameFields(files: readonly StoredFile[], named: readonly StoredFile[]): StoredFile[] {
  const places = files.map(fieldKeyOf);
  return structuredClone(named.filter((file) => places.includes(fieldKeyOf(file))));
}

async function fetchOrderedForm(connection: Connection, appId: string): Promise<FormFields> {
  const [form, { layout }] = await Promise.all([
    fetchForm(connection, appId),
    connection.request({ appId }, ({ app }) => app.getFormLayout({ app: appId })),
  ]);
  return inLayoutOrder(form, layout);
}
