import { safeFileName } from '../../../jobs/file-name.ts';
import type { Control } from '../../../jobs/progress.ts';
import { fetchSource } from '../../../jobs/sources.ts';
import { TAB_NAMES } from '../../../messages/settings-screen/names.ts';
import { DESIGN_TAB_WORDS } from '../../../messages/settings-screen/other-tabs.ts';
import { createDesignDocument } from '../../../workbooks/design-document/design-document.ts';
import { Cancelled, withDialog, withProgress } from '../../run/waiting.ts';
import { filesNamedIn } from '../../settings/named-files.ts';
import type { Settings } from '../../settings/schema.ts';
import { ask } from '../../ui/ask.ts';
import { download } from '../../ui/download.ts';
import { element } from '../../ui/element.ts';
import { causeToShow } from '../../ui/failure.ts';
import { say, userLanguage } from '../../ui/language.ts';
import { causeNotice, notice } from '../../ui/notice.ts';
import { problemList } from '../../ui/problem-list.ts';
import type { App } from '../catalog/apps.ts';
import { toSettings, type Editing } from '../editing.ts';
import { summariseOwnSettings } from './own-settings.ts';

interface Exported {
  readonly bytes: Uint8Array;
  /** All that the administrator should know before passing it on. */
  readonly remarks: readonly HTMLElement[];
}

export function exportDesignDocument(editing: Editing, apps: readonly App[]): Promise<void> {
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
  { signal, onProgress }: Required<Control>,
): Promise<Exported> {
  const { app, draft } = editing;
  const connection = editing.connection.withSignal(signal);
  const language = userLanguage();
  const { code, name, email } = kintone.getLoginUser();
  const appIds = apps.map(({ id }) => id);
  const template =
    draft.designTemplate &&
    (await fetchSource(connection, 'template', draft.designTemplate, filesNamedIn(draft)));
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
