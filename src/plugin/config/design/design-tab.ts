import { safeFileName } from '../../../jobs/file-name.ts';
import { createDesignTemplate } from '../../../workbooks/design-document/default-template.ts';
import { button } from '../../ui/button.ts';
import { download } from '../../ui/download.ts';
import { element } from '../../ui/element.ts';
import { say, userLanguage } from '../../ui/language.ts';
import { notice } from '../../ui/notice.ts';
import type { App } from '../catalog/apps.ts';
import { hint, row, section, stack } from '../controls/layout.ts';
import { pickSeveral } from '../controls/pick-several.ts';
import { createStatus } from '../controls/status.ts';
import { type Editing, isPicked } from '../editing.ts';
import { NAMES } from '../names.ts';
import { describeApp } from '../pickers/choices.ts';
import { WORKBOOK } from '../pickers/file-picker.ts';
import { optionalFile } from '../pickers/optional-file.ts';
import type { Tab } from '../tabs/tab.ts';
import { exportDesignDocument } from './export.ts';

const NO_APP = { ja: 'アプリを1つ以上選んでください。', en: 'Choose at least one app.' };
const NO_TEMPLATE = {
  ja: '先に設計書のテンプレートを選んでください。',
  en: 'Pick the design document template first.',
};

export function designTab(editing: Editing): Tab {
  const { app, catalog, draft } = editing;
  const apps: App[] = [{ id: app.id, name: app.name }];
  const status = createStatus();

  function start(): void {
    if (apps.length === 0) return status.show(notice('warning', NO_APP));
    if (draft.designTemplate && !isPicked(draft.designTemplate))
      return status.show(notice('warning', NO_TEMPLATE));
    status.show();
    void exportDesignDocument(editing, apps);
  }

  return {
    element: stack(
      element(
        'p',
        {},
        {
          ja: 'アプリのフィールド、一覧、レイアウト、プロセス管理、アクセス権などをまとめた設計書を、Excelで出力します。内容は運用中の設定です。このプラグインのボタンと初期値は、保存済みのものを記載します。',
          en: "A printable workbook of each app's fields, views, layout, process management, permissions and more, as they are in the live app. This plugin's buttons and initial values are those that are saved.",
        },
      ),
      pickSeveral({
        label: { ja: '設計書に含めるアプリ', en: 'Apps to include' },
        chosen: apps,
        load: catalog.apps,
        keyOf: ({ id }) => id,
        nameOf: describeApp,
      }),
      row(button({ ja: '設計書を出力', en: 'Export the design document' }, start)),
      status.element,
      templateSection(editing),
    ),
  };
}

function templateSection(editing: Editing): HTMLElement {
  const status = createStatus();
  const downloadStandard = (): void =>
    status.follow(
      () => createDesignTemplate(userLanguage()),
      (bytes) => {
        download(safeFileName(say(NAMES.designTemplate), 'xlsx'), bytes);
        return undefined;
      },
    );
  const labels = {
    standard: { ja: '標準のテンプレート', en: 'The standard template' },
    own: { ja: 'アプリに添付したテンプレート', en: 'My own, kept in an app' },
  };
  return section(
    NAMES.designTemplate,
    optionalFile(editing, { setting: 'designTemplate', kind: WORKBOOK, labels }),
    hint({
      ja: '自社の書式にするには、標準のテンプレートをダウンロードして編集し、いずれかのアプリのレコードに添付して選んでください。',
      en: 'For a layout of your own, download the standard template, edit it, attach it to a record in any app, and pick it here.',
    }),
    row(
      button(
        { ja: '標準のテンプレートをダウンロード', en: 'Download the standard template' },
        downloadStandard,
      ),
    ),
    status.element,
  );
}
