import type { NamedBytes } from '../../../jobs/job.ts';
import type { Localized } from '../../../problems/cause.ts';
import type { ReportButton, Settings } from '../../settings/schema.ts';
import { button } from '../../ui/button.ts';
import { type Child, element } from '../../ui/element.ts';
import { say } from '../../ui/language.ts';
import { link, stack } from '../controls/layout.ts';
import { createStatus } from '../controls/status.ts';
import type { Editing } from '../editing.ts';
import { embedByDefault } from '../fonts/font-pack-input.ts';
import { importInput } from '../moving/import.ts';
import { chooseReadyMade, READY_MADE_TITLE } from '../ready-made/choose-form.ts';
import { newReportButton } from '../reports/new-button.ts';
import { stemOf } from '../templates/add-templates.ts';
import { dropZone } from '../templates/drop-zone.ts';
import { readTemplate } from '../templates/read-template.ts';
import { STORING, storeTemplates } from '../templates/store-templates.ts';
import { noteArrival } from '../templates/template-card.ts';

const HEADING = { ja: '最初の帳票ボタンを作りましょう', en: 'Make your first report button' };
const WHAT = {
  ja: '帳票ボタンは、レコードの内容をExcelの帳票に差し込み、ExcelやPDFのファイルを作ります。',
  en: 'A report button fills an Excel form from records, and makes an Excel or PDF file.',
};
const OWN = {
  title: { ja: 'いつもの帳票から始める', en: 'Start from your own form' },
  text: {
    ja: '会社で使っているExcelの帳票を、そのまま使えます。どのセルにどのフィールドを入れるかは、次の画面で選びます。',
    en: 'Use the Excel form that your company already has. On the next screen, you point at the cells that your fields go in.',
  },
};
const OURS = {
  title: READY_MADE_TITLE,
  text: {
    ja: '請求書、納品書、宛名ラベルなどのひな形を、このアプリのフィールドに合わせます。',
    en: "An invoice, a delivery note, address labels and more, fitted to this app's fields.",
  },
  action: { ja: 'ひな形を選ぶ', en: 'Choose a form' },
};
const MOVED = {
  title: { ja: 'ほかのアプリから移す', en: 'Bring it from another app' },
  text: {
    ja: 'ほかのアプリやドメインで書き出した設定とテンプレートを読み込みます。',
    en: 'Import settings and templates that were exported from another app or domain.',
  },
  action: { ja: '設定を読み込む', en: 'Import settings' },
};
const ALL_SETTINGS = { ja: 'すべての設定を表示', en: 'Show all the settings' };
const THE_REST = {
  ja: '引き継ぎボタン、初期値、設計書などは、こちらから設定します。',
  en: 'Hand-over buttons, initial values and the design document are there.',
};

interface Ways {
  /** The draft may have its first button by then. */
  readonly onDone: () => void;
  readonly onImport: (settings: Settings) => void;
}

/** The three ways to begin, which stand in for the tabs while an app has nothing set up. */
export function startScreen(editing: Editing, { onDone, onImport }: Ways): HTMLElement {
  const status = createStatus();

  async function addButton(file: NamedBytes, traits?: Partial<ReportButton>): Promise<undefined> {
    const [template] = (await storeTemplates(editing, [file])) ?? [];
    if (!template) return;
    const label = stemOf(file.name) || file.name;
    const report: ReportButton = { ...newReportButton(), ...traits, label, template };
    embedByDefault(editing, report);
    editing.draft.reportButtons.push({ ...report, format: 'ask' });
    noteArrival(template, file);
    onDone();
  }

  const run = (work: () => Promise<undefined>): void => status.follow(work, () => false, STORING);
  const fromOwn = (files: File[]): void => run(async () => addButton(await readTemplate(files)));
  const fromOurs = (): void =>
    run(async () => {
      const fitted = await chooseReadyMade(editing);
      return fitted && addButton(fitted.file, fitted.traits);
    });
  const importer = importInput(editing, status, onImport);

  const root = stack(
    element('h2', {}, HEADING),
    element('p', {}, WHAT),
    status.element,
    element(
      'div',
      { className: 'sashikomi-ways' },
      way(OWN, dropZone(fromOwn)),
      way(OURS, button(OURS.action, fromOurs)),
      way(MOVED, button(MOVED.action, importer.open), importer.element),
    ),
    element(
      'p',
      {},
      link(ALL_SETTINGS, onDone),
      ' ',
      element('span', { className: 'sashikomi-hint' }, THE_REST),
    ),
  );
  root.classList.add('sashikomi-start');
  return root;
}

function way(
  { title, text }: Readonly<Record<'title' | 'text', Localized>>,
  ...controls: readonly Child[]
): HTMLElement {
  return element(
    'section',
    { ariaLabel: say(title) },
    element('h3', {}, title),
    element('p', {}, text),
    ...controls,
  );
}
