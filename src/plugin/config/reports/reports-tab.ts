import type { ReportButton } from '../../settings/schema.ts';
import { element } from '../../ui/element.ts';
import { say } from '../../ui/language.ts';
import { audienceSection } from '../buttons/audience.ts';
import { buttonList } from '../buttons/button-list.ts';
import { labelInput } from '../buttons/label.ts';
import { section, stack } from '../controls/layout.ts';
import { type Editing, newButtonId, unpickedFile } from '../editing.ts';
import { NAMES } from '../names.ts';
import type { Tab } from '../tabs/tab.ts';
import { outputSection } from './output.ts';
import { placeInputs } from './places.ts';
import { templateInputs } from './template-source.ts';
import { templateTools } from './template-tools.ts';
import { triggerSection } from './trigger.ts';

const STEPS = [
  {
    ja: 'Excelでテンプレートを作ります。「テンプレート作成」タブから、ひな形をダウンロードできます。',
    en: 'Make a template in Excel. The "Making templates" tab has a starter for this app.',
  },
  {
    ja: 'テンプレートを、いずれかのアプリのレコードに添付します。',
    en: 'Attach it to a record in any app.',
  },
  {
    ja: 'ボタンを追加して、そのテンプレートを選びます。',
    en: 'Add a button, and pick that template.',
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

/** Templates are mostly kept together, so the picker starts in the app of the button before. */
function newReportButton(before: ReportButton | undefined): ReportButton {
  const appId = before?.template.kind === 'attachment' ? before.template.appId : '';
  const label = say({ ja: '帳票を出力', en: 'Create report' });
  return {
    id: newButtonId(),
    label,
    mobile: true,
    condition: '',
    detail: true,
    list: true,
    template: unpickedFile(appId),
    fileName: '',
    format: 'xlsx',
    preview: false,
    download: true,
    listOutput: 'combined',
  };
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
