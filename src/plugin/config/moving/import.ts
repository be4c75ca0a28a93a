import type { Localized } from '../../../problems/cause.ts';
import { importSettings } from '../../settings/file.ts';
import type { Settings } from '../../settings/schema.ts';
import { ask } from '../../ui/ask.ts';
import { CANCEL, openDialog } from '../../ui/dialog.ts';
import { type Child, element } from '../../ui/element.ts';
import { causeNotice, notice } from '../../ui/notice.ts';
import { confirmLoss } from '../controls/confirm.ts';
import { type FileChooser, fileChooser } from '../controls/file-drop.ts';
import { type Choice, select } from '../controls/inputs.ts';
import type { Status } from '../controls/status.ts';
import { type Editing, isUntouched } from '../editing.ts';
import { appChoices } from '../pickers/choices.ts';
import { storeTemplates } from '../templates/store-templates.ts';
import { type Bundle, readBundle } from './bundle.ts';
import { type Counterpart, findCounterparts, relocate } from './relocate.ts';

const TITLE = { ja: '設定の読み込み', en: 'Import settings' };
const REPLACE = { ja: '置き換える', en: 'Replace' };
const IMPORT = { ja: '読み込む', en: 'Import' };
const WHICH = {
  ja: '次のアプリや一覧は、同じ名前のものがないか、複数あります。代わりに使うものを選んでください。',
  en: 'For these apps and views, there is none of that name here, or several. Choose what stands for each.',
};
/** No id has a letter. */
const NONE = 'none';
const WITHOUT = {
  app: { ja: '（あとで選ぶ）', en: '(Choose later)' },
  view: { ja: '（この一覧には表示しない）', en: '(Do without this view)' },
};

/** Reads a file of either kind of export. The saved settings stay as they are until Save. */
export function importInput(
  editing: Editing,
  status: Status,
  onImport: (settings: Settings) => void,
): FileChooser {
  async function importFile(file: File): Promise<Child> {
    const bundle = await readBundle(file);
    if (bundle) {
      const settings = await settle(editing, bundle, file.name);
      if (settings) onImport(settings);
      return undefined;
    }
    const reading = await importSettings(file);
    if (!reading.ok) return causeNotice(reading.cause);
    const words = { title: TITLE, question: replaceAll(file.name), action: REPLACE };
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

/** Asks what it can't tell, and only then stores the files. Undefined on Cancel. */
async function settle(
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
    element('p', {}, isReplacing ? replaceAll(fileName) : importAll(fileName)),
    bundle.files.size > 0 && element('p', {}, willStore(bundle.files.size)),
    open.length > 0 && notice('warning', WHICH),
    ...open.map((each) => counterpartInput(each, choices[each.kind])),
  ];
  const dialog = openDialog(TITLE, { body });
  const answers = [{ label: isReplacing ? REPLACE : IMPORT, value: true }];
  const goesOn = await ask(dialog, { body, answers, decline: CANCEL });
  dialog.close();
  if (!goesOn) return undefined;

  const files = [...bundle.files.values()];
  const stored = files.length > 0 ? await storeTemplates(editing, files) : [];
  const keys = [...bundle.files.keys()];
  const places = stored && new Map(stored.map((file, index) => [keys[index] ?? '', file]));
  return places && relocate(bundle, counterparts, places);
}

function counterpartInput(counterpart: Counterpart, choices: readonly Choice[]): HTMLElement {
  const { kind, oldId, name = `ID: ${oldId}` } = counterpart;
  const label =
    kind === 'app'
      ? { ja: `アプリ「${name}」`, en: `The app "${name}"` }
      : { ja: `一覧「${name}」`, en: `The view "${name}"` };
  return select(
    { label, value: NONE, onChange: (id) => (counterpart.id = id === NONE ? undefined : id) },
    [{ value: NONE, label: WITHOUT[kind] }, ...choices],
  );
}

function replaceAll(fileName: string): Localized {
  return {
    ja: `画面のすべての設定を「${fileName}」の内容に置き換えますか？「保存」を押すまで、保存済みの設定は変わりません。`,
    en: `Replace all the settings on this screen with those in "${fileName}"? The saved ones stay until you press Save.`,
  };
}

function importAll(fileName: string): Localized {
  return {
    ja: `「${fileName}」の設定を読み込みますか？`,
    en: `Import the settings in "${fileName}"?`,
  };
}

function willStore(count: number): Localized {
  return {
    ja: `テンプレートなど ${count} 個のファイルは、コピーとして新しく保管します。元のファイルは変わりません。`,
    en: `${count === 1 ? 'Its template is stored as a new copy' : `Its ${count} files are stored as new copies`}. The originals stay as they are.`,
  };
}
