import { invalidInput } from './errors.ts';
import { CHOICE_TYPES, emptyValue, ENTITY_TYPES, isEmpty } from './form.ts';
import { wholeMinute } from './system-fields.ts';
import type { Directory, Entity, Property } from './types.ts';

export const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
export const TIME = /^([01]\d|2[0-3]):[0-5]\d$/;

export const isDate = (text: string): boolean =>
  /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true;

export const isMoment = (text: string): boolean =>
  isDate(text.slice(0, 10)) &&
  /^T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)$/.test(text.slice(10)) &&
  !Number.isNaN(Date.parse(text));

/** Checks a value sent for a field other than a table or attachments, and gives its stored form. */
export function readValue(
  directory: Directory,
  property: Property,
  value: unknown,
  path: string,
): unknown {
  const { type, options, maxLength } = property;
  const refuse = (): never => {
    const shown = JSON.stringify(value);
    throw invalidInput(
      path,
      `${shown}は入力できません。`,
      `${shown} does not fit a ${type} field.`,
    );
  };
  const text = (item: unknown): string =>
    typeof item === 'string' || typeof item === 'number' ? String(item) : refuse();
  const list = (): unknown[] => (Array.isArray(value) ? value : refuse());
  const option = (item: unknown): string =>
    !options || Object.hasOwn(options, text(item)) ? text(item) : refuse();

  if (isEmpty(value)) return emptyValue(type);
  if (CHOICE_TYPES.includes(type)) {
    return Array.isArray(emptyValue(type)) ? list().map(option) : option(value);
  }
  if (ENTITY_TYPES.includes(type)) {
    return list().map((item) => {
      const found = entitiesFor(directory, type).find(
        ({ code }) => code === (item as Entity | null)?.code,
      );
      return found ? { code: found.code, name: found.name } : refuse();
    });
  }
  const given = text(value);
  if (type === 'NUMBER') return NUMBER.test(given) ? given : refuse();
  if (type === 'DATE') return isDate(given) ? given : refuse();
  if (type === 'TIME') return TIME.test(given) ? given : refuse();
  if (type === 'DATETIME')
    return isMoment(given) || isDate(given) ? wholeMinute(new Date(given)) : refuse();
  return maxLength && [...given].length > Number(maxLength) ? refuse() : given;
}

export function entitiesFor({ users, groups, organizations }: Directory, type: string): Entity[] {
  if (type === 'USER_SELECT') return users;
  return type === 'GROUP_SELECT' ? groups : organizations;
}
