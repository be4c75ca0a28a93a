import { type Role, roleOf, roleOfRange } from './argument-roles.ts';
import type { Argument, Call, Stretch } from './call.ts';
import {
  isAlone,
  isCorner,
  numberAt,
  outwards,
  type Spot,
  type Tokens,
  wordsOf,
} from './tokens.ts';

/** How a formula uses one of its references. `corner` is beside a `:` that is an operator. */
export interface Use {
  readonly role: Exclude<Role, 'each'> | 'corner' | 'whole';
  /** The argument that decides its role. */
  readonly argument?: Argument;
  /** Whether it is the argument itself, and not an operand inside it. */
  readonly isDirect: boolean;
  /** Whether OFFSET stands between, so that other cells are read than those named. */
  readonly isShifted?: boolean;
}

/** `isRange` is whether it is written as one, and `isLambda` tells the workbook's own functions. */
export function findUse(
  tokens: Tokens,
  { at, argument: innermost }: Spot,
  isRange: boolean,
  isLambda: (name: string) => boolean,
): Use {
  let cells: Stretch = { start: at, end: at + 1 };
  if (isCorner(tokens, cells)) return { role: 'corner', isDirect: false };
  // How INDEX or OFFSET uses it, if nothing round that takes all its rows.
  let handedOn: Use | undefined;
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
