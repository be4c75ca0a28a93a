import type { AreaReference } from '../../xlsx/reference.ts';
import type { Axis } from '../layout/axis.ts';
import { type Role, roleOf, roleOfRange } from './argument-roles.ts';
import {
  type Argument,
  type Call,
  isAlone,
  isCorner,
  numberAt,
  outwards,
  type ReferenceToken,
  type TokenRange,
  type Tokens,
  wordsOf,
} from './tokens.ts';

/**
 * How a formula uses one of its references. The role `corner` means that it stands beside a `:`
 * that is an operator.
 */
export interface ReferenceUse {
  readonly role: Exclude<Role, 'each'> | 'corner' | 'whole';
  /** The argument that decides its role. */
  readonly argument?: Argument;
  /** Whether it is the argument itself, and not an operand inside it. */
  readonly isDirect: boolean;
  /** Whether OFFSET stands between, so that other cells are read than those named. */
  readonly isShifted?: boolean;
}

/**
 * `isRange` tells whether the reference is written as a range, and `isLambda` recognises the
 * workbook's own functions.
 */
export function findUse(
  tokens: Tokens,
  { at, argument: innermost }: ReferenceToken,
  isRange: boolean,
  isLambda: (name: string) => boolean,
): ReferenceUse {
  let cells: TokenRange = { start: at, end: at + 1 };
  if (isCorner(tokens, cells)) return { role: 'corner', isDirect: false };
  // The use by INDEX or OFFSET counts only if no function round that takes all its rows.
  let handedOn: ReferenceUse | undefined;
  let isShifted = false;
  for (const argument of outwards(innermost)) {
    const { call, index } = argument;
    // `ROW($A$3)` is one number, which the rows of a range are counted from.
    if (call.name === 'ROW' && !isRange) return { role: 'value', argument, isDirect: false };
    const asRange = isLambda(call.name) ? 'paired' : roleOfRange(call.name);
    const role = (isRange ? asRange : undefined) ?? roleIn(argument, tokens);
    if (role === 'each') continue;
    const use = { role, argument, isDirect: isAlone(tokens, cells, argument), isShifted };
    if (index !== 0 || !handsOnRows(call, tokens, isRange))
      return role === 'value' ? (handedOn ?? use) : use;
    handedOn ??= use;
    isShifted ||= call.name === 'OFFSET';
    if (use.isDirect) cells = call;
  }
  const isWhole = wordsOf(tokens, { start: 0, end: tokens.length }).length === 1;
  return handedOn ?? { role: isWhole ? 'whole' : 'value', isDirect: isWhole };
}

function roleIn({ call: { name, args }, index }: Argument, tokens: Tokens): Role {
  // From function 14, LARGE, AGGREGATE's next argument is a rank and not more cells.
  const takesOneList = name === 'AGGREGATE' && (numberAt(tokens, args[0]) ?? 0) >= 14;
  return takesOneList && index === 2 ? 'paired' : roleOf(name, index, args.length);
}

/** `INDEX(r,0,2)` and a range's `OFFSET(r,0,1)` pick columns, and give every row to the function round them. */
export function handsOnRows(call: Call, tokens: Tokens, isRange: boolean): boolean {
  const { name, args } = call;
  if ((name !== 'INDEX' && name !== 'OFFSET') || isCorner(tokens, call)) return false;
  const rows = numberAt(tokens, args[1]);
  if (name === 'INDEX') return rows === 0;
  return wordsOf(tokens, args[3]).length === 0 && isRange && rows !== undefined;
}

/**
 * Which copies a single cell in a loop stands for. A range always runs from the first to the last.
 * OFFSET's `anchor` and ROW's `number` are the first copy too, but are wanted for their place, which
 * a marker row also has.
 */
export type Reach = 'first' | 'all' | 'corner' | 'anchor' | 'number';

/** `SUM(D$5:D6)` from the `$FOREACH` row runs from the first copy, as `SUM(D$6:D6)` does. */
export function startsAtFirstCopy({ top, bottom, fixed, shape }: AreaReference): boolean {
  return fixed.top && shape !== 'cell' && (top < bottom || !fixed.bottom);
}

/** `SUM(D6:D$7)` to the `$END` row runs to the last copy. */
export function endsAtLastCopy({ top, bottom, fixed, shape }: AreaReference): boolean {
  return fixed.bottom && shape !== 'cell' && (top < bottom || !fixed.top);
}

export type Reaches = Readonly<Record<Axis, Reach>>;
