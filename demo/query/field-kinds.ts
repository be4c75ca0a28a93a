import { noRights, unknownField } from '../domain/errors.ts';
import { findField, MOMENT_TYPES } from '../domain/form.ts';
import { mayViewField } from '../domain/rights.ts';
import type { App, Caller, Property } from '../domain/types.ts';

const EQUAL = ['=', '!='];
const ORDERED = [...EQUAL, '<', '<=', '>', '>='];
const IN = ['in', 'not in'];
const LIKE = ['like', 'not like'];
const EMPTY = ['is empty', 'is not empty'];

export const NUMBER_TYPES = ['__ID__', 'RECORD_NUMBER', 'NUMBER', 'CALC'];
export const DAY_TYPES = ['DATE', ...MOMENT_TYPES];

const OPERATORS: [types: string[], operators: string[]][] = [
  [NUMBER_TYPES, [...ORDERED, ...IN]],
  [[...DAY_TYPES, 'TIME'], ORDERED],
  [
    ['SINGLE_LINE_TEXT', 'LINK'],
    [...EQUAL, ...IN, ...LIKE],
  ],
  [
    ['MULTI_LINE_TEXT', 'FILE'],
    [...LIKE, ...EMPTY],
  ],
  [['RICH_TEXT'], LIKE],
  [['STATUS'], [...EQUAL, ...IN]],
  [['CATEGORY', 'GROUP', 'SUBTABLE', 'REFERENCE_TABLE'], []],
];

/** In a table, `in` takes the place of `=`. */
export function operatorsFor(type: string, inTable: boolean): string[] {
  const operators = OPERATORS.find(([types]) => types.includes(type))?.[1] ?? IN;
  if (!inTable || !operators.includes('=')) return operators;
  return [...operators.filter((operator) => !EQUAL.includes(operator)), ...IN];
}

export const isSortable = (type: string): boolean =>
  operatorsFor(type, false).includes('=') ||
  ['DROP_DOWN', 'RADIO_BUTTON', 'CREATOR', 'MODIFIER'].includes(type);

export function queriedField(
  app: App,
  caller: Caller,
  code: string,
): { property: Property; table?: string } {
  if (code === '$id') return { property: { type: '__ID__', code, label: code } };
  const found = findField(app.live.properties, code);
  if (!found || found.property.enabled === false) throw unknownField(code);
  if (!mayViewField(app, caller, code)) throw noRights();
  return found;
}

/** The type by which a field compares: a calculated field goes by its format. */
export const comparedType = ({ type, format = 'NUMBER' }: Property): string =>
  type !== 'CALC' || format.startsWith('NUMBER') ? type : format;

/** A record number may carry its app's code. */
export const numberIn = (type: string, text: string): string =>
  type === 'RECORD_NUMBER' ? text.replace(/^[A-Za-z][A-Za-z\d]*-/, '') : text;

/** The texts in a value that a query looks at: codes of users, names of files. */
export function textsOf(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  const texts = [value ?? ''].flat().map((item) => {
    const { code, name } = item as { code?: string; name?: string };
    return code ?? name ?? String(item);
  });
  return texts.length > 0 ? texts : [''];
}
