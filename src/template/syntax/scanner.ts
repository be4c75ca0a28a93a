import { isQuote, readQuoted } from '../../expression/syntax/quoted.ts';
import { toHalfWidthAscii } from '../../util/character-width.ts';

/**
 * Turns `＄（）` into `$()` and curly quotes into straight ones. The length stays the same, so
 * positions still hold.
 */
export function narrow(text: string): string {
  return toHalfWidthAscii(text).replace(/[\u3000“”„]/g, (sign) => (sign === '\u3000' ? ' ' : '"'));
}

const QUOTED_TEXT = /\(\s*".*?"\s*\)/sy;

/**
 * Moves through a text. Patterns match the narrowed text, but what it returns is what was really
 * typed.
 */
export class Scanner {
  readonly typed: string;
  readonly narrowed: string;
  position = 0;

  constructor(typed: string) {
    this.typed = typed;
    this.narrowed = narrow(typed);
  }

  get next(): string {
    return this.narrowed.charAt(this.position);
  }

  /** Moves past a sticky pattern if it matches here. */
  take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.narrowed);
    if (match) this.position = pattern.lastIndex;
    return match ?? undefined;
  }

  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.position;
    return pattern.test(this.narrowed);
  }

  /** Works like `take`, but returns the match as it was typed. */
  takeTyped(pattern: RegExp): string | undefined {
    const start = this.position;
    return this.take(pattern) && this.typed.slice(start, this.position);
  }

  /** Takes the text in `("…")`, which has no escapes. */
  takeQuotedText(): string | undefined {
    return this.takeTyped(QUOTED_TEXT)?.slice(1, -1).trim().slice(1, -1);
  }

  /** Moves past an expression's quoted text, in which brackets and commas mean nothing. */
  skipQuoted(): boolean {
    const { typed, position } = this;
    if (!isQuote(typed.charAt(position))) return false;
    const quoted = readQuoted(typed, position, false) ?? readQuoted(typed, position, true);
    this.position = quoted?.end ?? position;
    return quoted !== undefined;
  }

  /**
   * Takes what stands between the bracket here and its partner. Returns undefined if there is no
   * such pair.
   */
  takeBracket(open: '(' | '{'): string | undefined {
    if (this.next !== open) return undefined;
    const close = open === '(' ? ')' : '}';
    const start = this.position;
    for (let depth = 0; this.position < this.typed.length;) {
      if (this.skipQuoted()) continue;
      const character = this.narrowed[this.position++];
      depth += character === open ? 1 : character === close ? -1 : 0;
      if (depth === 0) return this.typed.slice(start + 1, this.position - 1);
    }
    this.position = start;
    return undefined;
  }
}

/** Splits at the commas that stand outside brackets and quotes. */
export function splitAtCommas(text: string): string[] {
  const scanner = new Scanner(text);
  const parts: string[] = [];
  let start = 0;
  while (scanner.position < text.length) {
    if (scanner.skipQuoted() || scanner.takeBracket('(') !== undefined) continue;
    if (/[,、､]/.test(scanner.next)) {
      parts.push(text.slice(start, scanner.position));
      start = scanner.position + 1;
    }
    scanner.position++;
  }
  return [...parts, text.slice(start)].map((part) => part.trim());
}
