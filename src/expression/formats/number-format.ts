import { Decimal } from 'decimal.js';
import { badPattern } from '../../messages/expression.ts';
import { FillError } from '../../problems/errors.ts';
import { withoutResidue } from '../decimal.ts';
import { cachedByPattern, splitAtQuotes } from './pattern.ts';

/** Formats as Java's DecimalFormat does, rounding half to even. Unlike Java, it never writes -0. */
export function formatNumber(number: Decimal, pattern: string): string {
  const format = readNumberPattern(pattern);
  const size = withoutResidue(
    format.multiplier === 1 ? number : number.times(format.multiplier),
  ).abs();
  const digits = format.exponentDigits > 0 ? scientific(size, format) : fixed(size, format);
  const isNegative = number.isNegative() && /[1-9]/.test(digits);
  const { prefix, suffix } = isNegative ? format.negative : format.positive;
  return prefix + digits + suffix;
}

export function inGroups(digits: string, size: number): string[] {
  const groups: string[] = [];
  for (let end = digits.length; end > 0; end -= size) {
    groups.unshift(digits.slice(Math.max(0, end - size), end));
  }
  return groups;
}

function fixed(size: Decimal, format: NumberPattern): string {
  const rounded = size.toDecimalPlaces(format.mostFraction, Decimal.ROUND_HALF_EVEN);
  const [digits = '', places = ''] = rounded.toFixed().split('.');
  const fraction = places.padEnd(format.leastFraction, '0');
  const whole = (digits === '0' && fraction ? '' : digits).padStart(format.leastWhole, '0');
  const grouped = format.groupSize > 0 ? inGroups(whole, format.groupSize).join(',') : whole;
  return fraction || format.alwaysPoint ? `${grouped}.${fraction}` : grouped;
}

function scientific(size: Decimal, format: NumberPattern): string {
  const { leastWhole, mostWhole, leastFraction, mostFraction } = format;
  const rounded = size.toSignificantDigits(mostWhole + mostFraction, Decimal.ROUND_HALF_EVEN);
  // `##0.##E0` is engineering notation: the exponent is a multiple of three.
  const stepped = mostWhole > 1 && mostWhole > leastWhole;
  const exponent = stepped
    ? Math.floor(rounded.e / mostWhole) * mostWhole
    : rounded.e + 1 - leastWhole;
  const wholeDigits = Math.max(rounded.e + 1 - exponent, rounded.isZero() ? 1 : 0);
  const digits = rounded
    .toExponential()
    .replace(/\.|e.*/g, '')
    .padEnd(Math.max(wholeDigits, leastWhole + leastFraction), '0');
  const fraction = digits.slice(wholeDigits);
  const point = fraction || format.alwaysPoint ? '.' : '';
  const power = rounded.isZero() ? 0 : exponent;
  const powerDigits = String(Math.abs(power)).padStart(format.exponentDigits, '0');
  return `${digits.slice(0, wholeDigits)}${point}${fraction}E${power < 0 ? '-' : ''}${powerDigits}`;
}

/** A pattern of Java's DecimalFormat. */
interface NumberPattern {
  readonly positive: Affixes;
  readonly negative: Affixes;
  readonly multiplier: number;
  readonly leastWhole: number;
  /** This matters only in a pattern with an exponent. */
  readonly mostWhole: number;
  readonly leastFraction: number;
  readonly mostFraction: number;
  readonly alwaysPoint: boolean;
  /** This is 0 if digits are not grouped. */
  readonly groupSize: number;
  /** This is 0 if there is no exponent. */
  readonly exponentDigits: number;
}

interface Affixes {
  readonly prefix: string;
  readonly suffix: string;
}

/** Stands for a quoted character while the pattern's shape is read. */
const MASK = '_';
const SECTION = /^([^#0,.]*)([#0,.]*)(?:E(0+))?([^#0]*)$/;
const DIGITS = /^([#,]*[0,]*)(?:(\.)(0*#*))?$/;

export const readNumberPattern = cachedByPattern((pattern): NumberPattern => {
  const runs = splitAtQuotes(pattern);
  const text = runs.map((run) => run.text).join('');
  const shape = runs.map((run) => (run.quoted ? MASK.repeat(run.text.length) : run.text)).join('');
  const [first = '', second, third] = shape.split(';');
  const [, , digits = '', exponent = ''] = SECTION.exec(first) ?? [];
  const [, grouped = '', point, fraction = ''] = DIGITS.exec(digits) ?? [];
  const whole = grouped.replaceAll(',', '');
  const positive = affixesOf(text, first);
  const negative = second ? affixesOf(text.slice(first.length + 1), second) : undefined;
  const malformed = whole + fraction === '' || grouped.endsWith(',') || third !== undefined;
  if (malformed || !positive || (second && !negative)) {
    throw new FillError(badPattern(pattern, 'number'));
  }

  // Java reads `#.##` as `0.##`, and `.##` as `.0#`.
  const impliedZero = point !== undefined && !digits.includes('0');
  const signless = !negative || JSON.stringify(negative) === JSON.stringify(positive);
  return {
    positive,
    negative: signless ? { ...positive, prefix: `-${positive.prefix}` } : negative,
    multiplier: first.includes('%') ? 100 : first.includes('‰') ? 1000 : 1,
    leastWhole: impliedZero && whole ? 1 : zerosIn(whole),
    mostWhole: whole.length,
    leastFraction: impliedZero && !whole ? 1 : zerosIn(fraction),
    mostFraction: fraction.length,
    alwaysPoint: point !== undefined && (fraction === '' || whole === ''),
    groupSize: grouped.includes(',') ? grouped.length - grouped.lastIndexOf(',') - 1 : 0,
    exponentDigits: exponent.length,
  };
});

/** `text` begins where `section` does, and has its quoted characters unmasked. */
function affixesOf(text: string, section: string): Affixes | undefined {
  const [, prefix, , , suffix] = SECTION.exec(section) ?? [];
  if (prefix === undefined || suffix === undefined) return undefined;
  const unmask = (shape: string, start: number): string =>
    shape.replace(/[_¤]/g, (mark, index: number) =>
      mark === MASK ? text.charAt(start + index) : '￥',
    );
  return { prefix: unmask(prefix, 0), suffix: unmask(suffix, section.length - suffix.length) };
}

function zerosIn(digits: string): number {
  return digits.replaceAll('#', '').length;
}
