import { tokenize } from '@borgar/fx/xlsx';
import type { Formula } from '../../xlsx/formula.ts';
import type { Axis } from '../layout/axis.ts';

/** A formula's text, with each reference as its index. */
export type Tokens = readonly (string | number)[];

/** Where a reference stands: its token, and the innermost argument that holds it. */
export interface ReferenceToken {
  readonly at: number;
  readonly argument?: Argument;
}

const STAND_IN = '_reference_';

export function readTokens(
  formula: Formula,
  axis: Axis = 'rows',
): { tokens: Tokens; referenceTokens: ReferenceToken[]; calls: Call[] } {
  const found = tokenize(formula.literals.join(STAND_IN), { mergeRefs: false });
  const referenceTokens: ReferenceToken[] = [];
  const calls: Call[] = [];
  const uses: Argument[] = [];
  let call: Call | undefined;
  const tokens = found.map(({ type, value }, at) => {
    const argument = call && { call, index: call.args.length - 1 };
    if (argument) uses.push(argument);
    if (value === STAND_IN) return referenceTokens.push({ at, argument }) - 1;
    if (type !== 'operator') return value;
    if (value === '(' || value === '{') {
      const before = found[at - 1];
      // The tokenizer takes a function with a Japanese name for a reference.
      const named =
        before?.value === STAND_IN ? formula.references[referenceTokens.length - 1] : undefined;
      const callee =
        named?.kind === 'name' ? named.name : before?.type === 'func' ? before.value : undefined;
      const name = callee?.toUpperCase().replace(/^(_XL\w+\.)+/, '') ?? '';
      call = { name, start: callee ? at - 1 : at, end: at, args: [], within: argument };
      calls.push(call);
    }
    const current = call?.args.at(-1);
    if (current && ',)}'.includes(value)) current.end = at;
    if (call && ',({'.includes(value)) call.args.push({ start: at + 1, end: at + 1 });
    if (call && ')}'.includes(value)) [call.end, call] = [at + 1, call.within?.call];
    return value;
  });
  if (axis === 'columns') mirrorCalls(calls, uses);
  return { tokens, referenceTokens, calls };
}

/** Lists that argument and the arguments that enclose it, from the inside out. */
export function outwards(argument: Argument | undefined): Argument[] {
  const found: Argument[] = [];
  for (let each = argument; each; each = each.call.within) found.push(each);
  return found;
}

/** Gives the tokens of that range, without the spaces. */
export function wordsOf(tokens: Tokens, tokenRange: TokenRange | undefined): Tokens {
  if (!tokenRange) return [];
  return tokens
    .slice(tokenRange.start, tokenRange.end)
    .filter((token) => String(token).trim() !== '');
}

/** Tells whether the argument holds those tokens and nothing else. */
export function isAlone(tokens: Tokens, inner: TokenRange, { call, index }: Argument): boolean {
  return wordsOf(tokens, call.args[index]).length === wordsOf(tokens, inner).length;
}

/** Returns the number if the tokens are just a number. An argument that is left out counts as 0. */
export function numberAt(tokens: Tokens, tokenRange: TokenRange | undefined): number | undefined {
  const words = wordsOf(tokens, tokenRange);
  const number = words.every((word) => typeof word === 'string') ? Number(words.join('')) : NaN;
  return Number.isFinite(number) ? Math.trunc(number) : undefined;
}

/** Tells whether the tokens stand beside a `:` that is an operator. */
export function isCorner(tokens: Tokens, { start, end }: TokenRange): boolean {
  return tokens[start - 1] === ':' || tokens[end] === ':';
}

/** Returns the text if the token is a quoted text. */
export function unquoted(token: Tokens[number] | undefined): string | undefined {
  const isText = typeof token === 'string' && token.startsWith('"');
  return isText ? token.slice(1, -1).replaceAll('""', '"') : undefined;
}

export function quoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** Tokens from `start` up to but not including `end`. */
export interface TokenRange {
  readonly start: number;
  end: number;
}

/** A call of a function. Plain brackets count as a call with no name. */
export interface Call extends TokenRange {
  name: string;
  readonly args: TokenRange[];
  readonly within?: Argument;
}

export interface Argument {
  readonly call: Call;
  readonly index: number;
}

const PAIRS = [
  ['ROW', 'COLUMN'],
  ['ROWS', 'COLUMNS'],
  ['VLOOKUP', 'HLOOKUP'],
  ['VSTACK', 'HSTACK'],
] as const;

const TWINS: ReadonlyMap<string, string> = new Map(
  PAIRS.flatMap(([down, across]): [string, string][] => [
    [down, across],
    [across, down],
  ]),
);

/**
 * Makes each call read as it would on a sheet turned on its side, so that what is known of rows
 * serves for columns. Its tokens stay where they are.
 */
function mirrorCalls(calls: readonly Call[], uses: readonly { call: Call; index: number }[]): void {
  for (const use of uses) use.index = orderOf(use.call)?.[use.index] ?? use.index;
  for (const call of calls) {
    const leftOut = { start: call.end - 1, end: call.end - 1 };
    const args = orderOf(call)?.map((index) => call.args[index] ?? leftOut);
    if (args) call.args.splice(0, args.length, ...args);
    call.name = TWINS.get(call.name) ?? call.name;
  }
}

/** INDEX's only position counts along whichever way its range runs. */
function orderOf({ name, args }: Call): readonly number[] | undefined {
  if (name === 'OFFSET') return [0, 2, 1, 4, 3];
  return name === 'INDEX' && args.length > 2 ? [0, 2, 1] : undefined;
}
