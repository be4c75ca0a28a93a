import { safeFileName } from '../../../jobs/file-name.ts';
import { STARTER_TAB_WORDS } from '../../../messages/settings-screen/other-tabs.ts';
import { createStarterTemplate } from '../../../workbooks/starter/starter-template.ts';
import { button } from '../../ui/button.ts';
import { download } from '../../ui/download.ts';
import { element } from '../../ui/element.ts';
import { say, userLanguage } from '../../ui/language.ts';
import { notice } from '../../ui/notice.ts';
import { choicesOf, radios } from '../controls/inputs.ts';
import { row, section, stack } from '../controls/layout.ts';
import { createStatus } from '../controls/status.ts';
import type { Editing } from '../editing.ts';
import { fieldList } from './field-list.ts';
import type { Tab } from './tab.ts';

export function templateTab(editing: Editing): Tab {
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
