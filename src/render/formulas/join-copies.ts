import { FillError } from '../../problems/errors.ts';
import { parseFormula, stringifyFormula } from '../../xlsx/formula.ts';
import { LONGEST_FORMULA, MOST_ARGUMENTS } from '../../xlsx/limits.ts';
import { type Reference, stringifyReference } from '../../xlsx/reference.ts';
import { formulaTooLong } from '../causes.ts';
import type { Viewer } from '../draft/draft.ts';

/** How the copies of a part of a formula can be put together, beside being listed as arguments. */
export type Way = 'added' | 'union' | 'summed';

/** Half of Excel's limit, so that what is left over after the last full name fits in the formula. */
const LONGEST_NAME = LONGEST_FORMULA / 2;

/** They mean something else in a name, which is in no cell. */
const NEEDS_ITS_CELL = /(ROW|COLUMN)\(\s*\)|INDIRECT\(/i;

const ALL_FIXED = { top: true, left: true, bottom: true, right: true };

/** Undefined if they are more than the function takes. */
export function join(
  copies: readonly string[],
  way: Way | undefined,
  mostArguments: number,
): string | undefined {
  if (copies.length <= Math.max(1, mostArguments)) return copies.join(',');
  if (way === 'added') return `(${copies.join('+')})`;
  return way === 'union' ? `(${copies.join(',')})` : undefined;
}

/**
 * Copies that are too many for one formula go into hidden names, a few hundred in each. Unlike a
 * test of row numbers, a name's references still follow when someone later inserts or deletes a row.
 */
export function joinThroughNames(
  copies: readonly string[],
  way: Way,
  mostArguments: number,
  room: number,
  viewer: Viewer,
): string {
  const { addedNames } = viewer.draft;
  addedNames.areasLeft = Math.max(0, addedNames.areasLeft - copies.length);
  const named = (lot: readonly string[]): string =>
    addedNames.nameFor(
      way === 'summed' ? `SUM(${lot.join(',')})` : (join(lot, way, 0) as string),
      viewer.sheet,
    );
  const fitting = (parts: readonly string[]): string | undefined => {
    const joined = join(parts, way, mostArguments);
    return joined !== undefined && (joined.length <= room || parts.length === 1)
      ? joined
      : undefined;
  };

  const lots = inLots(copies.map((text) => standalone(text, viewer)));
  const last = lots.pop() ?? [];
  let names = lots.map(named);
  // The copies of a running total share their full names, and differ only in the rest.
  let joined = fitting([...names, ...copies.slice(-last.length)]);
  if (joined === undefined) names.push(named(last));
  while ((joined ??= fitting(names)) === undefined) names = inLots(names).map(named);
  return joined;
}

function inLots(parts: readonly string[]): string[][] {
  const lots: string[][] = [];
  let length = Infinity;
  for (const part of parts) {
    const lot = lots.at(-1);
    length += part.length + 1;
    if (lot && length <= LONGEST_NAME && lot.length < MOST_ARGUMENTS) lot.push(part);
    else {
      lots.push([part]);
      length = part.length;
    }
  }
  return lots;
}

const PLAIN_AREA = /^[$A-Z\d:]+$/;

/** The text as it must read in a name: every address has its sheet and its dollar signs. */
function standalone(text: string, { draft, sheet }: Viewer): string {
  // Most are one address, and there can be millions.
  if (sheet && PLAIN_AREA.test(text)) {
    const name = text.replace(/\$?([A-Z]+|\d+)/g, '$$$1');
    return stringifyReference({ kind: 'name', sheet: sheet.name, name });
  }
  const { literals, references } = parseFormula(text);
  const { directory } = draft.plan;
  const isOwn = (each: Reference): boolean =>
    each.kind === 'table'
      ? /@|#This Row/i.test(each.specifier)
      : each.kind === 'name' && directory.resolve(each, sheet?.plan).kind !== 'area';
  if (literals.some((each) => NEEDS_ITS_CELL.test(each)) || references.some(isOwn))
    throw new FillError(formulaTooLong);
  return stringifyFormula({
    literals,
    references: references.map((each) =>
      each.kind === 'area' ? { ...each, sheet: each.sheet ?? sheet?.name, fixed: ALL_FIXED } : each,
    ),
  });
}
