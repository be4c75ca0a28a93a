import type { Place } from '../problems/cause.ts';
import { Refusal } from '../problems/errors.ts';
import type { ProblemLog } from '../problems/problem-log.ts';
import { LAST_ROW } from '../xlsx/address.ts';
import { missingEnd, nestedTooDeep, sharedRow, strayEnd } from './causes.ts';
import { type CommandText, sourcesOf, SUBSCRIPT } from './command.ts';
import { subscriptRepeat } from './markers/subscript.ts';
import type { Marker, Repeat } from './repeat.ts';

/** Rows that appear together, as often as `repeat` says. The whole sheet is the outermost block. */
export interface Block {
  readonly repeat?: Repeat;
  /** Of the opening marker. */
  readonly place: Place;
  /** The rows of its two markers, whether or not those rows stay. */
  readonly first: number;
  readonly last: number;
  /** In order. They share no row that stays. */
  readonly children: readonly Block[];
}

/** What a row holds that bears on loops. */
export interface MarkedRow {
  readonly number: number;
  /** From left to right. */
  readonly markers: readonly { readonly marker: Marker; readonly place: Place }[];
  readonly texts: readonly { readonly text: CommandText; readonly place: Place }[];
  /** Whether it has anything but markers, and so stays. */
  readonly hasContent: boolean;
}

interface OpenBlock extends Omit<Block, 'last'> {
  readonly children: Block[];
}

const DEEPEST = 200;

/** Pairs the markers. One that has no partner is logged and ignored. */
export function findBlocks(rows: readonly MarkedRow[], log: ProblemLog): Block {
  const root: OpenBlock = { place: {}, first: 1, children: [] };
  const open: OpenBlock[] = [];
  const innermost = (): OpenBlock => open.at(-1) ?? root;

  for (const row of rows) {
    let subscript = subscriptBlock(row);
    const placeSubscript = (): void => {
      if (subscript) innermost().children.push(subscript);
      subscript = undefined;
    };
    for (const { marker, place } of row.markers) {
      if (marker.kind === 'end') {
        placeSubscript();
        const block = open.pop();
        if (!block) log.add(strayEnd, place);
        else if (block.first <= row.number)
          innermost().children.push({ ...block, last: row.number });
        continue;
      }
      const isTaken = row.hasContent && innermost().children.at(-1)?.last === row.number;
      if (isTaken) log.add(sharedRow, place);
      const first = Math.max(innermost().first, row.number + (isTaken ? 1 : 0));
      open.push({ repeat: marker, place, first, children: [] });
      if (open.length > DEEPEST) throw new Refusal(nestedTooDeep(DEEPEST));
    }
    placeSubscript();
  }
  for (let block = open.pop(); block; block = open.pop()) {
    log.add(missingEnd, block.place);
    innermost().children.push(...block.children);
  }
  return { ...root, last: LAST_ROW };
}

/** A row with `#` for a subscript repeats by itself. */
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
