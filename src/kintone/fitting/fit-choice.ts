import type { KintoneField } from '../../data/records.ts';
import { isBlank, leavesOf, toText } from '../../expression/convert.ts';
import type { Value } from '../../expression/value.ts';
import { FillError } from '../../problems/errors.ts';
import { foldName } from '../../util/similar-names.ts';
import { notChoice, notMember } from './causes.ts';
import type { TargetProperty } from './fillable.ts';

interface Member {
  readonly code: string;
  readonly name: string;
}

/** The type of selection field that takes the members of each field that has any. */
const MEMBER_KINDS: Readonly<Record<string, string>> = {
  USER_SELECT: 'USER_SELECT',
  CREATOR: 'USER_SELECT',
  MODIFIER: 'USER_SELECT',
  STATUS_ASSIGNEE: 'USER_SELECT',
  ORGANIZATION_SELECT: 'ORGANIZATION_SELECT',
  GROUP_SELECT: 'GROUP_SELECT',
};

export function fitChoice(text: string, field: TargetProperty): string {
  const choice = findChoice(text, field);
  if (choice === undefined) throw new FillError(notChoice(text, Object.keys(field.options ?? {})));
  return choice;
}

/** Takes a list, or text with commas between the choices. */
export function fitChoices(value: Value, field: TargetProperty): string[] {
  const texts = textsOf(value).flatMap((text) =>
    findChoice(text, field) === undefined ? splitAtCommas(text) : text,
  );
  return [...new Set(texts.map((text) => fitChoice(text, field)))];
}

/** Text is taken for codes. `checkMembers` finds out whether they exist. */
export function fitMembers(value: Value, field: TargetProperty, original?: KintoneField): Member[] {
  const kind = original && MEMBER_KINDS[original.type];
  if (kind === field.type) return [original?.value as Member | Member[]].flat();
  if (kind) throw new FillError(notMember(toText(value)));
  return [...new Set(textsOf(value).flatMap(splitAtCommas))].map((code) => ({ code, name: code }));
}

/** The choice itself; failing that, the only one that differs just in case, width or spaces. */
function findChoice(text: string, { options = {} }: TargetProperty): string | undefined {
  if (Object.hasOwn(options, text)) return text;
  const wanted = foldName(text).trim();
  const alike = Object.keys(options).filter((choice) => foldName(choice).trim() === wanted);
  return alike.length === 1 ? alike[0] : undefined;
}

function textsOf(value: Value): string[] {
  return leavesOf(value).flatMap((item) => (isBlank(item) ? [] : toText(item)));
}

function splitAtCommas(text: string): string[] {
  return text.split(/[,，、\n]/).flatMap((part) => part.trim() || []);
}
