import type { Datum } from '../data/datum.ts';
import { namesIn } from '../expression/parse.ts';
import type { Place } from '../problems/cause.ts';
import { foldName } from '../util/similar-names.ts';
import { parseArea } from '../xlsx/address.ts';
import type { CommandSource } from './command.ts';
import type { Item, Scope } from './fill/scope.ts';
import type { Foreach, MarkedLoop, Repeat } from './repeat.ts';

/** Runs the template check on a loop to learn what it reads, without reporting anything. */
export type Probe = (
  repeat: Repeat,
  scope: Scope,
) => { readonly inner?: Scope; readonly read: readonly Datum[]; readonly isSound: boolean };

/** One of several loops that stand side by side, followed by the loops nested in it. */
export type Lane<Loop> = readonly [Loop, ...Loop[]];

/**
 * Decides which of the loops over the same rows stand side by side. They are given from left to
 * right. A loop starts a new lane unless its list comes from an item of the lane on its left.
 */
export function lanesOf<Loop extends MarkedLoop>(
  loops: readonly Loop[],
  scope: Scope,
  probe: Probe,
): Lane<Loop>[] {
  const lanes: [Loop, ...Loop[]][] = [];
  let inLane: Scope | undefined;
  for (const loop of loops) {
    const { repeat, after } = loop;
    const lane = lanes.at(-1);
    const left = lane?.[0].repeat;
    const isBeside = after
      ? after === left
      : left?.kind === 'foreach' &&
        repeat?.kind === 'foreach' &&
        inLane !== undefined &&
        isIndependent(repeat, inLane, scope, probe);
    if (lane && !isBeside) lane.push(loop);
    else {
      lanes.push([loop]);
      inLane = scope;
    }
    if (loop !== loops.at(-1)) inLane = inLane && repeat && enter(repeat, inLane, probe);
  }
  return lanes;
}

/**
 * Two loops over one group would start from the very same item, so each gets a copy that tells them
 * apart.
 */
function enter(repeat: Repeat, scope: Scope, probe: Probe): Scope | undefined {
  const { inner } = probe(repeat, scope);
  if (!inner || inner === scope) return inner;
  return { ...inner, item: { ...inner.item, datum: { ...inner.item.datum } } };
}

function isIndependent(loop: Foreach, inLane: Scope, outside: Scope, probe: Probe): boolean {
  const { source, sources } = loop;
  // `$(..)` says outright that the loop lies within the other.
  if (source?.kind === 'path' && source.up > 0) return false;
  if (source && names(source).some((name) => name === '$no' || name === '$count')) return false;

  const items = itemsBetween(inLane, outside);
  const readsGroup = !source || sources.flatMap(names).some((name) => /^\$(key|items)$/.test(name));
  if (readsGroup && items.some(({ members }) => members)) return false;
  const isOfLane = (datum: Datum | undefined): boolean =>
    datum !== undefined && (items.some((item) => item.datum === datum) || isOfLane(datum.parent));
  return !probe(loop, inLane).read.some(isOfLane) && probe(loop, outside).isSound;
}

function itemsBetween(inner: Scope | undefined, outer: Scope): Item[] {
  return !inner || inner === outer ? [] : [inner.item, ...itemsBetween(inner.parent, outer)];
}

/** Lists the first name of each path in the source. */
function names(source: CommandSource): string[] {
  if (source.kind === 'literal') return [];
  const paths = source.kind === 'path' ? [source] : namesIn(source.expression);
  return paths.map(({ path }) => foldName(path[0] ?? ''));
}

/** The column of a marker or a command. */
export function columnOf({ cell }: Place): number {
  return parseArea(cell)?.left ?? 1;
}

/**
 * Makes the scope of the cells left of loops side by side. Fields come from outside the loops, but
 * `$no` counts their rows.
 */
export function besideLanes(outside: Scope, number: number, count: number): Scope {
  return { ...outside, number, count };
}
