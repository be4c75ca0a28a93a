import * as v from 'valibot';
import * as causes from '../../messages/stored-settings.ts';
import type { Cause, Localized } from '../../problems/cause.ts';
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

type StoredSettings = Readonly<Record<string, unknown>>;

/** Turns settings of one version into those of the next. The caller sets `version`. */
export type Migration = (older: StoredSettings) => StoredSettings;

/**
 * Each step is listed under the version that it reads. Any change to a released schema, even a new
 * optional key, raises SETTINGS_VERSION, adds a step here and freezes a sample in
 * test/plugin/settings/samples. That way an older release says "newer settings" instead of "damaged
 * settings".
 */
const MIGRATIONS: Readonly<Record<number, Migration>> = {
  1: ({ initialValues, ...rest }) => ({
    ...rest,
    initialValues: Array.isArray(initialValues) ? initialValues.map(withSource) : initialValues,
  }),
};

/** In format 1 an initial value was always an expression. A damaged one is left for the schema to name. */
function withSource(initialValue: unknown): unknown {
  const { expression, ...rest } = Object(initialValue) as StoredSettings;
  if (expression === undefined) return initialValue;
  return { ...rest, source: { kind: 'expression', expression } };
}

/** Applies every step from the settings' own version onwards. */
export function migrate(stored: StoredSettings, steps = MIGRATIONS): StoredSettings {
  const version = Number(stored.version);
  const step = steps[version];
  return step ? migrate({ ...step(stored), version: version + 1 }, steps) : stored;
}
