import { querySyntax, unknownOption, wrongOperator } from '../domain/errors.ts';
import { MOMENT_TYPES, valuesOf } from '../domain/form.ts';
import { isDate, isMoment, NUMBER, TIME } from '../domain/read-value.ts';
import type { App, Caller, Fields, Property } from '../domain/types.ts';
import {
  comparedType,
  DAY_TYPES,
  NUMBER_TYPES,
  numberIn,
  operatorsFor,
  queriedField,
  textsOf,
} from './field-kinds.ts';
import type { Comparison, Condition, Operand } from './parse.ts';
import { dayIn, periodOf } from './periods.ts';

export interface QueryScope {
  app: App;
  caller: Caller;
  now: Date;
}

/** Says whether a value is below (-1), at (0) or above (1) an operand; NaN if neither. */
type Gauge = (text: string) => number;

const HOLDS: Record<string, (sign: number) => boolean> = {
  '<': (sign) => sign < 0,
  '<=': (sign) => sign <= 0,
  '>': (sign) => sign > 0,
  '>=': (sign) => sign >= 0,
};

/** Checks a condition against the form, whether or not there are records to test. */
export function compileCondition(
  scope: QueryScope,
  condition: Condition,
): (record: Fields) => boolean {
  if (!('join' in condition)) return compileComparison(scope, condition);
  const parts = condition.parts.map((part) => compileCondition(scope, part));
  return condition.join === 'and'
    ? (record) => parts.every((part) => part(record))
    : (record) => parts.some((part) => part(record));
}

function compileComparison(
  scope: QueryScope,
  { code, operator, operands }: Comparison,
): (record: Fields) => boolean {
  const { property, table } = queriedField(scope.app, scope.caller, code);
  if (!operatorsFor(property.type, Boolean(table)).includes(operator)) {
    throw wrongOperator(code, operator, Boolean(table) && operator.endsWith('='));
  }
  const isNegated = operator === '!=' || operator.includes('not');
  let test = (text: string): boolean => text.trim() === '';
  if (operator.endsWith('like')) test = wordSearch(String(operands[0]));
  else if (operands.length > 0) {
    const gauges = operands.map((operand) => gaugeFor(scope, property, operand));
    const holds = HOLDS[operator] ?? ((sign) => sign === 0);
    test = (text) => gauges.some((gauge) => holds(gauge(text)));
  }
  if (code === '$id' && operator.endsWith('in')) {
    // A query may name thousands of ids, too many to compare with each record one by one.
    const ids = new Set(operands.map(Number));
    test = (text) => ids.has(Number(text));
  }
  return (record) =>
    valuesOf(record, code, table).some((value) => textsOf(value).some(test)) !== isNegated;
}

/** Latin letters and digits match as whole words only. */
function wordSearch(phrase: string): (text: string) => boolean {
  const words = (text: string): string =>
    text.normalize('NFKC').toLowerCase().replace(/\w+/g, '\0$&\0');
  return (text) => words(text).includes(words(phrase));
}

function gaugeFor({ app, caller, now }: QueryScope, property: Property, operand: Operand): Gauge {
  const type = comparedType(property);
  const { timezone, code: login, organizations } = caller.user;
  const equalTo =
    (expected?: string): Gauge =>
    (text) =>
      text === expected ? 0 : NaN;
  const unlessBlank =
    (gauge: Gauge): Gauge =>
    (text) =>
      text === '' ? NaN : gauge(text);
  const within = (first: string, last = first): Gauge =>
    unlessBlank((text) => {
      const value = MOMENT_TYPES.includes(type) ? dayIn(timezone, new Date(text)) : text;
      return value < first ? -1 : Number(value > last);
    });
  const around = (moment: number): Gauge => unlessBlank((text) => Date.parse(text) - moment);

  if (typeof operand !== 'string') {
    const { call, parameters } = operand;
    if (call === 'LOGINUSER' && /USER|CREATOR|MODIFIER|ASSIGNEE/.test(type)) return equalTo(login);
    if (call === 'PRIMARY_ORGANIZATION' && type === 'ORGANIZATION_SELECT')
      return equalTo(organizations[0]);
    if (call === 'NOW' && MOMENT_TYPES.includes(type)) return around(now.getTime());
    if (DAY_TYPES.includes(type))
      return within(...periodOf(call, parameters, dayIn(timezone, now)));
    throw querySyntax(`${call}()`);
  }
  if (operand === '') return equalTo('');
  if (NUMBER_TYPES.includes(type)) {
    if (!NUMBER.test(numberIn(type, operand))) throw querySyntax(operand);
    const expected = Number(numberIn(type, operand));
    return unlessBlank((text) => Number(numberIn(type, text)) - expected);
  }
  if (MOMENT_TYPES.includes(type) && isMoment(operand)) return around(Date.parse(operand));
  if (DAY_TYPES.includes(type) || type === 'TIME') {
    if (type === 'TIME' ? TIME.test(operand) : isDate(operand)) return within(operand);
    throw querySyntax(operand);
  }
  const options = type === 'STATUS' ? app.live.processManagement.states : property.options;
  if (options && !Object.hasOwn(options, operand)) throw unknownOption(property.code, operand);
  return equalTo(operand);
}
