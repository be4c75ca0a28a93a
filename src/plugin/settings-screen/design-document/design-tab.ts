import { safeFileName } from '../../../jobs/file-name.ts';
import type { RunControl } from '../../../jobs/progress.ts';
import { fetchFileSource } from '../../../jobs/templates/stored-files.ts';
import { SETTING_NAMES, TAB_NAMES } from '../../../messages/settings-screen/names.ts';
import { DESIGN_TAB_WORDS } from '../../../messages/settings-screen/other-tabs.ts';
import { createDesignTemplate } from '../../../workbooks/design-document/default-template.ts';
import { createDesignDocument } from '../../../workbooks/design-document/design-document.ts';
import { filesNamedIn } from '../../settings/named-files.ts';
import type { Settings } from '../../settings/schema.ts';
import { ask } from '../../ui/ask.ts';
import { button } from '../../ui/button.ts';
import { download } from '../../ui/download.ts';
import { element } from '../../ui/element.ts';
import { causeToShow } from '../../ui/failure.ts';
import { say, userLanguage } from '../../ui/language.ts';
import { causeNotice, notice, problemList } from '../../ui/notice.ts';
import { Cancelled, withDialog, withProgress } from '../../ui/progress.ts';
import type { App } from '../catalog/apps-and-members.ts';
import { hint, row, section, type SettingsTab, stack } from '../controls/layout.ts';
import { pickSeveral } from '../controls/pick-several.ts';
import { createStatus } from '../controls/status.ts';
import { type Editing, isPicked, toSettings } from '../editing.ts';
import { describeApp } from '../pickers/choices.ts';
import { optionalFile, WORKBOOK_FILES } from '../pickers/file-picker.ts';
import { summariseOwnSettings } from './summaries.ts';

export function designTab(editing: Editing): SettingsTab {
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
        download(safeFileName(say(SETTING_NAMES.designTemplate), 'xlsx'), bytes);
        return undefined;
      },
    );
  const labels = {
    standard: DESIGN_TAB_WORDS.standardTemplate,
    own: DESIGN_TAB_WORDS.ownTemplate,
  };
  return section(
    SETTING_NAMES.designTemplate,
    optionalFile(editing, { setting: 'designTemplate', kind: WORKBOOK_FILES, labels }),
    hint(DESIGN_TAB_WORDS.templateHint),
    row(button(DESIGN_TAB_WORDS.downloadStandard, downloadStandard)),
    status.element,
  );
}

interface Exported {
  readonly bytes: Uint8Array;
  /** The administrator should read these before passing the document on. */
  readonly remarks: readonly HTMLElement[];
}

function exportDesignDocument(editing: Editing, apps: readonly App[]): Promise<void> {
  return withDialog(TAB_NAMES.design, async (dialog) => {
    try {
      const { bytes, remarks } = await withProgress(dialog, (control) =>
        make(editing, apps, control),
      );
      const subject = apps.length === 1 ? `_${apps[0]?.name}` : '';
      download(safeFileName(say(TAB_NAMES.design) + subject, 'xlsx'), bytes);
      if (remarks.length === 0) return;
      await ask(dialog, {
        body: [element('p', {}, DESIGN_TAB_WORDS.downloaded), ...remarks],
        answers: [],
      });
    } catch (error) {
      if (error instanceof Cancelled) return;
      await ask(dialog, { body: [causeNotice(causeToShow(error))], answers: [] });
    }
  });
}

async function make(
  editing: Editing,
  apps: readonly App[],
  { signal, onProgress }: Required<RunControl>,
): Promise<Exported> {
  const { app, draft } = editing;
  const connection = editing.connection.withSignal(signal);
  const language = userLanguage();
  const { code, name, email } = kintone.getLoginUser();
  const appIds = apps.map(({ id }) => id);
  const template =
    draft.designTemplate &&
    (await fetchFileSource(connection, 'template', draft.designTemplate, filesNamedIn(draft)));
  const own = appIds.includes(app.id)
    ? await summariseOwnSettings(connection, editing, language)
    : undefined;
  const { bytes, problems } = await createDesignDocument({
    connection,
    appIds,
    language,
    now: new Date(),
    user: { code, name, email },
    timeZone: draft.timeZone,
    template: template?.bytes,
    ownSettings: own && new Map([[app.id, own]]),
    onProgress: (done) => onProgress({ stage: 'files', done, total: 1 }),
  });
  const remarks = [
    ...(template?.notes ?? []).map((note) => causeNotice(note, 'warning')),
    ...(own && hasUnsavedButtons(editing) ? [notice('warning', DESIGN_TAB_WORDS.unsaved)] : []),
    ...(own?.awaitsUpdate ? [notice('warning', DESIGN_TAB_WORDS.awaitsUpdate)] : []),
    ...(problems.length > 0
      ? [notice('warning', DESIGN_TAB_WORDS.withProblems), problemList(problems)]
      : []),
  ];
  return { bytes, remarks };
}

function hasUnsavedButtons({ draft, saved }: Editing): boolean {
  const described = ({ reportButtons, handOverButtons, initialValues }: Settings): string =>
    JSON.stringify([reportButtons, handOverButtons, initialValues]);
  return described(toSettings(draft)) !== described(saved());
}
