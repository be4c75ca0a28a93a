import type { Connection } from '../../kintone/connection.ts';
import { sleep } from '../../pacing/waiting.ts';
import type { Localized } from '../../problems/cause.ts';
import { writeSettings } from '../settings/plugin-config.ts';
import type { Settings } from '../settings/schema.ts';
import { type Child, element } from '../ui/element.ts';
import { causeToShow } from '../ui/failure.ts';
import { notice } from '../ui/notice.ts';
import { fetchThisApp, type ThisApp } from './catalog/this-app.ts';
import { link } from './controls/layout.ts';
import type { Status } from './controls/status.ts';
import { announceSaved, type LeavingGuard } from './leaving.ts';
import { watchOtherSaves } from './other-saves.ts';
import type { Fault } from './validation/validate.ts';

/** `setConfig` calls back on success only, so a failure can't be told from a slow reply. */
const PATIENCE_MS = 8000;

const SAVING = { ja: '保存しています…', en: 'Saving…' };
const NOT_SAVED = { ja: '保存していません。', en: 'Not saved.' };
const OVERWRITE = { ja: 'この画面の内容で上書きする', en: 'Overwrite with this screen' };
const UNCONFIRMED = {
  ja: 'kintoneから応答がなく、保存できたかどうか分かりません。',
  en: 'kintone has not answered, so the settings may not be saved.',
};
const STILL_HERE = {
  ja: '編集した内容はこの画面に残っています。もう一度「保存」を押すか、画面を離れる前に「設定を書き出す」で控えを取ってください。',
  en: 'Your changes are still on this screen. Press Save again, or keep them with "Export settings" before you leave it.',
};
const CHANGED_SINCE = {
  ja: '「保存」を押したあとの変更は、まだ保存されていません。',
  en: 'What you changed after pressing Save is not saved yet.',
};
const SAVED_ELSEWHERE = {
  certain: {
    ja: 'この画面を開いたあとに、別のタブでこの設定が保存されました。上書きすると、その変更は失われます。',
    en: 'These settings were saved in another tab after you opened this one. Overwriting erases those changes.',
  },
  possible: {
    ja: 'この画面を開いたあとに、アプリの設定が変更されました。それがこのプラグインの設定だった場合、上書きするとその変更は失われます。',
    en: "The app's settings were changed after you opened this screen. If that was a save of this plugin's settings, overwriting erases it.",
  },
};
const TO_SEE_THEM = {
  ja: '保存されている内容を見るには、この画面を新しいタブで開いてください。',
  en: 'To see what is stored, open this screen in a new tab.',
};

interface Saving {
  readonly connection: Connection;
  /** As it was when the screen opened. */
  readonly app: ThisApp;
  readonly status: Status;
  readonly unsaved: LeavingGuard;
  readonly settings: () => Settings;
  /** Checks the draft against the app as it is now, and says whether it may be saved. */
  readonly check: (app: ThisApp) => Promise<boolean>;
  /** Puts into kintone what the checked settings rely on. */
  readonly prepare: () => Promise<void>;
  readonly warnings: () => Promise<Fault[]>;
}

/** What Save does. Anything but a confirmed save stays in the status. */
export function createSave(saving: Saving): () => void {
  const { connection, app, status, unsaved } = saving;
  const otherSaves = watchOtherSaves(connection, app);
  let latest: object | undefined;

  function save(overwrite: boolean): void {
    status.follow(
      () => attempt(overwrite).catch(failure),
      (outcome) => outcome,
      SAVING,
    );
  }

  async function attempt(overwrite: boolean): Promise<Child> {
    const turn = (latest = {});
    const now = await fetchThisApp(connection, app.id);
    if (turn !== latest || !(await saving.check(now))) return undefined;
    await saving.prepare();
    const settings = saving.settings();
    const config = writeSettings(settings);
    const elsewhere = !overwrite && (await otherSaves.since(now));
    if (elsewhere) {
      const anyway = link(OVERWRITE, () => save(true));
      return notice(
        'error',
        lead(NOT_SAVED, SAVED_ELSEWHERE[elsewhere]),
        element('p', {}, TO_SEE_THEM, ' ', anyway),
      );
    }
    if (turn !== latest) return undefined;
    kintone.plugin.app.setConfig(config, () => onSaved(settings));
    await sleep(PATIENCE_MS, undefined);
    return notice('error', lead(UNCONFIRMED), element('p', {}, STILL_HERE));
  }

  function onSaved(settings: Settings): void {
    otherSaves.noteOwnSave();
    unsaved.forget(settings);
    // This drops a second press that is still under way, which would take this save for another's.
    latest = undefined;
    status.show(unsaved.exists() && notice('warning', CHANGED_SINCE));
    announceSaved(app.id, saving.warnings, unsaved.exists() && notice('warning', CHANGED_SINCE));
  }

  return () => save(false);
}

function failure(error: unknown): Child {
  const { reason, advice } = causeToShow(error);
  return notice('error', lead(NOT_SAVED, reason, advice), element('p', {}, STILL_HERE));
}

function lead(verdict: Localized, ...details: readonly Child[]): HTMLElement {
  return element('p', {}, element('b', {}, verdict), ...details.flatMap((each) => [' ', each]));
}
