import type { FormFields } from '../../../data/records.ts';
import { safeFileName } from '../../../jobs/file-name.ts';
import {
  COMMAND_LIST_WORDS,
  STARTER_TAB_WORDS,
} from '../../../messages/settings-screen/other-tabs.ts';
import { foldName } from '../../../util/similar-names.ts';
import { fieldTypeName } from '../../../workbooks/field-types.ts';
import { commandFor } from '../../../workbooks/starter/field-cells.ts';
import { createStarterTemplate } from '../../../workbooks/starter/starter-template.ts';
import { button } from '../../ui/button.ts';
import { download } from '../../ui/download.ts';
import { element, setChildren } from '../../ui/element.ts';
import { say, userLanguage } from '../../ui/language.ts';
import { notice } from '../../ui/notice.ts';
import { type AppField, listFields } from '../catalog/fields.ts';
import { choicesOf, radios, textInput } from '../controls/inputs.ts';
import {
  code,
  explained,
  link,
  row,
  section,
  type SettingsTab,
  stack,
} from '../controls/layout.ts';
import { createStatus } from '../controls/status.ts';
import type { Editing } from '../editing.ts';

export function makingTemplatesTab(editing: Editing): SettingsTab {
  return { element: stack(starterSection(editing), fieldList(editing.app.form)) };
}

function starterSection({ app, catalog }: Editing): HTMLElement {
  let kind: keyof typeof STARTER_TAB_WORDS.kinds = 'record';
  const status = createStatus();
  const create = (): void => {
    const options = { appName: app.name, fields: app.form, layout: app.layout, kind };
    const name = `${app.name}${kind === 'list' ? say(STARTER_TAB_WORDS.listFileSuffix) : ''}`;
    status.follow(
      () =>
        createStarterTemplate({
          ...options,
          language: userLanguage(),
          loadForm: catalog.formIfOpen,
        }),
      (bytes) => {
        download(safeFileName(name, 'xlsx'), bytes);
        return notice('success', STARTER_TAB_WORDS.nextStep);
      },
    );
  };
  return section(
    STARTER_TAB_WORDS.title,
    element('p', {}, STARTER_TAB_WORDS.introduction),
    radios(
      {
        label: STARTER_TAB_WORDS.layout,
        labelHidden: true,
        value: kind,
        onChange: (value) => (kind = value),
      },
      choicesOf(STARTER_TAB_WORDS.kinds),
    ),
    row(button(STARTER_TAB_WORDS.create, create)),
    status.element,
  );
}

interface Entry {
  readonly row: HTMLElement;
  readonly searchText: string;
}

/** Lists every field and column with the command that shows it. */
function fieldList(form: FormFields): HTMLElement {
  const outcome = element('span', { className: 'sashikomi-copied', role: 'status' });
  const entries = listFields(form).flatMap((field) => [
    ...entryFor(field, outcome),
    ...listFields(field.fields).flatMap((column) => entryFor(column, outcome, field)),
  ]);
  const count = element('span', { role: 'status' });

  function filter(typed: string): void {
    const words = foldName(typed).split(/\s+/);
    for (const { row, searchText } of entries)
      row.hidden = !words.every((word) => searchText.includes(word));
    const shown = entries.filter(({ row }) => !row.hidden).length;
    setChildren(count, COMMAND_LIST_WORDS.count(shown, entries.length));
  }

  filter('');
  const search = textInput({
    label: COMMAND_LIST_WORDS.search,
    labelHidden: true,
    placeholder: COMMAND_LIST_WORDS.searchPlaceholder,
    value: '',
    onChange: filter,
  });
  const headings = COMMAND_LIST_WORDS.headings.map((heading) =>
    element('th', { scope: 'col' }, heading),
  );
  return section(
    COMMAND_LIST_WORDS.title,
    element('p', {}, COMMAND_LIST_WORDS.introduction),
    explained(search, count),
    element(
      'table',
      { className: 'sashikomi-fields' },
      element('thead', {}, element('tr', {}, ...headings)),
      element('tbody', {}, ...entries.map(({ row }) => row)),
    ),
  );
}

function entryFor(field: AppField, outcome: HTMLElement, table?: AppField): Entry[] {
  const command = commandFor(field.code, field);
  if (command === undefined) return [];
  const type = fieldTypeName(field, userLanguage());
  const written = code(command);

  function copy(): void {
    outcome.replaceChildren();
    action.append(outcome);
    navigator.clipboard.writeText(written.textContent).then(
      () => setChildren(outcome, COMMAND_LIST_WORDS.copied),
      () => {
        getSelection()?.selectAllChildren(written);
        setChildren(outcome, COMMAND_LIST_WORDS.copyByHand);
      },
    );
  }

  const name = COMMAND_LIST_WORDS.copyCommandFor(field.code);
  const action = element('td', {}, link(COMMAND_LIST_WORDS.copy, copy, name));
  const row = element(
    'tr',
    { className: table ? 'sashikomi-column' : '' },
    element('th', { scope: 'row' }, field.label),
    ...[field.code, type, written].map((content) => element('td', {}, content)),
    action,
  );
  return [{ row, searchText: foldName([field.label, field.code, type, table?.label].join('\n')) }];
}
