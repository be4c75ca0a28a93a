import type { NamedBytes } from '../../../jobs/job.ts';
import { fetchSource, findSource } from '../../../jobs/sources.ts';
import { CARD_WORDS } from '../../../messages/settings-screen/templates.ts';
import type { Localized } from '../../../problems/cause.ts';
import { filesNamedIn } from '../../settings/named-files.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { button } from '../../ui/button.ts';
import { download } from '../../ui/download.ts';
import { element, setChildren, type Child } from '../../ui/element.ts';
import { say } from '../../ui/language.ts';
import { notice } from '../../ui/notice.ts';
import { acceptDrops, fileChooser } from '../controls/file-drop.ts';
import { hint, link, row, stack } from '../controls/layout.ts';
import { createStatus } from '../controls/status.ts';
import type { DraftFile, Editing } from '../editing.ts';
import { SURVEYED } from '../validation/survey.ts';
import { confirmChange, type Change } from './confirm-change.ts';
import { WORKBOOKS } from './drop-zone.ts';
import { editOnScreen, isBlankForm } from './edit-on-screen.ts';
import { readTemplate } from './read-template.ts';
import { buttonsUsing, liveAtOnce } from './users.ts';
import {
  fetchVersion,
  keptVersions,
  replaceTemplate,
  type KeptVersion,
  type NamedFile,
} from './versions.ts';

export interface Card {
  readonly report: ReportButton;
  readonly file: DraftFile;
  readonly setting: string;
  /** The file holds something else now. */
  readonly onChange: () => void;
  /** Stores a file as a template of its own, and points the setting at it. */
  readonly adopt: (file: NamedBytes) => Promise<void>;
}

const arrivals = new WeakMap<DraftFile, NamedBytes>();

/** Of a template that was stored just now. If it is a blank form, its card opens the designer. */
export function noteArrival(file: DraftFile, content: NamedBytes): void {
  arrivals.set(file, content);
}

/** A stored template, and what can be done with it. */
export function templateCard(editing: Editing, card: Card): HTMLElement {
  const { connection, catalog, draft } = editing;
  const { report, file } = card;
  const status = createStatus();
  const versions = stack();
  const users = hint();

  const work = (task: () => Promise<Child>): void =>
    status.follow(task, (said) => said, CARD_WORDS.working);
  const fetchTemplate = (): Promise<NamedBytes> =>
    fetchSource(connection, 'template', { ...file }, filesNamedIn(draft));

  /** It may have been attached again under another name. */
  async function inUse(): Promise<NamedFile> {
    const found = await findSource(connection, 'template', { ...file }, filesNamedIn(draft));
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

  async function change(asked: Omit<Change, 'report' | 'users'>): Promise<Child> {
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
      // The template's check says why its record can't be read.
      .catch(() => setChildren(versions));
  }

  function nameUsers(): void {
    users.textContent = say(liveAtOnce(buttonsUsing(editing, file)));
  }

  const chooser = fileChooser(WORKBOOKS, replace);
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
  root.addEventListener(SURVEYED, nameUsers);
  acceptDrops(root, replace);
  nameUsers();
  listVersions();
  const arrived = arrivals.get(file);
  arrivals.delete(file);
  if (arrived) work(async () => (await isBlankForm(arrived)) && edit(arrived));
  return root;
}

async function save(fetching: Promise<NamedBytes>): Promise<undefined> {
  const { name, bytes } = await fetching;
  download(name, bytes);
}
