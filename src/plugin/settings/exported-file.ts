import {
  NOT_UNICODE,
  notSettingsFile,
  type OtherFile,
  settingsFileTooLarge,
} from '../../messages/stored-settings.ts';
import { utf16Of } from '../../util/utf-16.ts';
import { damaged, parseSettings, type SettingsReading } from './parse.ts';
import type { Settings } from './schema.ts';

/** This has room for all that kintone can store, even when it is indented and in UTF-16. */
const MOST_BYTES = 5_000_000;

/** Files that are chosen by mistake start with these bytes, read as Latin-1. */
const SIGNATURES: readonly (readonly [string, OtherFile])[] = [
  ['PK\x03\x04', 'zip'],
  ['\xd0\xcf\x11\xe0', 'office'],
  ['%PDF', 'pdf'],
  ['\x89PNG', 'picture'],
  ['\xff\xd8\xff', 'picture'],
];

/** This much of a zip's end holds some of its list of entries. */
const ZIP_TAIL_BYTES = 65_536;

export function exportSettings(settings: Settings): string {
  return `${JSON.stringify(settings, undefined, 2)}\n`;
}

/** Reads an exported file, also after an editor has saved it in another encoding. */
export async function importSettings(file: Blob): Promise<SettingsReading> {
  const kind = await otherKindOf(file);
  if (kind) return { ok: false, cause: notSettingsFile(kind) };
  if (file.size > MOST_BYTES) return { ok: false, cause: settingsFileTooLarge(MOST_BYTES) };
  const bytes = new Uint8Array(await file.arrayBuffer());
  let json: string;
  try {
    json = new TextDecoder(utf16Of(bytes) ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    return damaged(NOT_UNICODE);
  }
  return parseSettings(json);
}

async function otherKindOf(file: Blob): Promise<OtherFile | undefined> {
  const start = String.fromCharCode(...new Uint8Array(await file.slice(0, 4).arrayBuffer()));
  const kind = SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
  if (kind !== 'zip') return kind;
  return (await file.slice(-ZIP_TAIL_BYTES).text()).includes('xl/') ? 'workbook' : kind;
}
