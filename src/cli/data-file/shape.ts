import { distance } from 'fastest-levenshtein';
import { EXPECTED_SHAPE, misspelt, wrongShape } from '../../messages/cli/data-file.ts';
import type { Cause, Localized } from '../../problems/cause.ts';
import { foldName } from '../../util/similar-names.ts';

export type Json = Record<string, unknown>;

/**
 * A value in the data file has the wrong shape. Its path is put together only while the error
 * passes outwards, which makes checking sound data far quicker than with a schema library.
 */
export class ShapeError extends Error {
  private readonly steps: (string | number)[] = [];
  private readonly describe: (path: string) => Cause;

  constructor(describe: (path: string) => Cause) {
    super('The data does not fit');
    this.describe = describe;
  }

  /** Adds these keys to the front of the error's path, and gives the same error. */
  static under(error: unknown, ...steps: (string | number)[]): unknown {
    if (error instanceof ShapeError) error.steps.unshift(...steps);
    return error;
  }

  toCause(): Cause {
    const path = this.steps.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`));
    return this.describe(path.join('').replace(/^\./, ''));
  }
}

export function shapeError(expected: Localized, found: unknown): ShapeError {
  return new ShapeError((path) => wrongShape(path, expected, found));
}

export function isObject(value: unknown): value is Json {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function objectOf(value: unknown, example = '{…}'): Json {
  if (isObject(value)) return value;
  throw shapeError(EXPECTED_SHAPE.object(example), value);
}

/**
 * A number that was typed without quotes is accepted too, unless JSON has already lost some of its
 * digits.
 */
export function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') {
    const exact = Number.isInteger(value)
      ? Number.isSafeInteger(value)
      : Number.isFinite(value) && Number(value.toPrecision(15)) === value;
    if (exact) return String(value);
  }
  throw shapeError(EXPECTED_SHAPE.text, value);
}

/** Checks each item, and keeps what the check makes of it. */
export function listOf<T>(value: unknown, check: (item: unknown) => T): T[] {
  if (!Array.isArray(value)) throw shapeError(EXPECTED_SHAPE.array, value);
  for (let index = 0; index < value.length; index++) {
    try {
      value[index] = check(value[index]);
    } catch (error) {
      throw ShapeError.under(error, index);
    }
  }
  return value as T[];
}

export function required<T>(object: Json, key: string, check: (value: unknown) => T): T {
  try {
    return check(object[key]);
  } catch (error) {
    throw ShapeError.under(error, key);
  }
}

export function optional<T>(
  object: Json,
  key: string,
  check: (value: unknown) => T,
): T | undefined {
  return object[key] === undefined || object[key] === null
    ? undefined
    : required(object, key, check);
}

/** Refuses a likely typo of a known name. Other unknown names pass, since kintone adds new ones. */
export function refuseTypo(typed: string, known: readonly string[]): void {
  if (known.includes(typed)) return;
  const folded = foldName(typed.trim());
  const meant = known.find(
    (name) => distance(folded, foldName(name)) <= Math.min(2, (name.length - 2) / 2),
  );
  if (meant !== undefined) throw new ShapeError((path) => misspelt(path, typed, meant));
}
