import {
  endWithoutStart,
  loopsTooDeep,
  missingEnd,
  nextWithoutLoop,
  sharedRow,
} from '../messages/template.ts';
import type { Place } from '../problems/cause.ts';
import { type ProblemLog, Refusal } from '../problems/errors.ts';
import { LAST_ROW } from '../xlsx/address.ts';
import { type CommandText, sourcesOf, SUBSCRIPT } from './command.ts';
import { subscriptRepeat } from './markers/subscript.ts';
import type { MarkedLoop, Marker, Repeat } from './repeat.ts';
import { columnOf } from './side-by-side.ts';

/** Rows that appear together, as often as `repeat` says. The whole sheet is the outermost block. */
export interface Block extends MarkedLoop {
  /** Where its `$END` is. */
  readonly end?: Place;
  /** The rows of its two markers, even if those rows are dropped from the output. */
  readonly first: number;
  readonly last: number;
  /** The blocks inside it, from top to bottom. No two of them share a row that is output. */
  readonly children: readonly Block[];
}

/** The markers and commands of one row, which are all that `findBlocks` needs. */
export interface MarkedRow {
  readonly number: number;
  /** The markers, from left to right. */
  readonly markers: readonly { readonly marker: Marker; readonly place: Place }[];
  readonly texts: readonly { readonly text: CommandText; readonly place: Place }[];
  /**
   * Whether the row holds anything but markers. A row of only markers is dropped from the output.
   */
  readonly hasContent: boolean;
}

type PlacedMarker = MarkedRow['markers'][number];

interface OpenBlock extends Omit<Block, 'last'> {
  readonly children: Block[];
  readonly slots: number[];
}

const DEEPEST = 200;

/** Pairs the markers. One that has no partner is logged and ignored. */
export function findBlocks(rows: readonly MarkedRow[], log: ProblemLog): Block {
  const root: OpenBlock = { place: {}, first: 1, children: [], slots: [] };
  const open: OpenBlock[] = [];
  const innermost = (): OpenBlock => open.at(-1) ?? root;
  let closed: Block | undefined;

  function start(row: MarkedRow, repeat: Repeat, place: Place, index: number): void {
    const isTaken = row.hasContent && innermost().children.at(-1)?.last === row.number;
    const left = isTaken && closed?.first === row.number ? closed.repeat : undefined;
    const isBeside = left?.kind === 'foreach' && repeat.kind === 'foreach' && endsInRow(row, index);
    if (isTaken && !isBeside) log.add(sharedRow, place);
    const first = Math.max(innermost().first, row.number + (isTaken && !isBeside ? 1 : 0));
    const slots = slotsOf(row, index);
    open.push({ repeat, place, first, children: [], slots, after: isBeside ? left : undefined });
    if (open.length > DEEPEST) throw new Refusal(loopsTooDeep(DEEPEST));
  }

  function end(last: number, end: Place): void {
    const block = open.pop();
    if (!block) return log.add(endWithoutStart, end);
    if (block.first > last) return;
    const ended = { ...block, last, end };
    closed = { ...ended, children: block.children.map((child) => relate(child, ended)) };
    const { children } = innermost();
    children.push(block.after ? withInnermost(children.pop() as Block, closed) : closed);
  }

  for (const row of rows) {
    let subscript = subscriptBlock(row);
    const placeSubscript = (): void => {
      if (subscript) innermost().children.push(subscript);
      subscript = undefined;
    };
    row.markers.forEach(({ marker, place }, index) => {
      if (marker.kind === 'end') {
        placeSubscript();
        end(row.number, place);
      } else if (marker.kind !== 'next') start(row, marker, place, index);
      else if (loopOfNext(row, index) < 0) log.add(nextWithoutLoop, place);
    });
    placeSubscript();
  }
  for (let block = open.pop(); block; block = open.pop()) {
    log.add(missingEnd, block.place);
    innermost().children.push(...block.children);
  }
  return { ...root, last: LAST_ROW };
}

function endsInRow({ markers }: MarkedRow, index: number): boolean {
  let depth = 0;
  return markers.slice(index).some(({ marker }) => {
    if (marker.kind !== 'next') depth += marker.kind === 'end' ? -1 : 1;
    return depth === 0;
  });
}

/** A `$NEXT` belongs to the nearest `$FOREACH` on its left, or else to the row's last. */
function loopOfNext({ markers }: MarkedRow, index: number): number {
  const isLoop = ({ marker }: PlacedMarker): boolean =>
    marker.kind === 'foreach' || marker.kind === 'invalid';
  const left = markers.slice(0, index).findLastIndex(isLoop);
  return left < 0 ? markers.findLastIndex(isLoop) : left;
}

function slotsOf(row: MarkedRow, loop: number): number[] {
  return row.markers
    .filter(({ marker }, index) => marker.kind === 'next' && loopOfNext(row, index) === loop)
    .map(({ place }) => columnOf(place));
}

/**
 * Loops side by side are nested at this stage, because only the app's form can tell them from truly
 * nested loops. This records how their rows relate, for `side-by-side.ts` to decide.
 */
function relate(inner: Block, outer: Block): Block {
  if (inner.first === outer.first && inner.last === outer.last)
    return { ...inner, sharesRows: true };
  if (inner.last === outer.last || !inner.end || !outer.end) return inner;
  const [left, right] = [columnOf(outer.place), columnOf(inner.place)];
  const [outerEnd, innerEnd] = [columnOf(outer.end), columnOf(inner.end)];
  const isCrossed = outerEnd === right && innerEnd === left;
  const isRagged = outerEnd === left && innerEnd === right && inner.first === outer.first;
  return left !== right && (isCrossed || isRagged) ? { ...inner, isMisaligned: true } : inner;
}

function withInnermost(block: Block, beside: Block): Block {
  const [inner] = block.children;
  const child = inner ? withInnermost(inner, beside) : { ...beside, sharesRows: true };
  return { ...block, children: [child] };
}

/** A row with Wagby's `#` subscript repeats without any marker. */
function subscriptBlock({ number, texts }: MarkedRow): Block | undefined {
  const found = texts.flatMap(({ text, place }) =>
    text.pieces.flatMap(sourcesOf).flatMap((source) => {
      const at = source.kind === 'path' ? source.path.indexOf(SUBSCRIPT) : -1;
      if (source.kind !== 'path' || at < 1) return [];
      return { list: source.path.slice(0, at), place: { ...place, written: text.written } };
    }),
  );
  if (!found[0]) return undefined;
  const lists = [...new Map(found.map(({ list }) => [list.join('.'), list])).values()];
  const repeat = subscriptRepeat(lists);
  return { repeat, place: found[0].place, first: number, last: number, children: [] };
}
