import type { NamedBytes } from '../../jobs/job.ts';
import { START_WORDS } from '../../messages/settings-screen/start.ts';
import { STORING } from '../../messages/settings-screen/templates.ts';
import type { Localized } from '../../problems/cause.ts';
import type { ReportButton, Settings } from '../settings/schema.ts';
import { button } from '../ui/button.ts';
import { type Child, element } from '../ui/element.ts';
import { say } from '../ui/language.ts';
import { link, stack } from './controls/layout.ts';
import { createStatus } from './controls/status.ts';
import type { Editing } from './editing.ts';
import { embedByDefault } from './fonts/font-pack-input.ts';
import { chooseReadyMade } from './ready-made/choose-form.ts';
import { newReportButton } from './reports/reports-tab.ts';
import { stemOf } from './templates/add-templates.ts';
import { dropZone } from './templates/drop-zone.ts';
import { readTemplate } from './templates/read-template.ts';
import { storeTemplates } from './templates/store-templates.ts';
import { noteJustStored } from './templates/template-card.ts';
import { importInput } from './transfer/import.ts';

interface Ways {
  /** This is called to show the tabs. The draft may have its first button by then. */
  readonly onDone: () => void;
  readonly onImport: (settings: Settings) => void;
}

/** Offers three ways to begin, in place of the tabs, while an app has nothing set up. */
export function startScreen(editing: Editing, { onDone, onImport }: Ways): HTMLElement {
  const status = createStatus();

  async function addButton(file: NamedBytes, traits?: Partial<ReportButton>): Promise<undefined> {
    const [template] = (await storeTemplates(editing, [file])) ?? [];
    if (!template) return;
    const label = stemOf(file.name) || file.name;
    const report: ReportButton = { ...newReportButton(), ...traits, label, template };
    embedByDefault(editing, report);
    editing.draft.reportButtons.push({ ...report, format: 'ask' });
    noteJustStored(template, file);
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
    element('h2', {}, START_WORDS.heading),
    element('p', {}, START_WORDS.introduction),
    status.element,
    element(
      'div',
      { className: 'sashikomi-ways' },
      way(START_WORDS.ownForm, dropZone(fromOwn)),
      way(START_WORDS.readyMade, button(START_WORDS.readyMade.action, fromOurs)),
      way(
        START_WORDS.fromAnotherApp,
        button(START_WORDS.fromAnotherApp.action, importer.open),
        importer.element,
      ),
    ),
    element(
      'p',
      {},
      link(START_WORDS.showAll, onDone),
      ' ',
      element('span', { className: 'sashikomi-hint' }, START_WORDS.showAllHint),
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
