import { BLANK, type Datum, textDatum } from '../../data/datum.ts';
import { itemAt, itemsOf } from '../../data/items.ts';
import { toList } from '../../expression/convert.ts';
import type { Pacer } from '../../pacing/pacer.ts';
import { type Checker, expressionSource, pathSource } from '../command.ts';
import { evaluateIn } from '../fill/evaluate-in.ts';
import { datumOf } from '../fill/field-value.ts';
import { follow, followSource } from '../fill/follow.ts';
import { blankOf, isItemsName, itemsIn, nearestGroup } from '../fill/groups.ts';
import { goUp } from '../fill/look-up.ts';
import { isPadding, type Item, passScope, type Scope } from '../fill/scope.ts';
import { isOption, readOption } from '../options/index.ts';
import { AT_LEAST_ONE } from '../options/pad.ts';
import type { ChunkSize, Foreach, LoopOption } from '../repeat.ts';
import { readBracedExpression, splitName, takeUps } from '../syntax/parse-source.ts';
import type { Scanner } from '../syntax/scanner.ts';
import { type MarkerDefinition, takeAllBrackets } from './define.ts';

type LoopSource = Foreach['source'];

/** What a loop runs over, before its options are applied. */
interface LoopItems {
  readonly items: readonly Item[];
  readonly blank: Datum;
  readonly group?: Item;
}

export const FOREACH: MarkerDefinition = {
  name: 'FOREACH',
  follows: /(?![a-z\d])\s*/iy,
  read: readLoop,
};

/** Reads the brackets of a loop: what it runs over, then its options. Throws a FillError. */
export function readLoop(scanner: Scanner): Foreach {
  const up = takeUps(scanner);
  const brackets = takeAllBrackets(scanner).filter(Boolean);
  const braced = readBracedExpression(brackets[0] ?? '');
  const firstOption = braced ? 1 : brackets.findIndex(isOption);
  const options = firstOption < 0 ? [] : brackets.splice(firstOption).map(readOption);
  if (braced && braced.expression.kind !== 'name') return foreach(braced, options);
  // A name in braces is still the field, so that a table's rows keep their columns.
  const path =
    braced?.expression.kind === 'name' ? braced.expression.path : brackets.flatMap(splitName);
  const isBare = path.length === 0 || (path.length === 1 && up === 0 && isItemsName(path[0]));
  return foreach(isBare ? undefined : { ...pathSource(path), up }, options);
}

export function foreach(source: LoopSource, options: readonly LoopOption[]): Foreach {
  const expressions = options.flatMap((option) => option.expressions ?? []);
  return {
    kind: 'foreach',
    source,
    options,
    sources: [...(source ? [source] : []), ...expressions.map(expressionSource)],
    passes: (scope, pacer, measured) => passes(source, options, scope, pacer, measured),
    check(scope, checker) {
      let item = sampleItem(source, scope, checker);
      for (const option of options) {
        for (const expression of option.expressions ?? [])
          checker.expression(expression, passScope(scope, item, 1, 1));
        item = option.groupOf?.(item) ?? item;
      }
      return { ...passScope(scope, item, 1, 1), isSubscript: item.datum === BLANK };
    },
  };
}

/**
 * Returns the same loop of chunks, except that it gives one blank chunk when there are no items.
 */
export function withBlankChunk({ source, options }: Foreach): Foreach {
  const chunk = options.findLastIndex(({ kind }) => kind === 'chunk');
  return foreach(source, [...options.slice(0, chunk), AT_LEAST_ONE, ...options.slice(chunk)]);
}

async function passes(
  source: LoopSource,
  options: readonly LoopOption[],
  scope: Scope,
  pacer: Pacer,
  measured?: readonly ChunkSize[],
): Promise<Scope[]> {
  const { blank, group, ...run } = await loopItemsOf(source, scope, pacer);
  let items = isPadding(scope) ? [] : run.items;
  for (const option of options)
    items = (await option.apply?.(items, { scope, blank, group, pacer, measured })) ?? items;

  // `$no` runs on from chunk to chunk, unless this loop groups the chunk's items again.
  const regroups = options.some((option) => option.groupOf);
  const first = (regroups ? 0 : (group?.itemsBefore ?? 0)) + 1;
  const count = items.reduce((total, item) => total + (item.isPadding ? 0 : 1), 0);
  return pacer.map(items, (item, index) => passScope(scope, item, first + index, count));
}

async function loopItemsOf(source: LoopSource, scope: Scope, pacer: Pacer): Promise<LoopItems> {
  if (source?.kind === 'expression') {
    const values = isPadding(scope) ? [] : toList(evaluateIn(scope, source.expression));
    const items = await pacer.map(values, (value) => ({ datum: datumOf(value) }));
    return { items, blank: textDatum(undefined) };
  }
  if (source && spansItems(source.path)) {
    const outer = goUp(scope, source.up);
    const rowsOf = (owner: Item): Item[] =>
      itemsOf(listIn(owner, source.path, outer)).map((datum) => ({ datum, owner }));
    const items = (await pacer.map(itemsIn(outer), rowsOf)).flat();
    return { items, blank: itemAt(listIn(blankOf(outer), source.path, outer), Infinity) };
  }
  const group = source ? undefined : nearestGroup(scope);
  if (group) return { items: group.members, blank: { ...group.datum, value: undefined }, group };
  const list = source ? followSource(scope, source).datum : scope.report.records;
  const items = await pacer.map(itemsOf(list), (datum) => ({ datum }));
  return { items, blank: itemAt(list, Infinity) };
}

/** Makes one item without values, for the template check. */
function sampleItem(source: LoopSource, scope: Scope, checker: Checker): Item {
  if (source?.kind === 'expression') {
    checker.expression(source.expression, scope);
    return { datum: textDatum(undefined) };
  }
  if (source && spansItems(source.path)) {
    const outer = goUp(scope, source.up);
    const owner = blankOf(outer);
    return { datum: checker.need(itemAt(listIn(owner, source.path, outer), 0)), owner };
  }
  const group = source ? undefined : nearestGroup(scope);
  if (group) return group.members[0] ?? group;
  const list = source ? followSource(scope, source).datum : scope.report.records;
  return { datum: checker.need(itemAt(list, 0)) };
}

/** Whether the path is like `$items.明細`, which joins the rows of all the items into one list. */
function spansItems(path: readonly string[]): boolean {
  return path.length > 1 && isItemsName(path[0]) && !/^[\d０-９]+$/.test(path[1] ?? '');
}

/** Returns one item's part of such a list. Names are not looked up in the enclosing scopes. */
function listIn(item: Item, path: readonly string[], { report }: Scope): Datum {
  const owner = item.owner && { report, item: item.owner };
  return follow({ report, item, parent: owner }, path.slice(1));
}
