import { isUtf8 } from 'node:buffer';
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { readMoment } from '../../data/read-moment.ts';
import type { Attachment, ReportData, ReportUser } from '../../data/records.ts';
import { DEFAULT_TIME_ZONE, momentAt } from '../../data/time-zone.ts';
import {
  brokenEncoding,
  emptyData,
  EXPECTED_SHAPE,
  fileNotListed,
  inFile,
  notJson,
  notOneOfRecordKeys,
  notUtf8,
} from '../../messages/cli/data-file.ts';
import { FillError, Refusal } from '../../problems/errors.ts';
import { utf16Of } from '../../util/utf-16.ts';
import { readInput } from '../files.ts';
import { checkForm, checkRecord } from './records.ts';
import {
  isObject,
  type Json,
  listOf,
  objectOf,
  optional,
  refuseTypo,
  required,
  ShapeError,
  shapeError,
  textOf,
} from './shape.ts';

const KEYS = ['record', 'records', 'fields', 'user', 'now', 'query', 'files'];

export interface DataFile {
  readonly data: ReportData;
  readonly loadFile: (file: Attachment) => Promise<Uint8Array>;
}

/** Reads the file that `--data` names. A refusal says where in it the fault lies. */
export async function readDataFile(path: string, timeZone?: string): Promise<DataFile> {
  const bytes = await readInput(path);
  try {
    const json = await parseJson(bytes);
    if (!isObject(json)) throw new Refusal(notOneOfRecordKeys());
    const data = reportData(json, timeZone);
    return { data, loadFile: fileLoader(optional(json, 'files', paths), dirname(path)) };
  } catch (error) {
    if (!(error instanceof ShapeError || error instanceof Refusal)) throw error;
    const { reason, ...rest } = error instanceof ShapeError ? error.toCause() : error.cause;
    throw new Refusal({ ...rest, reason: inFile(path, reason) });
  }
}

function reportData(json: Json, timeZone: string | undefined): ReportData {
  for (const key in json) refuseTypo(key, KEYS);
  if ('record' in json === 'records' in json) throw new Refusal(notOneOfRecordKeys());
  return {
    records:
      'record' in json
        ? [required(json, 'record', checkRecord)]
        : required(json, 'records', (records) => listOf(records, checkRecord)),
    fields: optional(json, 'fields', checkForm),
    user: optional(json, 'user', user),
    now: optional(json, 'now', (now) => instant(now, timeZone ?? DEFAULT_TIME_ZONE)) ?? new Date(),
    query: optional(json, 'query', textOf),
    timeZone,
  };
}

function user(value: unknown): ReportUser {
  const given = objectOf(value, '{"code": …, "name": …, "email": …}');
  const [code, name, email] = ['code', 'name', 'email'].map((key) => optional(given, key, textOf));
  return { code, name, email };
}

/** A time without a zone is read in the report's time zone, and never in this machine's. */
function instant(value: unknown, timeZone: string): Date {
  const text = typeof value === 'string' ? value : '';
  const [inUtc, inZone] = [readMoment(text, 'UTC'), readMoment(text, 'GMT+1')];
  if (!inUtc || inUtc.kind === 'time') {
    const example = '"2026-04-05T15:31:00+09:00"';
    throw shapeError(EXPECTED_SHAPE.time(example), value);
  }
  const namesItsZone = inUtc.ms !== inZone?.ms;
  if (namesItsZone) return new Date(inUtc.ms);
  const offsetAt = (ms: number): number => momentAt(ms, timeZone).ms - ms;
  return new Date(inUtc.ms - offsetAt(inUtc.ms - offsetAt(inUtc.ms)));
}

function paths(value: unknown): Map<string, string> {
  const given = objectOf(value, '{"fileKey": "path"}');
  return new Map(Object.keys(given).map((key) => [key, required(given, key, textOf)]));
}

function fileLoader(files: Map<string, string> | undefined, folder: string): DataFile['loadFile'] {
  return async ({ fileKey, name }) => {
    const written = files?.get(fileKey);
    if (written === undefined) throw new FillError(fileNotListed(name, fileKey));
    const path = resolve(folder, written);
    // The data file may have been written on Windows.
    const found = existsSync(path) ? path : resolve(folder, written.replaceAll('\\', '/'));
    return readInput(found).catch((error: unknown) => {
      throw error instanceof Refusal ? new FillError(error.cause) : error;
    });
  };
}

/**
 * Reads JSON as editors and PowerShell save it: in UTF-8 or UTF-16, with or without a byte order
 * mark.
 */
async function parseJson(bytes: Buffer): Promise<unknown> {
  const text = decode(bytes).replace(/^\ufeff+/, '');
  try {
    return JSON.parse(text) as unknown;
  } catch {
    if (text.trim() === '') throw new Refusal(emptyData());
    const offset = await offsetOfError(text);
    const before = text.slice(0, offset).split(/\r\n?|\n/);
    const near = /^.{0,20}/u.exec(text.slice(offset, offset + 40))?.[0] ?? '';
    throw new Refusal(notJson(before.length, (before.at(-1)?.length ?? 0) + 1, near));
  }
}

function decode(bytes: Buffer): string {
  const start = bytes.toString('hex', 0, 4);
  if (/^(fffe0000|0000feff|..000000|000000..)$/.test(start)) {
    throw new Refusal(brokenEncoding('UTF-8 / UTF-16'));
  }
  const utf16 = utf16Of(bytes);
  if (!utf16) {
    if (isUtf8(bytes)) return bytes.toString('utf8');
    const lines = bytes.toString('latin1').split(/\r\n?|\n/);
    throw new Refusal(notUtf8(lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1'))) + 1));
  }
  try {
    return new TextDecoder(utf16, { fatal: true }).decode(bytes);
  } catch {
    throw new Refusal(brokenEncoding('UTF-16'));
  }
}

/** A second parser finds the place, since `JSON.parse` often does not say where the error is. */
async function offsetOfError(text: string): Promise<number> {
  const { visit } = await import('jsonc-parser');
  let found = 0;
  const onError = (_code: unknown, offset: number): never => {
    found = offset;
    throw new SyntaxError();
  };
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch {
    // Throwing is the only way to stop at the first error.
  }
  return found;
}
