import { type AstExpression, parse, tokenize } from '@borgar/fx/xlsx';
import { RecentCache } from '../recent-cache.ts';
import { cachePer } from './book.ts';

export type Syntax = AstExpression;

export interface FormulaShape {
  /** Undefined if the formula cannot be read. */
  readonly syntax: Syntax | undefined;
  /** The functions that it calls, as `functionName` gives them. */
  readonly functions: ReadonlySet<string>;
  /** The number of tokens. */
  readonly size: number;
}

const PLACEHOLDER = /^_ref(\d+)_$/;

const shapesByText = new RecentCache<string, FormulaShape>(2000);

/** Parses the text around a formula's references. All the copies of a formula share this shape. */
export const shapeOf = cachePer((literals: readonly string[]) =>
  shapesByText.get(literals.join('\0'), () => parseShape(literals)),
);

function parseShape(literals: readonly string[]): FormulaShape {
  const tokens = tokenize(literals.reduce((text, next, at) => `${text}_ref${at - 1}_${next}`));
  const called = tokens.filter(({ type }) => type === 'func');
  const functions = new Set(called.map(({ value }) => functionName(value)));
  try {
    return { syntax: parse(tokens, { looseRefCalls: true }), functions, size: tokens.length };
  } catch {
    return { syntax: undefined, functions, size: 0 };
  }
}

/**
 * Returns the position among the formula's references, or undefined for a reference to another
 * workbook.
 */
export function referenceIndex(syntax: Syntax | null | undefined): number | undefined {
  const match = syntax?.type === 'ReferenceIdentifier' ? PLACEHOLDER.exec(syntax.value) : null;
  return match ? Number(match[1]) : undefined;
}

/** Removes the prefixes that a file puts before the names of newer functions. */
export function functionName(written: string): string {
  return written.toUpperCase().replace(/^(?:_XLFN\.|_XLWS\.)+/, '');
}
