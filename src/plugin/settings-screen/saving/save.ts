import type { Connection } from '../../../kintone/connection/connection.ts';
import { SAVING_WORDS } from '../../../messages/settings-screen/footer.ts';
import { sleep } from '../../../pacing/waiting.ts';
import type { Localized } from '../../../problems/cause.ts';
import { writeSettings } from '../../settings/plugin-config.ts';
import type { Settings } from '../../settings/schema.ts';
import { type Child, element } from '../../ui/element.ts';
import { causeToShow } from '../../ui/failure.ts';
import { notice } from '../../ui/notice.ts';
import { fetchThisApp, type ThisApp } from '../catalog/this-app.ts';
import type { Fault } from '../checks/validate.ts';
import { link } from '../controls/layout.ts';
import type { Status } from '../controls/status.ts';
import { withStorage } from '../local-storage.ts';
import { announceSaved, type LeavingGuard } from './leaving.ts';

/** `setConfig` calls back on success only, so a failure cannot be told from a slow reply. */
const PATIENCE_MS = 8000;

interface Saving {
  readonly connection: Connection;
  /** This is the app as it was when the screen opened. */
  readonly app: ThisApp;
  readonly status: Status;
  readonly unsaved: LeavingGuard;
  readonly settings: () => Settings;
  /** Checks the draft against the app as it is now, and says whether it may be saved. */
  readonly check: (app: ThisApp) => Promise<boolean>;
  /** Stores in kintone whatever the checked settings rely on, such as the fonts. */
  readonly prepare: () => Promise<void>;
  readonly warnings: () => Promise<Fault[]>;
}

/** Makes the handler of the Save button. Any outcome but a confirmed save stays on the screen. */
export function createSave(saving: Saving): () => void {
  const { connection, app, status, unsaved } = saving;
  const otherSaves = watchOtherSaves(connection, app);
  let latest: object | undefined;

  function save(overwrite: boolean): void {
    status.follow(
      () => attempt(overwrite).catch(failure),
      (outcome) => outcome,
      SAVING_WORDS.saving,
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
      const anyway = link(SAVING_WORDS.overwrite, () => save(true));
      return notice(
        'error',
        lead(SAVING_WORDS.notSaved, SAVING_WORDS.savedElsewhere[elsewhere]),
        element('p', {}, SAVING_WORDS.toSeeThem, ' ', anyway),
      );
    }
    if (turn !== latest) return undefined;
    kintone.plugin.app.setConfig(config, () => onSaved(settings));
    await sleep(PATIENCE_MS, undefined);
    return notice(
      'error',
      lead(SAVING_WORDS.unconfirmed),
      element('p', {}, SAVING_WORDS.stillHere),
    );
  }

  function onSaved(settings: Settings): void {
    otherSaves.noteOwnSave();
    unsaved.forget(settings);
    // This drops a second press that is still running, which would mistake this save for someone
    // else's.
    latest = undefined;
    status.show(unsaved.exists() && notice('warning', SAVING_WORDS.changedSince));
    announceSaved(
      app.id,
      saving.warnings,
      unsaved.exists() && notice('warning', SAVING_WORDS.changedSince),
    );
  }

  return () => save(false);
}

function failure(error: unknown): Child {
  const { reason, advice } = causeToShow(error);
  return notice(
    'error',
    lead(SAVING_WORDS.notSaved, reason, advice),
    element('p', {}, SAVING_WORDS.stillHere),
  );
}

function lead(verdict: Localized, ...details: readonly Child[]): HTMLElement {
  return element('p', {}, element('b', {}, verdict), ...details.flatMap((each) => [' ', each]));
}

export interface OtherSaves {
  /** Says whether these settings were saved elsewhere since this screen read or last saved them. */
  since(now: ThisApp): Promise<'certain' | 'possible' | undefined>;
  noteOwnSave(): void;
}

/**
 * kintone gives a page its plugin's settings only as they were when it loaded, and saves without
 * comparing. So tabs of one browser leave each other a token. A save in another browser shows only
 * in the app's revision, which any other change to the app raises too.
 */
function watchOtherSaves(connection: Connection, { id, revision }: ThisApp): OtherSaves {
  const key = `sashikomi-settings-saved:${id}`;
  let token = withStorage((storage) => storage.getItem(key));
  let known = Promise.resolve(revision);
  return {
    async since(now) {
      const latest = withStorage((storage) => storage.getItem(key));
      if (latest && latest !== token) return 'certain';
      return Number(now.revision) > Number(await known) ? 'possible' : undefined;
    },
    noteOwnSave() {
      withStorage((storage) => {
        const own = crypto.randomUUID();
        storage.setItem(key, own);
        token = own;
      });
      const before = known;
      known = connection
        .request({ appId: id }, ({ app }) => app.getAppSettings({ app: id, preview: true }))
        .then(
          (settings) => settings.revision,
          () => before,
        );
    },
  };
}
