import type { Call } from './call.ts';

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
export function mirrorCalls(
  calls: readonly Call[],
  uses: readonly { call: Call; index: number }[],
): void {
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
