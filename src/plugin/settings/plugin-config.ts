import { missingKey, settingsTooLarge } from '../../messages/stored-settings.ts';
import { Refusal } from '../../problems/errors.ts';
import { completeSettings, damaged, newer, parseSettings, type SettingsReading } from './parse.ts';
import { type Settings, SETTINGS_VERSION } from './schema.ts';

/**
 * kintone stores this for the plugin: `version`, `parts`, and the JSON cut into `part1`, `part2`
 * and so on.
 */
export type PluginConfig = Readonly<Record<string, string>>;

/**
 * kintone's limit is "256 KB". We read that strictly, as thousands of bytes with escapes included.
 */
const MOST_BYTES = 256_000;

/**
 * kintone allows 65,535 in each value. 16,000 characters fit, whether it counts characters or
 * bytes.
 */
const PART = /[^]{1,16000}/gu;

/** Takes what `getConfig` returns. An app that was never set up has no buttons. */
export function readSettings(config: PluginConfig | null): SettingsReading {
  if (!config || Object.keys(config).length === 0) {
    return { ok: true, settings: completeSettings() };
  }
  // The version is checked first, since a later format may be stored in another way.
  if (Number(config.version) > SETTINGS_VERSION) return newer(Number(config.version));

  const joined = joinParts(config);
  return 'json' in joined ? parseSettings(joined.json) : damaged(missingKey(joined.missing));
}

/**
 * Gives the JSON of unreadable settings, to be corrected and imported. If parts are missing, it
 * gives all that is stored.
 */
export function storedText(config: PluginConfig): string {
  const joined = joinParts(config);
  return 'json' in joined ? joined.json : JSON.stringify(config, undefined, 2);
}

function joinParts(config: PluginConfig): { json: string } | { missing: string } {
  const parts = Number(config.parts);
  if (!(parts >= 1)) return { missing: 'parts' };
  let json = '';
  for (let number = 1; number <= parts; number++) {
    const part = config[`part${number}`];
    if (part === undefined) return { missing: `part${number}` };
    json += part;
  }
  return { json };
}

/** Makes what `setConfig` takes. Throws a Refusal if it could not be stored, or not read back. */
export function writeSettings(settings: Settings): PluginConfig {
  const parts = JSON.stringify(settings).match(PART) ?? [];
  const config = {
    version: String(settings.version),
    parts: String(parts.length),
    ...Object.fromEntries(parts.map((part, index) => [`part${index + 1}`, part])),
  };
  const bytes = new TextEncoder().encode(JSON.stringify(config)).length;
  if (bytes > MOST_BYTES) throw new Refusal(settingsTooLarge(bytes, MOST_BYTES));
  const reading = readSettings(config);
  if (!reading.ok) throw new Refusal(reading.cause);
  return config;
}
