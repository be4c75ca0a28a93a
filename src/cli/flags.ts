import { type Command, Option } from 'commander';
import { isTimeZone } from '../data/time-zone.ts';
import type { MarkSetting, StoredFile } from '../jobs/job.ts';
import { SHARED } from '../messages/cli/help.ts';
import * as usage from '../messages/cli/usage.ts';
import type { Language, Localized } from '../problems/cause.ts';
import { Refusal } from '../problems/errors.ts';

export interface Flag {
  /** As Commander takes it, such as `-o, --output <path>`. */
  readonly flags: string;
  readonly help: Localized;
  /**
   * Turns what was typed into the value that the subcommand gets. It throws a Refusal if that is
   * wrong.
   */
  readonly read?: (typed: string, flag: string, previous: never) => unknown;
}

export function addFlags(
  command: Command,
  language: Language,
  heading: Localized | undefined,
  flags: readonly Flag[],
): void {
  for (const flag of flags) {
    const option = new Option(flag.flags, flag.help[language]);
    if (heading) option.helpGroup(heading[language]);
    const { read } = flag;
    if (read)
      option.argParser((typed, previous) => read(typed, option.long ?? '', previous as never));
    command.addOption(option);
  }
}

function badValue(flag: string, typed: string, expected: Localized): Error {
  return usageError(usage.badValue(flag, typed, expected));
}

export function readId(typed: string, flag: string): string {
  const id = /^0*([1-9]\d*)$/.exec(typed.normalize('NFKC').trim())?.[1];
  if (id === undefined) throw badValue(flag, typed, usage.EXPECTED.id);
  return id;
}

export function readIds(typed: string, flag: string, previous: readonly string[] = []): string[] {
  const ids = typed.trim().split(/[\s,，、]+/);
  return [...new Set([...previous, ...ids.map((id) => readId(id, flag))])];
}

/** Splits the text at its first equals sign, which may be a full-width one. */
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
  if (field === '' || expression === '') throw badValue(flag, typed, usage.EXPECTED.mark);
  if (previous.some((mark) => mark.field === field)) {
    throw usageError(usage.fieldSetTwice(flag, field));
  }
  return [...previous, { field, source: { kind: 'expression', expression } }];
}

/** The keys are the positions of the templates, counted from 1. */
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
  throw badValue(flag, typed, usage.EXPECTED.condition);
}

export function oneOf(...choices: readonly string[]): NonNullable<Flag['read']> {
  return (typed, flag) => {
    if (choices.includes(typed)) return typed;
    throw badValue(flag, typed, usage.eitherOf(choices));
  };
}

export const TIME_ZONE: Flag = {
  flags: '--time-zone <zone>',
  help: SHARED.timeZone,
  read(typed, flag) {
    if (isTimeZone(typed)) return typed;
    throw badValue(flag, typed, usage.EXPECTED.timeZone);
  },
};

export const PER_GROUP: Flag = {
  flags: '--per-group <expression>',
  help: SHARED.perGroup,
  read(typed, flag) {
    if (typed.trim() !== '') return typed;
    throw badValue(flag, typed, usage.EXPECTED.grouping);
  },
};

export const FONT: Flag = {
  flags: '--font <file>',
  help: SHARED.font,
};

export const TEMPLATE_FROM = {
  flags: '--template-from <place>',
  help: SHARED.templateFrom,
  read(typed, flag): StoredFile {
    const [app = '', record = '', field, ...name] = typed.split('/');
    if (!field) throw badValue(flag, typed, usage.EXPECTED.place);
    const [appId, recordId] = [readId(app, flag), readId(record, flag)];
    return { kind: 'attachment', appId, recordId, field, fileName: name.join('/') || undefined };
  },
} satisfies Flag;

/** The keys are the names of flags. A flag that was left out is undefined. */
type Given = Readonly<Record<string, unknown>>;

const namesGiven = (flags: Given): string[] =>
  Object.keys(flags).filter((name) => flags[name] !== undefined);

export function exactlyOne(flags: Given): void {
  const given = namesGiven(flags);
  if (given.length === 1) return;
  const names = given.length > 1 ? given : Object.keys(flags);
  if (names.length === 1) throw usageError(usage.flagMissing(names[0] as string));
  throw usageError(usage.chooseOneFlag(names, given.length > 1));
}

export function atMostOne(flags: Given): void {
  if (namesGiven(flags).length > 1) exactlyOne(flags);
}

export function onlyWith(missing: string, flags: Given): void {
  const [name] = namesGiven(flags);
  if (name === undefined) return;
  throw usageError(usage.flagNeeds(name, missing));
}

/** Makes the error for flags that are wrong, missing or in conflict. */
export const usageError = (reason: Localized): Refusal => new Refusal(usage.wrongUsage(reason));
