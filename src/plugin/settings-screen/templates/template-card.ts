import { readForm } from '../../../design/read-form.ts';
import type { NamedBytes, StoredFile } from '../../../jobs/job.ts';
import { checkTemplates } from '../../../jobs/templates/check.ts';
import {
  fetchFileSource,
  fieldKeyOf,
  findStoredFile,
  withFileNamed,
} from '../../../jobs/templates/stored-files.ts';
import { CANCEL } from '../../../messages/dialogs.ts';
import { CARD_WORDS } from '../../../messages/settings-screen/templates.ts';
import type { Localized } from '../../../problems/cause.ts';
import { filesNamedIn, templatesOf } from '../../settings/named-files.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { ask } from '../../ui/ask.ts';
import { button } from '../../ui/button.ts';
import { openDialog } from '../../ui/dialog.ts';
import { download } from '../../ui/download.ts';
import { type Child, element, setChildren } from '../../ui/element.ts';
import { say } from '../../ui/language.ts';
import { notice, problemList } from '../../ui/notice.ts';
import { CHECKED_IN_KINTONE } from '../checks/in-kintone.ts';
import { flawsOf } from '../checks/stored-files.ts';
import { acceptDrops, fileChooser } from '../controls/file-drop.ts';
import { hint, link, row, stack } from '../controls/layout.ts';
import { createStatus } from '../controls/status.ts';
import { openDesigner } from '../designer/designer.ts';
import type { DraftFile, Editing } from '../editing.ts';
import { WORKBOOK_EXTENSIONS } from './drop-zone.ts';
import { readTemplate } from './read-template.ts';
import {
  fetchVersion,
  type KeptVersion,
  keptVersions,
  type NamedFile,
  replaceTemplate,
} from './versions.ts';

export interface Card {
  readonly report: ReportButton;
  readonly file: DraftFile;
  readonly setting: string;
  /** This is called when the file's content has changed. */
  readonly onChange: () => void;
  /** Stores a file as a template of its own, and points the setting at it. */
  readonly adopt: (file: NamedBytes) => Promise<void>;
}

const justStored = new WeakMap<DraftFile, NamedBytes>();

/**
 * Notes that a template was stored just now. If it is a blank form, its card then opens the
 * designer.
 */
export function noteJustStored(file: DraftFile, content: NamedBytes): void {
  justStored.set(file, content);
}

/** Draws a stored template, with the buttons to edit, replace and download it. */
export function templateCard(editing: Editing, card: Card): HTMLElement {
  const { connection, catalog, draft } = editing;
  const { report, file } = card;
  const status = createStatus();
  const versions = stack();
  const users = hint();

  const work = (task: () => Promise<Child>): void =>
    status.follow(task, (said) => said, CARD_WORDS.working);
  const fetchTemplate = (): Promise<NamedBytes> =>
    fetchFileSource(connection, 'template', { ...file }, filesNamedIn(draft));

  /** Looks the file up, since it may have been attached again under another name. */
  async function inUse(): Promise<NamedFile> {
    const found = await findStoredFile(connection, 'template', { ...file }, filesNamedIn(draft));
    return { ...file, fileName: found.file.name };
  }

  async function put(bytes: Uint8Array): Promise<Child> {
    if (!(await replaceTemplate(connection, await inUse(), bytes, draft.timeZone)))
      return notice('info', CARD_WORDS.unchanged);
    return announceChange();
  }

  function announceChange(): Child {
    catalog.forget();
    card.onChange();
    listVersions();
    return notice('success', CARD_WORDS.changed);
  }

  async function edit(template: NamedBytes): Promise<Child> {
    return (await editOnScreen(editing, report, { ...file }, template)) && announceChange();
  }

  async function change(asked: Omit<TemplateChange, 'report' | 'users'>): Promise<Child> {
    const users = buttonsUsing(editing, file);
    const answer = await confirmChange(editing, { ...asked, report, users });
    if (answer === 'only-here') await card.adopt(asked.file);
    return answer === 'everywhere' && put(asked.file.bytes);
  }

  function replace(files: File[]): void {
    work(async () => {
      const chosen = await readTemplate(files);
      const { fileName } = await inUse();
      return change({
        title: CARD_WORDS.replaceTitle,
        question: CARD_WORDS.replaceQuestion(fileName, chosen.name),
        action: CARD_WORDS.replace,
        file: chosen,
      });
    });
  }

  function versionItem(template: NamedFile, version: KeptVersion): HTMLElement {
    const { replacedAt } = version;
    const name = CARD_WORDS.version(replacedAt);
    const about = (action: Localized): Localized => CARD_WORDS.actionOn(name, action);
    const fetchKept = async (): Promise<NamedBytes> => ({
      name: template.fileName,
      bytes: await fetchVersion(connection, template, version),
    });
    const restore = async (): Promise<Child> =>
      change({
        title: CARD_WORDS.restoreTitle,
        question: CARD_WORDS.restoreQuestion(template.fileName, replacedAt),
        action: CARD_WORDS.restore,
        file: await fetchKept(),
      });
    return element(
      'li',
      {},
      element('span', {}, name),
      link(CARD_WORDS.restore, () => work(restore), about(CARD_WORDS.restore)),
      link(CARD_WORDS.download, () => work(() => save(fetchKept())), about(CARD_WORDS.download)),
    );
  }

  function listVersions(): void {
    inUse()
      .then(async (template) => {
        const kept = await keptVersions(connection, template);
        const title = CARD_WORDS.earlierVersions(kept.length);
        setChildren(
          versions,
          kept.length > 0 &&
            element(
              'details',
              { className: 'sashikomi-versions' },
              element('summary', {}, title),
              element('ul', {}, ...kept.map((version) => versionItem(template, version))),
            ),
        );
      })
      // The template's check already says why its record cannot be read.
      .catch(() => setChildren(versions));
  }

  function nameUsers(): void {
    users.textContent = say(liveAtOnce(buttonsUsing(editing, file)));
  }

  const chooser = fileChooser(WORKBOOK_EXTENSIONS, replace);
  const root = element(
    'div',
    { className: 'sashikomi-stack sashikomi-box sashikomi-template' },
    row(
      element('b', {}, file.fileName ?? CARD_WORDS.unnamed),
      button(CARD_WORDS.edit, () => work(async () => edit(await fetchTemplate())), 'submit'),
      button(CARD_WORDS.replace, chooser.open),
      button(CARD_WORDS.download, () => work(() => save(fetchTemplate()))),
    ),
    users,
    status.element,
    versions,
    chooser.element,
  );
  root.dataset.setting = `${card.setting}/card`;
  root.addEventListener(CHECKED_IN_KINTONE, nameUsers);
  acceptDrops(root, replace);
  nameUsers();
  listVersions();
  const arrived = justStored.get(file);
  justStored.delete(file);
  if (arrived) work(async () => (await isBlankForm(arrived)) && edit(arrived));
  return root;
}

async function save(fetching: Promise<NamedBytes>): Promise<undefined> {
  const { name, bytes } = await fetching;
  download(name, bytes);
}

interface TemplateChange {
  readonly title: Localized;
  readonly question: Localized;
  readonly action: Localized;
  readonly file: NamedBytes;
  readonly report: ReportButton;
  readonly users: readonly ReportButton[];
}

/** Checks the new file before it asks, because the very next report will use it. */
async function confirmChange(
  { app, connection }: Editing,
  { title, question, action, file, report, users }: TemplateChange,
): Promise<'everywhere' | 'only-here' | undefined> {
  const checks = await checkTemplates(connection, {
    appId: app.id,
    form: app.form,
    template: { kind: 'bytes', ...file },
    isPerGroup: report.listOutput === 'per-group',
  });
  const flaws = checks.flatMap(flawsOf);
  const dialog = openDialog(title, { body: [] });
  const answer = await ask<'everywhere' | 'only-here'>(dialog, {
    body: [
      element('p', {}, question),
      notice('info', liveAtOnce(users)),
      element('p', {}, CARD_WORDS.oldVersionIsKept),
      flaws.length > 0 && notice('error', CARD_WORDS.hasProblems),
      flaws.length > 0 && problemList(flaws),
    ],
    answers: [
      users.length > 1 && { label: CARD_WORDS.onlyThisButton, value: 'only-here' },
      { label: action, value: 'everywhere' },
    ],
    decline: CANCEL,
  });
  dialog.close();
  return answer;
}

/** Says whether the file is a company's form that has no command in it yet. */
async function isBlankForm({ bytes }: NamedBytes): Promise<boolean> {
  const { sheets } = await readForm(bytes);
  return sheets.every(({ cells }) =>
    cells.every(({ holds }) => holds !== 'field' && holds !== 'command'),
  );
}

/**
 * Opens the designer on a stored template and stores the result. Says whether anything was changed.
 */
function editOnScreen(
  editing: Editing,
  report: ReportButton,
  stored: StoredFile,
  file: NamedBytes,
): Promise<boolean> {
  const { connection, catalog, draft } = editing;
  const { name, bytes } = file;
  return withFileNamed('template', name, async () => {
    const edited = await openDesigner(bytes, {
      editing,
      name,
      list: report.list,
      isPerGroup: report.listOutput === 'per-group',
      start: (await isBlankForm(file)) ? 'proposals' : undefined,
      async save(result) {
        await replaceTemplate(connection, { ...stored, fileName: name }, result, draft.timeZone);
        catalog.forget();
      },
    });
    return edited !== undefined;
  });
}

/**
 * Looks in the saved settings as well as the draft, since a button that was removed here is still
 * in use there.
 */
function buttonsUsing(
  { draft, saved }: Pick<Editing, 'draft' | 'saved'>,
  file: StoredFile,
): ReportButton[] {
  const isSame = ({ fileName, ...other }: StoredFile): boolean =>
    fieldKeyOf(other) === fieldKeyOf(file) &&
    (!fileName || !file.fileName || fileName.normalize() === file.fileName.normalize());
  const using = [...draft.reportButtons, ...saved().reportButtons].filter((button) =>
    templatesOf(button).some((each) => each.kind === 'attachment' && isSame(each)),
  );
  return using.filter(({ id }, index) => using.findIndex((each) => each.id === id) === index);
}

function liveAtOnce(buttons: readonly ReportButton[]): Localized {
  const labels = buttons.map(({ label }) => label.trim());
  return CARD_WORDS.liveAtOnce(labels);
}
