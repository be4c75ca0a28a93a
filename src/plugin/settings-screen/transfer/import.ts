import { CANCEL } from '../../../messages/dialogs.ts';
import { TRANSFER_WORDS } from '../../../messages/settings-screen/footer.ts';
import { importSettings } from '../../settings/exported-file.ts';
import type { Settings } from '../../settings/schema.ts';
import { ask } from '../../ui/ask.ts';
import { openDialog } from '../../ui/dialog.ts';
import { type Child, element } from '../../ui/element.ts';
import { causeNotice, notice } from '../../ui/notice.ts';
import { confirmLoss } from '../controls/confirm.ts';
import { type FileChooser, fileChooser } from '../controls/file-drop.ts';
import { type InputChoice, select } from '../controls/inputs.ts';
import type { Status } from '../controls/status.ts';
import { type Editing, isUntouched } from '../editing.ts';
import { appChoices } from '../pickers/choices.ts';
import { storeTemplates } from '../templates/store-templates.ts';
import { type Bundle, readBundle } from './bundle.ts';
import { type Counterpart, findCounterparts, relocate } from './relocate.ts';

/** No id has a letter, so this value cannot clash with an app or a view. */
const NONE = 'none';

/** Reads a file of either kind of export. The saved settings stay as they are until Save. */
export function importInput(
  editing: Editing,
  status: Status,
  onImport: (settings: Settings) => void,
): FileChooser {
  async function importFile(file: File): Promise<Child> {
    const bundle = await readBundle(file);
    if (bundle) {
      const settings = await importBundle(editing, bundle, file.name);
      if (settings) onImport(settings);
      return undefined;
    }
    const reading = await importSettings(file);
    if (!reading.ok) return causeNotice(reading.cause);
    const words = {
      title: TRANSFER_WORDS.title,
      question: TRANSFER_WORDS.replaceQuestion(file.name),
      action: TRANSFER_WORDS.replace,
    };
    confirmLoss(words, () => onImport(reading.settings));
    return undefined;
  }

  return fileChooser('.json,.zip,application/json', ([file]) => {
    if (file)
      status.follow(
        () => importFile(file),
        (outcome) => outcome,
      );
  });
}

/**
 * Asks about the apps and views that it cannot match, and only then stores the files. Gives
 * undefined on Cancel.
 */
async function importBundle(
  editing: Editing,
  bundle: Bundle,
  fileName: string,
): Promise<Settings | undefined> {
  const { app, catalog, draft } = editing;
  const apps = bundle.settings.handOverButtons.length > 0 ? await catalog.apps() : [];
  const counterparts = findCounterparts(bundle, { host: location.host, app, apps });
  const choices = {
    app: appChoices(apps),
    view: app.views.map(({ id, name }) => ({ value: id, label: name })),
  };
  const open = counterparts.filter(({ id }) => id === undefined);
  const isReplacing = !isUntouched(draft);
  const body = [
    element(
      'p',
      {},
      isReplacing
        ? TRANSFER_WORDS.replaceQuestion(fileName)
        : TRANSFER_WORDS.importQuestion(fileName),
    ),
    bundle.files.size > 0 && element('p', {}, TRANSFER_WORDS.willStore(bundle.files.size)),
    open.length > 0 && notice('warning', TRANSFER_WORDS.chooseCounterparts),
    ...open.map((each) => counterpartInput(each, choices[each.kind])),
  ];
  const dialog = openDialog(TRANSFER_WORDS.title, { body });
  const answers = [
    { label: isReplacing ? TRANSFER_WORDS.replace : TRANSFER_WORDS.import, value: true },
  ];
  const goesOn = await ask(dialog, { body, answers, decline: CANCEL });
  dialog.close();
  if (!goesOn) return undefined;

  const files = [...bundle.files.values()];
  const stored = files.length > 0 ? await storeTemplates(editing, files) : [];
  const keys = [...bundle.files.keys()];
  const places = stored && new Map(stored.map((file, index) => [keys[index] ?? '', file]));
  return places && relocate(bundle, counterparts, places);
}

function counterpartInput(counterpart: Counterpart, choices: readonly InputChoice[]): HTMLElement {
  const { kind, oldId, name = `ID: ${oldId}` } = counterpart;
  const label = kind === 'app' ? TRANSFER_WORDS.app(name) : TRANSFER_WORDS.view(name);
  return select(
    { label, value: NONE, onChange: (id) => (counterpart.id = id === NONE ? undefined : id) },
    [{ value: NONE, label: TRANSFER_WORDS.noCounterpart[kind] }, ...choices],
  );
}
