import type { ReportButton } from '../../settings/schema.ts';
import { element } from '../../ui/element.ts';
import { audienceSection } from '../buttons/audience.ts';
import { buttonList } from '../buttons/button-list.ts';
import { labelInput } from '../buttons/label.ts';
import { section, stack } from '../controls/layout.ts';
import type { Editing } from '../editing.ts';
import { NAMES } from '../names.ts';
import type { Tab } from '../tabs/tab.ts';
import { newReportButton } from './new-button.ts';
import { outputSection } from './output.ts';
import { placeInputs } from './places.ts';
import { templateInputs } from './template-source.ts';
import { templateTools } from './template-tools.ts';
import { triggerSection } from './trigger.ts';

const STEPS = [
  { ja: 'ボタンを追加します。', en: 'Add a button.' },
  {
    ja: 'Excelの帳票をドロップするか、ひな形を選びます。',
    en: 'Drop in your Excel form, or choose a ready-made one.',
  },
  {
    ja: '「画面で編集」で、フィールドを入れるセルを選びます。',
    en: 'With "Edit on screen", point at the cells that your fields go in.',
  },
];

export function reportsTab(editing: Editing): Tab {
  const buttons = editing.draft.reportButtons;
  return buttonList({
    buttons,
    create: () => newReportButton(buttons.at(-1)),
    edit: (button, onRename) => reportEditor(editing, button, onRename),
    introduction: [
      element(
        'p',
        {},
        {
          ja: '帳票ボタンは、レコードの内容をExcelのテンプレートに差し込み、ExcelやPDFのファイルを作ります。',
          en: 'A report button fills an Excel template from records, and makes an Excel or PDF file.',
        },
      ),
      element('ol', {}, ...STEPS.map((step) => element('li', {}, step))),
    ],
  });
}

function reportEditor(editing: Editing, button: ReportButton, onRename: () => void): HTMLElement {
  const tools = templateTools(editing, button);
  const output = outputSection(editing, button, tools.onTemplateChange);
  return stack(
    labelInput(button, onRename),
    ...placeInputs(editing, button, output.onPlacesChange),
    section(
      NAMES.template,
      ...templateInputs(editing, button, tools.onTemplateChange),
      tools.element,
    ),
    output.element,
    triggerSection(editing, button),
    audienceSection(editing.catalog, button),
  );
}
