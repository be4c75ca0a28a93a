import { formulaTooLong } from '../../messages/render.ts';
import { FillError } from '../../problems/errors.ts';
import { LONGEST_FORMULA } from '../../xlsx/limits.ts';
import { type AreaReference, type Reference, stringifyReference } from '../../xlsx/reference.ts';
import type { TokenRange, Tokens } from '../formula-plan/tokens.ts';

/** A part of a formula whose text, and not just its references, depends on the rows. */
export interface Rewrite {
  readonly tokenRange: TokenRange;
  /**
   * This is true if the tokens are rewritten as a call, and not as the argument that they may also
   * be.
   */
  readonly isCall?: boolean;
  write(writer: TokenWriter): string;
}

export interface TokenWriter {
  /** The areas that rewrites further out have put in place of references. */
  readonly chosen: ReadonlyMap<number, AreaReference>;
  /**
   * Gives the tokens' text as it would be without this rewrite, with those areas in place of
   * references.
   */
  text(areas?: readonly (readonly [index: number, area: AreaReference])[]): string;
}

/**
 * Where several rewrites cover the same tokens, that of an argument encloses that of a call, and
 * otherwise the earlier encloses the later.
 */
export function writeTokens(
  tokens: Tokens,
  placed: readonly Reference[],
  rewrites: readonly Rewrite[],
): string {
  function write(
    { start, end }: TokenRange,
    chosen: TokenWriter['chosen'],
    left: readonly Rewrite[],
  ): string {
    let text = '';
    for (let at = start; at < Math.min(end, tokens.length);) {
      const [widest] = left
        .filter(({ tokenRange }) => tokenRange.start === at)
        .sort(
          (a, b) => b.tokenRange.end - a.tokenRange.end || Number(!!a.isCall) - Number(!!b.isCall),
        );
      const token = tokens[at] ?? '';
      if (widest) {
        const inner = left.filter((each) => each !== widest);
        text += widest.write({
          chosen,
          text: (areas = []) => write(widest.tokenRange, new Map([...chosen, ...areas]), inner),
        });
      } else if (typeof token === 'string') text += token;
      else text += stringifyReference(chosen.get(token) ?? (placed[token] as Reference));
      at = widest?.tokenRange.end ?? at + 1;
      if (text.length > LONGEST_FORMULA) throw new FillError(formulaTooLong);
    }
    return text;
  }
  return write({ start: 0, end: Infinity }, new Map(), rewrites);
}

/** The function that gives a cell's number along each axis. */
export const NUMBER_OF = { rows: 'ROW', columns: 'COLUMN' } as const;
