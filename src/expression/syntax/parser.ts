import {
  expressionTooDeep,
  type SyntaxHint,
  unclosedBracket,
  unexpectedToken,
} from '../../messages/expression.ts';
import { FillError } from '../../problems/errors.ts';
import { foldName } from '../../util/similar-names.ts';
import { decimal, withinRange } from '../decimal.ts';
import { DEEPEST_NESTING } from '../limits.ts';
import { BLANK_LITERAL, buildCall } from './calls.ts';
import { positionAt, type Token } from './tokenize.ts';
import type { BinaryOperator, Expression } from './tree.ts';

/** The operators, from those that bind most loosely to those that bind most tightly. */
const PRECEDENCE: readonly (readonly BinaryOperator[])[] = [
  ['==', '!='],
  ['<', '<=', '>', '>='],
  ['&'],
  ['+', '-'],
  ['*', '/', '%'],
];
const CLOSERS = new Map([
  ['(', ')'],
  ['$(', ')'],
  ['${', '}'],
]);
const CONSTANTS = new Map<string, Expression>([
  ['true', { kind: 'literal', value: true }],
  ['false', { kind: 'literal', value: false }],
  ['null', BLANK_LITERAL],
]);
/** Syntax that people bring from other languages, each with the advice to give. */
const COMMON_MISTAKES: readonly (readonly [RegExp, SyntaxHint])[] = [
  [/^(and|or|かつ|または|\|)$/, 'logic'],
  [/^=[<>]$/, 'comparison'],
  [/^\[$/, 'index'],
  [/^\?$/, 'choice'],
  [/^[)}]$/, 'bracket'],
];

/** Parses the tokens of one expression by recursive descent. */
export class Parser {
  readonly #source: string;
  readonly #tokens: readonly Token[];
  #index = 0;
  #depth = 0;

  constructor(source: string, tokens: readonly Token[]) {
    this.#source = source;
    this.#tokens = tokens;
  }

  parse(): Expression {
    if (this.#sees('==')) throw this.#unexpected('equalsSign');
    const expression = this.#logic('or');
    // Wagby's manual ends many of its examples with a semicolon.
    this.#take(';');
    if (this.#next.kind !== 'end') throw this.#unexpectedAfterValue();
    return expression;
  }

  #logic(kind: 'or' | 'and'): Expression {
    const operands: Expression[] = [];
    do operands.push(kind === 'or' ? this.#logic('and') : this.#operation(0));
    while (this.#take(kind === 'or' ? '||' : '&&'));
    return operands.length > 1 ? { kind, operands } : (operands[0] ?? BLANK_LITERAL);
  }

  #operation(level: number): Expression {
    const operators = PRECEDENCE[level];
    if (!operators) return this.#prefixed();
    let left = this.#operation(level + 1);
    for (;;) {
      const operator = operators.find((symbol) => this.#take(symbol));
      if (!operator) return left;
      left = combine(operator, left, this.#operation(level + 1));
    }
  }

  #prefixed(): Expression {
    const prefix = ['!', '-', '+'].find((symbol) => this.#take(symbol));
    if (!prefix) return this.#operand();
    const operand = this.#nested(() => this.#prefixed());
    if (prefix === '!') return { kind: 'not', operand };
    return { kind: 'sign', negative: prefix === '-', operand };
  }

  #operand(): Expression {
    const token = this.#next;
    const closer = token.kind === 'symbol' ? CLOSERS.get(token.text) : undefined;
    if (!closer && (token.kind === 'symbol' || token.kind === 'end')) {
      throw this.#unexpected('value');
    }
    this.#index++;
    if (closer) return this.#bracketed(token, closer, () => this.#logic('or'));
    if (token.kind === 'text') return { kind: 'literal', value: token.text };
    if (token.kind === 'number')
      return { kind: 'literal', value: withinRange(decimal(token.text)) };

    const opener = this.#next;
    if (!this.#take('(')) return CONSTANTS.get(foldName(token.text)) ?? nameOf(token.text);
    const operands = this.#bracketed(opener, ')', () => this.#arguments());
    return buildCall(token.text, operands, () => this.#positionOf(token));
  }

  #arguments(): Expression[] {
    const operands: Expression[] = [];
    if (this.#sees(')')) return operands;
    do operands.push(this.#logic('or'));
    while (this.#take(','));
    return operands;
  }

  #bracketed<Inner>(opener: Token, closer: string, read: () => Inner): Inner {
    const inner = this.#nested(read);
    if (this.#take(closer)) return inner;
    if (this.#next.kind !== 'end') throw this.#unexpectedAfterValue();
    throw new FillError(unclosedBracket(closer, this.#positionOf(opener)));
  }

  #nested<Inner>(read: () => Inner): Inner {
    if (++this.#depth > DEEPEST_NESTING) {
      throw new FillError(expressionTooDeep(DEEPEST_NESTING, this.#positionOf(this.#next)));
    }
    const inner = read();
    this.#depth--;
    return inner;
  }

  get #next(): Token {
    const { length } = this.#source;
    return this.#tokens[this.#index] ?? { kind: 'end', text: '', start: length, end: length };
  }

  #sees(symbol: string): boolean {
    return this.#next.kind === 'symbol' && this.#next.text === symbol;
  }

  #take(symbol: string): boolean {
    const found = this.#sees(symbol);
    if (found) this.#index++;
    return found;
  }

  #unexpectedAfterValue(): FillError {
    const word = foldName(this.#next.text);
    const inNumber = word === ',' && this.#tokens[this.#index - 1]?.kind === 'number';
    const habit = COMMON_MISTAKES.find(([pattern]) => pattern.test(word))?.[1];
    return this.#unexpected(inNumber ? 'separator' : (habit ?? 'operator'));
  }

  #unexpected(hint: SyntaxHint): FillError {
    const token = this.#next;
    const written = this.#source.slice(token.start, token.end);
    return new FillError(unexpectedToken(written, this.#positionOf(token), hint));
  }

  #positionOf(token: Token): number {
    return positionAt(this.#source, token.start);
  }
}

function nameOf(typed: string): Expression {
  const path = typed
    .split(/[.．]/)
    .map((segment) => (/^[\d０-９]+$/.test(segment) ? segment.normalize('NFKC') : segment));
  return { kind: 'name', path };
}

function combine(operator: BinaryOperator, left: Expression, right: Expression): Expression {
  // A blank usually counts as 0, but `数量 == null` must tell the two apart.
  if (
    (operator === '==' || operator === '!=') &&
    (left === BLANK_LITERAL || right === BLANK_LITERAL)
  ) {
    const test: Expression = { kind: 'blank', operand: left === BLANK_LITERAL ? right : left };
    return operator === '==' ? test : { kind: 'not', operand: test };
  }
  return { kind: 'operation', operator, left, right };
}
