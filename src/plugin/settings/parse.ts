import * as v from 'valibot';
import * as causes from '../../messages/stored-settings.ts';
import type { Cause, Localized } from '../../problems/cause.ts';
import { migrate, type StoredSettings } from './migrations.ts';
import { type Settings, SETTINGS_VERSION, settingsSchema, type WrittenSettings } from './schema.ts';

/** Settings are read whole or not at all. */
export type SettingsReading =
  | { readonly ok: true; readonly settings: Settings }
  | { readonly ok: false; readonly cause: Cause };

const LONGEST_QUOTE = 60;

/** Fills in the defaults. */
export function completeSettings(written: Omit<WrittenSettings, 'version'> = {}): Settings {
  return v.parse(settingsSchema, { version: SETTINGS_VERSION, ...written });
}

/** Reads the JSON of this version of the format, or of any before it. */
export function parseSettings(json: string): SettingsReading {
  let stored: StoredSettings | null;
  try {
    stored = JSON.parse(json) as StoredSettings | null;
  } catch {
    return damaged(causes.NOT_JSON);
  }
  if (typeof stored?.version !== 'number') return damaged(causes.NO_VERSION);
  if (stored.version > SETTINGS_VERSION) return newer(stored.version);

  const result = v.safeParse(settingsSchema, migrate(stored), { abortEarly: true });
  return result.success
    ? { ok: true, settings: result.output }
    : damaged(describeIssue(result.issues[0]));
}

export function damaged(detail: Localized): SettingsReading {
  return { ok: false, cause: causes.damagedSettings(detail) };
}

export function newer(version: number): SettingsReading {
  return { ok: false, cause: causes.newerSettings(version) };
}

function describeIssue(issue: v.BaseIssue<unknown>): Localized {
  const path = (v.getDotPath(issue) ?? '').slice(0, 2 * LONGEST_QUOTE);
  if (issue.expected === 'never') return causes.unknownKey(path);
  if (issue.input === undefined) return causes.missingKey(path);
  return causes.wrongValue(path, JSON.stringify(issue.input).slice(0, LONGEST_QUOTE));
}
