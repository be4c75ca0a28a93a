import { Decimal } from 'decimal.js';
import { findField, rowsOf, valuesOf } from './form.ts';
import type { Fields, Form } from './types.ts';

type Operand = Decimal | string | boolean | Operand[];

const number = (operand: Operand | undefined): Decimal => new Decimal(String(operand) || 0);
const compare = (a: Operand, b: Operand): number =>
  typeof a === 'string' || typeof b === 'string'
    ? String(a).localeCompare(String(b))
    : number(a).cmp(number(b));

/** From the loosest binding to the tightest. */
const OPERATORS: Record<string, (a: Operand, b: Operand) => Operand>[] = [
  {
    '=': (a, b) => compare(a, b) === 0,
    '!=': (a, b) => compare(a, b) !== 0,
    '<>': (a, b) => compare(a, b) !== 0,
    '<': (a, b) => compare(a, b) < 0,
    '<=': (a, b) => compare(a, b) <= 0,
    '>': (a, b) => compare(a, b) > 0,
    '>=': (a, b) => compare(a, b) >= 0,
  },
  { '&': (a, b) => `${a}${b}` },
  { '+': (a, b) => number(a).plus(number(b)), '-': (a, b) => number(a).minus(number(b)) },
  { '*': (a, b) => number(a).times(number(b)), '/': (a, b) => number(a).div(number(b)) },
];

const rounding =
  (mode: Decimal.Rounding) =>
  ([value, digits = '0']: Operand[]): Decimal =>
    number(value).toNearest(Decimal.pow(10, number(digits).neg()), mode);

const FUNCTIONS: Record<string, (operands: Operand[]) => Operand> = {
  SUM: (operands) => Decimal.sum(0, ...operands.flat().map(number)),
  IF: ([test, yes = '', no = '']) => (test === true ? yes : no),
  ROUND: rounding(Decimal.ROUND_HALF_UP),
  ROUNDUP: rounding(Decimal.ROUND_UP),
  ROUNDDOWN: rounding(Decimal.ROUND_DOWN),
};

/** Evaluates the arithmetic part of kintone's formula language, and throws on the rest. */
function evaluate(expression: string, read: (code: string) => Operand): Operand {
  const tokens = expression.match(/"[^"]*"|[<>!]=|<>|[-+*/&=<>(),]|[^-+*/&=<>(),"!\s]+/g) ?? [];
  let at = 0;
  const binary = (level = 0): Operand => {
    const operators = OPERATORS[level];
    if (!operators) return primary();
    let left = binary(level + 1);
    for (let apply; (apply = operators[tokens[at] ?? '']);) {
      at++;
      left = apply(left, binary(level + 1));
    }
    return left;
  };
  const bracketed = (): Operand[] => {
    const operands = [binary()];
    while (tokens[at++] === ',') operands.push(binary());
    return operands;
  };
  const primary = (): Operand => {
    const token = tokens[at++] ?? '';
    if (token === '-') return number(primary()).neg();
    if (token === '(') return bracketed()[0] ?? '';
    if (token.startsWith('"')) return token.slice(1, -1);
    if (/^[\d.]/.test(token)) return number(token);
    if (tokens[at] !== '(') return read(token);
    at++;
    const call = FUNCTIONS[token.toUpperCase()];
    if (!call) throw new Error(`The mock kintone lacks ${token}`);
    return call(bracketed());
  };
  return binary();
}

/** Works out the calculated fields. One that fails is blank, as it is in kintone's REST API. */
export function calculate(form: Form, record: Fields): void {
  const read = (code: string, row?: Fields): Operand => {
    const found = findField(form, code);
    if (!found) throw new Error(`No field ${code}`);
    const { property, table } = found;
    if (table && !row?.[code]) return rowsOf(record, table).map(({ value }) => read(code, value));
    if (property.expression) return evaluate(property.expression, (other) => read(other, row));
    const text = String(valuesOf(table && row ? row : record, code)[0] ?? '');
    return property.type === 'NUMBER' ? number(text) : text;
  };
  const fill = (properties: Form, fields: Fields): void => {
    for (const { code, type, expression, fields: columns } of Object.values(properties)) {
      if (columns) for (const row of rowsOf(fields, code)) fill(columns, row.value);
      if (!expression) continue;
      try {
        const result = read(code, fields);
        const isBlank = result instanceof Decimal && !result.isFinite();
        fields[code] = { type, value: isBlank ? '' : String(result) };
      } catch {
        fields[code] = { type, value: '' };
      }
    }
  };
  fill(form, record);
}
