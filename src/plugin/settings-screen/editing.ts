import type { Connection } from '../../kintone/connection/connection.ts';
import type { Settings } from '../settings/schema.ts';
import type { Catalog } from './catalog/catalog.ts';
import type { ThisApp } from './catalog/this-app.ts';

/** Every part of the settings screen works with this. */
export interface Editing {
  /**
   * The controls change the draft in place. A choice that is not made yet is an empty string, which
   * `validate` finds.
   */
  readonly draft: Settings;
  /** Gives the settings as they were stored when the screen opened, or by its last Save. */
  readonly saved: () => Settings;
  readonly app: ThisApp;
  readonly catalog: Catalog;
  readonly connection: Connection;
}

export type DraftFile = NonNullable<Settings['pdfFont']>;

export function unpickedFile(appId = ''): DraftFile {
  return { kind: 'attachment', appId, recordId: '', field: '' };
}

export function isPicked(file: DraftFile | undefined): file is DraftFile {
  return file !== undefined && file.field !== '';
}

/** Says whether the settings have nothing that a user of the app would see. */
export function isUntouched({ reportButtons, handOverButtons, initialValues }: Settings): boolean {
  return reportButtons.length + handOverButtons.length + initialValues.length === 0;
}

/** A control sends this event to have the app's form and views read again. */
export const REREAD_APP = 'sashikomi-reread';

export function newButtonId(): string {
  return crypto.randomUUID();
}

/**
 * Copies the settings for editing. A button that was duplicated in a text editor gets an id of its
 * own.
 */
export function toDraft(settings: Settings): Settings {
  const draft = structuredClone(settings);
  const ids = new Set<string>();
  for (const button of [...draft.reportButtons, ...draft.handOverButtons]) {
    if (ids.has(button.id)) button.id = newButtonId();
    ids.add(button.id);
  }
  return draft;
}

/** Gives the settings that the draft would be saved as, without spaces around what was typed. */
export function toSettings(draft: Settings): Settings {
  const settings = structuredClone(draft);
  if (!isPicked(settings.fontPack)) delete settings.fontPack;
  for (const button of [...settings.reportButtons, ...settings.handOverButtons]) {
    button.label = button.label.trim();
    button.condition = button.condition.trim();
    if ('fileName' in button) button.fileName = button.fileName.trim();
  }
  return settings;
}

const kept = new WeakMap<object, Map<string, unknown>>();

/**
 * Remembers the part of a setting that a radio button or a check box takes out of the draft and
 * puts back. Every call for the same owner and key returns the `first` of the first call, so the
 * user can try another choice, or open another button, and lose nothing.
 */
export function keepAside<Part extends object>(owner: object, key: string, first: Part): Part {
  const parts = kept.get(owner) ?? new Map<string, unknown>();
  kept.set(owner, parts);
  if (!parts.has(key)) parts.set(key, first);
  return parts.get(key) as Part;
}
