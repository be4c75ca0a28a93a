import { MOST_ARGUMENTS } from '../../xlsx/limits.ts';
import { roleOf } from './argument-roles.ts';
import type { ExaminedFormula, ExaminedReference } from './examine.ts';
import type { ReferenceUse } from './reference-uses.ts';
import type { ReferencedRows } from './spanned-loops.ts';
import {
  type Argument,
  type Call,
  outwards,
  type TokenRange,
  type Tokens,
  wordsOf,
} from './tokens.ts';

/** A part of a formula that would count the hidden row of an empty loop as if it were an item's. */
export interface BlankCounter {
  readonly tokenRange: TokenRange;
  /** This is its value when there are no rows at all. Undefined stands for a blank cell. */
  readonly whenEmpty?: string;
  /**
   * How to leave out hidden rows among others.
   * - `subtract`: take off what they add to this call.
   * - `split`: write this argument once for each run of rows between them, at most `mostPieces` times.
   * - `guard`, `filter`: test the row, round this array or in this condition.
   */
  readonly way: 'subtract' | 'split' | 'guard' | 'filter';
  readonly mostPieces?: number;
  readonly references: { readonly index: number; readonly rows: ReferencedRows }[];
}

type Treatment = Omit<BlankCounter, 'references'>;

/** These functions give an array in which a blank row is a value. */
const REARRANGES = /^(UNIQUE|SORT|SORTBY|TRANSPOSE)$/;
const SUMS_BY_CRITERIA = /^(SUM|AVERAGE|MAX|MIN)IFS?$/;
const OVER_NOTHING: Readonly<Record<string, string>> = {
  AND: 'TRUE',
  OR: 'FALSE',
  XOR: 'FALSE',
  PRODUCT: '1',
};

export function findBlankCounters(examined: ExaminedFormula): BlankCounter[] {
  const found = new Map<TokenRange, BlankCounter>();
  examined.findings.forEach((finding, index) => {
    const { rows, use } = finding;
    if (!rows || !use?.argument || !takesRowsOfBlock(finding, rows)) return;
    const treatment = treatmentOf(use, use.argument, examined);
    if (!treatment) return;
    const counter = found.get(treatment.tokenRange) ?? { ...treatment, references: [] };
    found.set(treatment.tokenRange, counter);
    counter.references.push({ index, rows });
  });
  return [...found.values()];
}

/** One row that `$WHEN` removes is a blank, as in `MAX(0,A1-A3)`, and not a list with no items. */
function takesRowsOfBlock(
  { reach }: ExaminedReference,
  { area, structure, loops }: ReferencedRows,
): boolean {
  if (reach !== 'all' || area.shape === 'columns') return false;
  return loops.length > 0 || (area.top < area.bottom && structure.blocksOver(area).length > 0);
}

/**
 * Returns undefined where a blank row makes no difference, so that the formula stays as it was
 * written.
 */
function treatmentOf(
  { role, isDirect }: ReferenceUse,
  argument: Argument,
  examined: ExaminedFormula,
): Treatment | undefined {
  const { tokens } = examined;
  const { call, index } = argument;
  const tokenRange = call.args[index] as TokenRange;
  if (REARRANGES.test(call.name)) return ofRearranged(call);
  if (call.name === 'FILTER')
    return index === 1 ? { tokenRange, whenEmpty: 'FALSE', way: 'filter' } : undefined;
  if (role === 'additive')
    return countsBlanks(call, examined)
      ? { tokenRange: call, whenEmpty: '0', way: 'subtract' }
      : undefined;
  if (role !== 'list' && role !== 'union') return undefined;

  const keepsBlanks =
    call.name === 'TEXTJOIN' && !/^(TRUE|1)$/i.test(wordsOf(tokens, call.args[1]).join(''));
  if (isDirect && !keepsBlanks) return undefined;
  if (call.name === 'SUM' && isZeroWhenBlank(tokenRange, tokenRange, examined)) return undefined;
  if (isBalance(tokenRange, examined)) return undefined;
  const whenEmpty = OVER_NOTHING[call.name];
  if (role === 'list')
    return {
      tokenRange,
      whenEmpty,
      way: 'split',
      mostPieces: Math.floor(MOST_ARGUMENTS / call.args.length),
    };
  // IF takes arrays only in an array formula, so one more is safe just where there is one.
  const isGuarded = /^IF$/i.test(String(wordsOf(tokens, tokenRange)[0]));
  return { tokenRange, way: isGuarded ? 'guard' : 'split' };
}

/** `COUNTA(UNIQUE(r))` is 0 only if the whole argument goes. */
function ofRearranged({ within }: Call): Treatment | undefined {
  for (const { call, index } of outwards(within)) {
    const role = roleOf(call.name, index, call.args.length);
    if (role === 'each' || REARRANGES.test(call.name)) continue;
    if (role === 'additive') return { tokenRange: call, whenEmpty: '0', way: 'split' };
    return role === 'list'
      ? { tokenRange: call.args[index] as TokenRange, way: 'split' }
      : undefined;
  }
  return undefined;
}

function countsBlanks(call: Call, examined: ExaminedFormula): boolean {
  const { name, args } = call;
  if (SUMS_BY_CRITERIA.test(name)) return false;
  if (name === 'SUMPRODUCT') return !args.some((each) => isZeroWhenBlank(each, call, examined));
  // A height of 0 would be #REF!.
  if (name === 'ROWS')
    return !outwards(call.within).some(({ call, index }) => call.name === 'OFFSET' && index === 3);
  return args.every(
    (each, index) => index % 2 === 0 || mayMatchBlank(wordsOf(examined.tokens, each)),
  );
}

/** A blank cell meets only `""`, `"="` and `"<>x"`. */
function mayMatchBlank([first, ...more]: Tokens): boolean {
  if (typeof first !== 'string' || !/^["\d]/.test(first)) return true;
  return more.length > 0 ? /^"(=?|<>.*)"$/s.test(first) : /^"(=?|<>.+)"$/s.test(first);
}

/**
 * Tells whether a blank row adds nothing: one factor is a plain reference into a loop, and nothing
 * divides.
 */
function isZeroWhenBlank(
  factors: TokenRange,
  whole: TokenRange,
  { tokens, findings }: ExaminedFormula,
): boolean {
  if (wordsOf(tokens, whole).includes('/')) return false;
  const outside = outsideBrackets(tokens, factors);
  if (outside.some((word) => typeof word === 'string' && /^[-+^&=<>]/.test(word))) return false;
  return outside.some((word) => typeof word === 'number' && findings[word]?.rows?.loops.length);
}

/** `MAX(0,A1-B3)` is written for a loop of one item at most, and with none it still means A1. */
function isBalance(tokenRange: TokenRange, { tokens, findings }: ExaminedFormula): boolean {
  const words = outsideBrackets(tokens, tokenRange);
  const terms = words.flatMap((word) => (typeof word === 'number' ? [findings[word]?.rows] : []));
  return (
    words.every((word) => typeof word === 'number' || word === '+' || word === '-') &&
    terms.every((rows) => rows?.area.shape === 'cell') &&
    terms.some((rows) => rows?.loops.length === 0)
  );
}

function outsideBrackets(tokens: Tokens, tokenRange: TokenRange): Tokens {
  let depth = 0;
  return wordsOf(tokens, tokenRange).filter((word) => {
    depth += Number(word === '(' || word === '{') - Number(word === ')' || word === '}');
    return depth === 0;
  });
}
