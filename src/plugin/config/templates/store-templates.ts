import type { NamedBytes, StoredFile } from '../../../jobs/job.ts';
import { isRefusal } from '../../../kintone/connection.ts';
import { STORAGE_WORDS, STORING } from '../../../messages/settings-screen/templates.ts';
import { ask } from '../../ui/ask.ts';
import { guestSpaceId } from '../../ui/connection.ts';
import { CANCEL, openDialog } from '../../ui/dialog.ts';
import { causeToShow } from '../../ui/failure.ts';
import { userLanguage } from '../../ui/language.ts';
import { causeNotice, notice } from '../../ui/notice.ts';
import { progressBar } from '../../ui/progress.ts';
import type { Editing } from '../editing.ts';
import { withStorage } from '../other-saves.ts';
import { addTemplates } from './add-templates.ts';
import { placeInputs } from './place-inputs.ts';
import {
  createTemplateApp,
  findTemplateApp,
  type NewApp,
  type TemplatePlace,
} from './template-app.ts';

/** So that the question is asked once while the screen is open. */
let lastPlace: TemplatePlace | undefined;
let unfinishedApp: string | undefined;

/** Gives each file a record in the app for templates. Undefined if the user will not name such an app. */
export async function storeTemplates(
  editing: Editing,
  files: readonly NamedBytes[],
): Promise<StoredFile[] | undefined> {
  const place = lastPlace ?? (await findTemplateApp(editing.connection, guestSpaceId()));
  if (!place) return askAndStore(editing, files);
  try {
    return await storeAt(editing, place, files);
  } catch (error) {
    if (!isRefusal(error, 'no-permission', 'app-not-found', 'record-invalid')) throw error;
    return askAndStore(editing, files, causeNotice(error.cause));
  }
}

async function storeAt(
  { connection, catalog }: Editing,
  place: TemplatePlace,
  files: readonly NamedBytes[],
): Promise<StoredFile[]> {
  const stored = await addTemplates(connection, place, await catalog.form(place.appId), files);
  lastPlace = place;
  catalog.forget();
  return stored;
}

async function askAndStore(
  editing: Editing,
  files: readonly NamedBytes[],
  failure?: HTMLElement,
): Promise<StoredFile[] | undefined> {
  const inputs = placeInputs(editing);
  const dialog = openDialog(STORAGE_WORDS.title, { body: [] });
  const showWork = (label: typeof STORING): void =>
    dialog.show({ body: [progressBar(label).element], onDismiss: () => undefined });
  let created: TemplatePlace | undefined;

  try {
    for (;;) {
      const answers = [{ label: STORAGE_WORDS.store, value: true }];
      if (!(await ask(dialog, { body: [failure, inputs.element], answers, decline: CANCEL })))
        return undefined;
      const choice = inputs.choice();
      if (!choice) {
        failure = notice('error', STORAGE_WORDS.pickBoth);
        continue;
      }
      try {
        showWork(choice === 'new' ? STORAGE_WORDS.creating : STORING);
        const place =
          choice === 'new'
            ? (created ??= await createTemplateApp(editing.connection, newApp()))
            : choice;
        showWork(STORING);
        return await storeAt(editing, place, files);
      } catch (error) {
        if (isRefusal(error, 'may-not-create-apps')) inputs.offerExisting();
        failure = causeNotice(causeToShow(error));
      }
    }
  } finally {
    dialog.close();
  }
}

function newApp(): NewApp {
  const key = `sashikomi-unfinished-app:${guestSpaceId() ?? ''}`;
  return {
    language: userLanguage(),
    guestSpaceId: guestSpaceId(),
    unfinished: {
      read: () => unfinishedApp ?? withStorage((storage) => storage.getItem(key)) ?? undefined,
      write(appId) {
        unfinishedApp = appId;
        withStorage((storage) => (appId ? storage.setItem(key, appId) : storage.removeItem(key)));
      },
    },
  };
}
