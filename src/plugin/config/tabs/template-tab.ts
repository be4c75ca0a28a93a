import { safeFileName } from '../../../jobs/file-name.ts';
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

const KINDS = {
  record: { ja: '1レコードを1ページに', en: 'A page per record' },
  list: { ja: '1レコードを1行に', en: 'A row per record' },
};

const NEXT_STEP = {
  ja: 'ひな形をダウンロードしました。Excelで整えたら、「帳票ボタン」タブでボタンにドロップしてください。',
  en: 'The starter is downloaded. Edit it in Excel, then drop it on a button on the "Report buttons" tab.',
};

export function templateTab(editing: Editing): Tab {
  return { element: stack(starterSection(editing), fieldList(editing.app.form)) };
}

function starterSection({ app, catalog }: Editing): HTMLElement {
  let kind: keyof typeof KINDS = 'record';
  const status = createStatus();
  const create = (): void => {
    const options = { appName: app.name, fields: app.form, layout: app.layout, kind };
    const name = `${app.name}${kind === 'list' ? say({ ja: '_一覧', en: '_list' }) : ''}`;
    status.follow(
      () =>
        createStarterTemplate({
          ...options,
          language: userLanguage(),
          loadForm: catalog.formIfOpen,
        }),
      (bytes) => {
        download(safeFileName(name, 'xlsx'), bytes);
        return notice('success', NEXT_STEP);
      },
    );
  };
  return section(
    { ja: 'ひな形', en: 'Starter template' },
    element(
      'p',
      {},
      {
        ja: 'このアプリのすべてのフィールドとテーブルを配置した、そのまま印刷できるテンプレートを作ります。',
        en: 'A printable template with every field and table of this app already in place.',
      },
    ),
    radios(
      {
        label: { ja: 'レイアウト', en: 'Layout' },
        labelHidden: true,
        value: kind,
        onChange: (value) => (kind = value),
      },
      choicesOf(KINDS),
    ),
    row(button({ ja: 'ひな形を作成', en: 'Create a starter template' }, create)),
    status.element,
  );
}
