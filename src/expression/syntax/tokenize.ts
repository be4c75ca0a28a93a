import { unclosedText, unexpectedToken } from '../../messages/expression.ts';
import { FillError } from '../../problems/errors.ts';
import { toHalfWidthAscii } from '../../util/character-width.ts';
import { isQuote, readQuoted } from './quoted.ts';

export interface Token {
  readonly kind: 'number' | 'text' | 'name' | 'symbol' | 'end';
  /** Numbers and symbols are in ASCII, text is without its quotes, and names are as typed. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** What an input method gives in place of a symbol, apart from its full-width form. */
const LOOKALIKES: Readonly<Record<string, string>> = {
  '、': ',',
  '､': ',',
  '−': '-',
  '‐': '-',
  '–': '-',
  '—': '-',
  '―': '-',
  '×': '*',
  '÷': '/',
};
const SYNONYMS: Readonly<Record<string, string>> = {
  '=': '==',
  '<>': '!=',
  '≠': '!=',
  '≦': '<=',
  '≤': '<=',
  '≧': '>=',
  '≥': '>=',
};

// Any character that is not ASCII punctuation, a space or a symbol above may be part of a name.
const WORD = '[^\\s\\u200b\\0-#%-/:-@[-^`{-\\x7f≠≦≤≧≥“”„″‘’′「」。]';
const SPACE = /[\s\u200b]*/y;
const NUMBER = new RegExp(`(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:e[+-]?\\d{1,3})?(?!${WORD})`, 'iy');
const NAME = new RegExp(`${WORD}+(?:\\.${WORD}+)*`, 'y');
const SYMBOL = /\$\s*[{(]|&&|\|\||[=!<>]=|<>|=[<>]|[ーｰ](?=[\s\d(])/y;
const WRONG_SEPARATOR = /^\d,0\d\d(?!\d)/;
const PERCENTAGE = /^\d%\s*(?:[-+*/&<>=,)}]|$)/;

/** Converts an offset to the position that a message shows, in characters counted from 1. */
export function positionAt(source: string, offset: number): number {
  return Array.from(source.slice(0, offset)).length + 1;
}

export function tokenize(source: string, mixedQuotes: boolean): Token[] {
  // This has the same length as the source, so names and text can be cut from the source as they
  // were typed.
  const plain = source.replace(/[^ -~]/g, narrow);
  const tokens: Token[] = [];
  let start = matchAt(SPACE, plain, 0).length;
  while (start < source.length) {
    const token = readToken(source, plain, start, mixedQuotes);
    if (token.kind === 'number') refuseMisreadNumber(source, plain, token);
    tokens.push(token);
    start = token.end + matchAt(SPACE, plain, token.end).length;
  }
  return tokens;
}

function readToken(source: string, plain: string, start: number, mixedQuotes: boolean): Token {
  if (isQuote(source.charAt(start))) {
    const quoted = readQuoted(source, start, mixedQuotes);
    if (!quoted) throw new FillError(unclosedText(positionAt(source, start)));
    return { kind: 'text', start, ...quoted };
  }
  const number = matchAt(NUMBER, plain, start);
  if (number) return { kind: 'number', text: number, start, end: start + number.length };
  const long = matchAt(SYMBOL, plain, start);
  const end = start + (long ? 0 : matchAt(NAME, plain, start).length);
  if (end > start) return { kind: 'name', text: source.slice(start, end), start, end };
  const symbol = long || plain.charAt(start);
  const text = SYNONYMS[symbol] ?? symbol.replace(/\s/g, '').replace(/[ーｰ]/, '-');
  return { kind: 'symbol', text, start, end: start + symbol.length };
}

/** `MAX(1,000)` and `金額 * 10% + 5` would parse, but would not mean what the author meant. */
function refuseMisreadNumber(source: string, plain: string, { start, end }: Token): void {
  const tail = plain.slice(end - 1);
  const hint = WRONG_SEPARATOR.test(tail) ? 'separator' : PERCENTAGE.test(tail) && 'percent';
  if (!hint) return;
  const written = source.slice(start, end + (hint === 'percent' ? 1 : 4));
  throw new FillError(unexpectedToken(written, positionAt(source, start), hint));
}

function narrow(character: string): string {
  return LOOKALIKES[character] ?? toHalfWidthAscii(character);
}

function matchAt(pattern: RegExp, text: string, index: number): string {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0] ?? '';
}
