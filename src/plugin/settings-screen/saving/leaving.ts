import { LEAVING_WORDS, SAVING_WORDS } from '../../../messages/settings-screen/footer.ts';
import type { Settings } from '../../settings/schema.ts';
import { button } from '../../ui/button.ts';
import { type Dialog, openDialog } from '../../ui/dialog.ts';
import { type Child, element } from '../../ui/element.ts';
import { faultList } from '../checks/fault-display.ts';
import type { Fault } from '../checks/validate.ts';
import { confirmLoss } from '../controls/confirm.ts';
import { createStatus } from '../controls/status.ts';

// These two addresses are the ones in Cybozu's own plugin template.

export function goToPluginList(appId: string): void {
  location.href = `../../${appId}/plugin/`;
}

function goToAppSettings(appId: string): void {
  location.href = `../../flow?app=${appId}`;
}

export interface LeavingGuard {
  /** Says whether there are changes that would be lost. */
  exists(): boolean;
  /** From now on, only settings that differ from these are worth a warning. */
  forget(settings?: Settings): void;
  /** Gives the settings that changes are measured against. */
  baseline(): Settings;
}

/** Makes the browser ask before unsaved changes are lost. */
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
    title: LEAVING_WORDS.title,
    question: LEAVING_WORDS.question,
    action: LEAVING_WORDS.discard,
    decline: LEAVING_WORDS.keepEditing,
  };
  confirmLoss(words, () => {
    unsaved.forget();
    goToPluginList(appId);
  });
}

let announcement: Dialog | undefined;

/** The warnings are repeated here, so that "saved" is not taken for "all is well". */
export function announceSaved(appId: string, warnings: () => Promise<Fault[]>, more: Child): void {
  // A double click saves twice, and must not open two dialogs.
  announcement?.close();
  const status = createStatus();
  status.follow(warnings, (found) => faultList(found), SAVING_WORDS.checking);
  const next = button(SAVING_WORDS.goToAppSettings, () => goToAppSettings(appId), 'submit');
  const dialog = openDialog(SAVING_WORDS.savedTitle, {
    body: [element('p', {}, SAVING_WORDS.updateApp), more, status.element],
    actions: [button(LEAVING_WORDS.keepEditing, () => dialog.close()), next],
    focus: next,
  });
  announcement = dialog;
}
