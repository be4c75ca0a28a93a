import type { Settings } from '../settings/schema.ts';
import { button } from '../ui/button.ts';
import { type Dialog, openDialog } from '../ui/dialog.ts';
import { type Child, element } from '../ui/element.ts';
import { confirmLoss } from './controls/confirm.ts';
import { createStatus } from './controls/status.ts';
import { faultList } from './fault-list.ts';
import type { Fault } from './validation/validate.ts';

const KEEP_EDITING = { ja: '設定を続ける', en: 'Keep editing' };
const CHECKING = { ja: 'ボタンをチェックしています…', en: 'Checking the buttons…' };

// These two addresses are the ones in Cybozu's own plugin template.

export function goToPluginList(appId: string): void {
  location.href = `../../${appId}/plugin/`;
}

function goToAppSettings(appId: string): void {
  location.href = `../../flow?app=${appId}`;
}

export interface LeavingGuard {
  /** Whether anything would be lost. */
  exists(): boolean;
  /** From now on, only settings that differ from these are worth a warning. */
  forget(settings?: Settings): void;
  /** What the changes are measured against. */
  baseline(): Settings;
}

/** Has the browser ask before unsaved changes are lost. */
export function warnBeforeLeaving(current: () => Settings): LeavingGuard {
  let safe = JSON.stringify(current());
  const exists = (): boolean => JSON.stringify(current()) !== safe;
  addEventListener('beforeunload', (event) => {
    if (exists()) event.preventDefault();
  });
  return {
    exists,
    baseline: () => JSON.parse(safe) as Settings,
    forget: (settings = current()) => void (safe = JSON.stringify(settings)),
  };
}

export function cancelEditing(appId: string, unsaved: LeavingGuard): void {
  if (!unsaved.exists()) return goToPluginList(appId);
  const words = {
    title: { ja: '変更の破棄', en: 'Discard your changes' },
    question: {
      ja: '保存していない変更があります。破棄してプラグインの一覧に戻りますか？',
      en: 'Some changes are not saved. Discard them, and go back to the list of plugins?',
    },
    action: { ja: '破棄する', en: 'Discard' },
    decline: KEEP_EDITING,
  };
  confirmLoss(words, () => {
    unsaved.forget();
    goToPluginList(appId);
  });
}

let announcement: Dialog | undefined;

/** The warnings are repeated here, so that "saved" is not taken for "all is well". */
export function announceSaved(appId: string, warnings: () => Promise<Fault[]>, more: Child): void {
  // A double click saves twice.
  announcement?.close();
  const status = createStatus();
  status.follow(warnings, (found) => faultList(found), CHECKING);
  const next = button(
    { ja: 'アプリの設定へ', en: 'Go to App Settings' },
    () => goToAppSettings(appId),
    'submit',
  );
  const dialog = openDialog(
    { ja: '設定を保存しました', en: 'The settings are saved' },
    {
      body: [
        element(
          'p',
          {},
          {
            ja: '変更を反映するには、アプリの設定画面で「アプリを更新」を押してください。',
            en: 'They take effect when you press "Update App" in the app\'s settings.',
          },
        ),
        more,
        status.element,
      ],
      actions: [button(KEEP_EDITING, () => dialog.close()), next],
      focus: next,
    },
  );
  announcement = dialog;
}
