import type { NamedBytes, StoredFile } from '../../../jobs/job.ts';
import { CANCEL } from '../../../messages/dialogs.ts';
import { PICKER_WORDS } from '../../../messages/settings-screen/controls.ts';
import { STORAGE_WORDS, STORING } from '../../../messages/settings-screen/templates.ts';
import { isRefusal } from '../../../problems/errors.ts';
import { guestSpaceId } from '../../connection.ts';
import { filesNamedIn } from '../../settings/named-files.ts';
import { ask } from '../../ui/ask.ts';
import { openDialog } from '../../ui/dialog.ts';
import { element } from '../../ui/element.ts';
import { causeToShow } from '../../ui/failure.ts';
import { userLanguage } from '../../ui/language.ts';
import { causeNotice, notice } from '../../ui/notice.ts';
import { progressBar } from '../../ui/progress.ts';
import { listFields } from '../catalog/fields.ts';
import { choicesOf, offer, radios, select } from '../controls/inputs.ts';
import { hint, region, stack } from '../controls/layout.ts';
import { createStatus } from '../controls/status.ts';
import { type Editing, isPicked } from '../editing.ts';
import { withStorage } from '../local-storage.ts';
import { appChoices, fieldChoices } from '../pickers/choices.ts';
import { addTemplates } from './add-templates.ts';
import {
  createTemplateApp,
  findTemplateApp,
  type NewApp,
  type TemplatePlace,
} from './template-app.ts';

/** This is remembered so that the question is asked only once while the screen is open. */
let lastPlace: TemplatePlace | undefined;
let unfinishedApp: string | undefined;

/**
 * Gives each file a record in the app for templates. Gives undefined if the user declines to choose
 * that app.
 */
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

export interface PlaceInputs {
  readonly element: HTMLElement;
  /** Gives undefined while the choice is incomplete. */
  choice(): 'new' | TemplatePlace | undefined;
  offerExisting(): void;
}

/**
 * Offers a new app or an existing one. If templates are kept in another app already, it proposes
 * that one.
 */
function placeInputs({ app, catalog, draft }: Editing): PlaceInputs {
  const usual = filesNamedIn(draft).find((file) => isPicked(file) && file.appId !== app.id);
  let kind: keyof typeof STORAGE_WORDS.kinds = usual ? 'existing' : 'new';
  let { appId = '', field = '' } = usual ?? {};

  function existing(): HTMLElement {
    const [appsStatus, fieldsStatus] = [createStatus(), createStatus()];
    const apps = select({
      label: PICKER_WORDS.app,
      value: appId,
      onChange(value) {
        [appId, field] = [value, ''];
        offerFields();
      },
    });
    const fields = select({
      label: PICKER_WORDS.attachmentField,
      value: field,
      onChange: (value) => (field = value),
    });
    const offerFields = (): void =>
      fieldsStatus.follow(
        () => catalog.form(appId),
        (form) => {
          const usable = listFields(form, 'FILE');
          field ||= usable[0]?.code ?? '';
          offer(fields, fieldChoices(usable), field);
          return usable.length === 0 && notice('warning', STORAGE_WORDS.noField);
        },
      );
    appsStatus.follow(catalog.apps, (all) => void offer(apps, appChoices(all), appId));
    if (appId !== '') offerFields();
    const grid = element('div', { className: 'sashikomi-grid' }, apps, fields);
    return stack(grid, appsStatus.element, fieldsStatus.element, hint(STORAGE_WORDS.aboutExisting));
  }

  const details = region(() => [kind === 'new' ? hint(STORAGE_WORDS.aboutNew) : existing()]);
  const kinds = radios(
    { label: STORAGE_WORDS.question, labelHidden: true, value: kind, onChange: choose },
    choicesOf(STORAGE_WORDS.kinds),
  );

  function choose(value: keyof typeof STORAGE_WORDS.kinds): void {
    kinds.value = kind = value;
    details.redraw();
  }

  const root = stack(element('p', {}, STORAGE_WORDS.question), kinds, details.element);
  root.classList.add('sashikomi-settings');
  return {
    element: root,
    choice: () => (kind === 'new' ? kind : field === '' ? undefined : { appId, field }),
    offerExisting: () => choose('existing'),
  };
}
