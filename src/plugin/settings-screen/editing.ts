import type { Connection } from '../../kintone/connection/connection.ts';
import type { Settings } from '../settings/schema.ts';
import type { Catalog } from './catalog/catalog.ts';
import type { ThisApp } from './catalog/this-app.ts';

/** What every part of the settings screen works with. */
export interface Editing {
  /** Changed in place. A choice that is not made yet is an empty string, which validation finds. */
  readonly draft: Settings;
  /** As they were stored when the screen opened, or by its last Save. */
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

/** Whether nothing is set up that a user of the app would see. */
export function isUntouched({ reportButtons, handOverButtons, initialValues }: Settings): boolean {
  return reportButtons.length + handOverButtons.length + initialValues.length === 0;
}

/** The event by which a control asks for the app's form and views to be read again. */
export const REREAD_APP = 'sashikomi-reread';

export function newButtonId(): string {
  return crypto.randomUUID();
}

/** A button that was copied in a text editor has the id of its original, and gets one of its own. */
export function toDraft(settings: Settings): Settings {
  const draft = structuredClone(settings);
  const ids = new Set<string>();
  for (const button of [...draft.reportButtons, ...draft.handOverButtons]) {
    if (ids.has(button.id)) button.id = newButtonId();
    ids.add(button.id);
  }
  return draft;
}

/** The draft as it stands, without stray spaces round what was typed. */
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
 * The part of a setting that a radio button or a checkbox takes out of the draft and puts back.
 * It is `first` until the page is left, however often its controls are drawn, so a look at another
 * choice and then at another button loses nothing.
 */
export function keepAside<Part extends object>(owner: object, key: string, first: Part): Part {
  const parts = kept.get(owner) ?? new Map<string, unknown>();
  kept.set(owner, parts);
  if (!parts.has(key)) parts.set(key, first);
  return parts.get(key) as Part;
}
