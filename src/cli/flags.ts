import { type Command, Option } from 'commander';
import { isTimeZone } from '../data/time-zone.ts';
import type { MarkSetting, StoredFile } from '../jobs/job.ts';
import { SEE_HELP } from '../messages/cli/errors.ts';
import { cause, type Language, type Localized } from '../problems/cause.ts';
import { Refusal } from '../problems/errors.ts';

export interface Flag extends Localized {
  readonly flags: string;
  /** Makes the value that the command gets from what was typed. Throws a Refusal. */
  readonly read?: (typed: string, flag: string, previous: never) => unknown;
}

export function addFlags(
  command: Command,
  language: Language,
  heading: Localized,
  flags: readonly Flag[],
): void {
  for (const flag of flags) {
    const option = new Option(flag.flags, flag[language]).helpGroup(heading[language]);
    const { read } = flag;
    if (read)
      option.argParser((typed, previous) => read(typed, option.long ?? '', previous as never));
    command.addOption(option);
  }
}

function badValue(flag: string, typed: string, expected: Localized): Error {
  return usageError({
    ja: `${flag} には${expected.ja}を指定してください（指定された値: "${typed}"）。`,
    en: `${flag} takes ${expected.en}, not "${typed}".`,
  });
}

export function readId(typed: string, flag: string): string {
  const id = /^0*([1-9]\d*)$/.exec(typed.normalize('NFKC').trim())?.[1];
  if (id === undefined) throw badValue(flag, typed, { ja: 'IDの数字', en: 'a numeric id' });
  return id;
}

export function readIds(typed: string, flag: string, previous: readonly string[] = []): string[] {
  const ids = typed.trim().split(/[\s,，、]+/);
  return [...new Set([...previous, ...ids.map((id) => readId(id, flag))])];
}

/** What stands before and after the first equals sign, which may be a full-width one. */
function halves(typed: string): [string, string] {
  const [, name = '', value = ''] = /^([^=＝]*)[=＝](.*)$/s.exec(typed) ?? [];
  return [name.trim(), value.trim()];
}

export function readMark(
  typed: string,
  flag: string,
  previous: readonly MarkSetting[] = [],
): MarkSetting[] {
  const [field, expression] = halves(typed);
  if (field === '' || expression === '')
    throw badValue(flag, typed, { ja: '「フィールドコード=式」', en: 'CODE=EXPRESSION' });
  if (previous.some((mark) => mark.field === field)) {
    throw usageError({
      ja: `${flag} で「${field}」が2回指定されています。`,
      en: `${flag} names "${field}" twice.`,
    });
  }
  return [...previous, { field, source: { kind: 'expression', expression } }];
}

/** By the position of the template, from 1. */
export type Conditions = ReadonlyMap<number, string>;

export function readCondition(
  typed: string,
  flag: string,
  previous: Conditions = new Map(),
): Conditions {
  const [number, expression] = halves(typed);
  const position = Number(number.normalize('NFKC'));
  if (Number.isInteger(position) && position > 0 && expression !== '' && !previous.has(position))
    return new Map([...previous, [position, expression]]);
  throw badValue(flag, typed, {
    ja: '、テンプレートごとに1つの「番号=式」',
    en: 'NUMBER=EXPRESSION, once for a template',
  });
}

export function oneOf(...choices: readonly string[]): NonNullable<Flag['read']> {
  return (typed, flag) => {
    if (choices.includes(typed)) return typed;
    throw badValue(flag, typed, { ja: ` ${choices.join(' か ')} `, en: choices.join(' or ') });
  };
}

export const TIME_ZONE: Flag = {
  flags: '--time-zone <zone>',
  ja: '日時を表示するタイムゾーン（既定: Asia/Tokyo）',
  en: 'the zone in which times are shown (default: Asia/Tokyo)',
  read(typed, flag) {
    if (isTimeZone(typed)) return typed;
    const expected = {
      ja: ' Asia/Tokyo や UTC などのタイムゾーン',
      en: 'a zone such as Asia/Tokyo or UTC',
    };
    throw badValue(flag, typed, expected);
  },
};

export const PER_GROUP: Flag = {
  flags: '--per-group <expression>',
  ja: 'このフィールドコードまたは式の値ごとに1ファイルを作成',
  en: 'make a file for each value of this field code or expression',
  read(typed, flag) {
    if (typed.trim() !== '') return typed;
    throw badValue(flag, typed, {
      ja: 'フィールドコードか式',
      en: 'a field code or an expression',
    });
  },
};

export const FONT: Flag = {
  flags: '--font <file>',
  ja: '付属のフォントより優先してPDFに埋め込むフォント',
  en: 'a font to embed in the PDF, ahead of the included ones',
};

export const TEMPLATE_FROM = {
  flags: '--template-from <place>',
  ja: 'テンプレートを添付ファイルから取得（アプリID/レコードID/フィールドコード[/ファイル名]）',
  en: 'take the template from an attachment: APP/RECORD/FIELD[/FILE NAME]',
  read(typed, flag): StoredFile {
    const [app = '', record = '', field, ...name] = typed.split('/');
    if (!field)
      throw badValue(flag, typed, { ja: ' 8/1/添付ファイル の形の場所', en: 'APP/RECORD/FIELD' });
    const [appId, recordId] = [readId(app, flag), readId(record, flag)];
    return { kind: 'attachment', appId, recordId, field, fileName: name.join('/') || undefined };
  },
} satisfies Flag;

/** Flags by name; one that was left out is undefined. */
type Given = Readonly<Record<string, unknown>>;

const namesGiven = (flags: Given): string[] =>
  Object.keys(flags).filter((name) => flags[name] !== undefined);

export function exactlyOne(flags: Given): void {
  const given = namesGiven(flags);
  if (given.length === 1) return;
  const names = given.length > 1 ? given : Object.keys(flags);
  if (names.length === 1)
    throw usageError({ ja: `${names[0]} を指定してください。`, en: `Give ${names[0]}.` });
  throw usageError({
    ja: `${names.join('、')} のうち、どれか1つを指定してください。`,
    en: `Give ${given.length > 1 ? 'only ' : ''}one of ${names.join(', ')}.`,
  });
}

export function atMostOne(flags: Given): void {
  if (namesGiven(flags).length > 1) exactlyOne(flags);
}

export function onlyWith(missing: string, flags: Given): void {
  const [name] = namesGiven(flags);
  if (name === undefined) return;
  throw usageError({
    ja: `${name} を使うには、${missing} も指定してください。`,
    en: `${name} needs ${missing} here.`,
  });
}

/** The flags do not say what to do. */
export const usageError = (reason: Localized): Refusal =>
  new Refusal(cause('usage', reason, SEE_HELP));
