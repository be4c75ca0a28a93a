import { safeFileName } from '../../../jobs/file-name.ts';
import { NAMES } from '../../../messages/settings-screen/names.ts';
import { DESIGN_TAB_WORDS } from '../../../messages/settings-screen/other-tabs.ts';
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
import { isPicked, type Editing } from '../editing.ts';
import { describeApp } from '../pickers/choices.ts';
import { WORKBOOK } from '../pickers/file-picker.ts';
import { optionalFile } from '../pickers/optional-file.ts';
import type { Tab } from '../tabs/tab.ts';
import { exportDesignDocument } from './export.ts';

export function designTab(editing: Editing): Tab {
  const { app, catalog, draft } = editing;
  const apps: App[] = [{ id: app.id, name: app.name }];
  const status = createStatus();

  function start(): void {
    if (apps.length === 0) return status.show(notice('warning', DESIGN_TAB_WORDS.noApp));
    if (draft.designTemplate && !isPicked(draft.designTemplate))
      return status.show(notice('warning', DESIGN_TAB_WORDS.noTemplate));
    status.show();
    void exportDesignDocument(editing, apps);
  }

  return {
    element: stack(
      element('p', {}, DESIGN_TAB_WORDS.introduction),
      pickSeveral({
        label: DESIGN_TAB_WORDS.appsToInclude,
        chosen: apps,
        load: catalog.apps,
        keyOf: ({ id }) => id,
        nameOf: describeApp,
      }),
      row(button(DESIGN_TAB_WORDS.export, start)),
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
    standard: DESIGN_TAB_WORDS.standardTemplate,
    own: DESIGN_TAB_WORDS.ownTemplate,
  };
  return section(
    NAMES.designTemplate,
    optionalFile(editing, { setting: 'designTemplate', kind: WORKBOOK, labels }),
    hint(DESIGN_TAB_WORDS.templateHint),
    row(button(DESIGN_TAB_WORDS.downloadStandard, downloadStandard)),
    status.element,
  );
}
