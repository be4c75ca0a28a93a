import { namesIn } from '../../expression/parse.ts';
import { columnLoopInRowLoop, columnLoopsOverlap } from '../../messages/render.ts';
import type { Place } from '../../problems/cause.ts';
import type { ProblemLog } from '../../problems/errors.ts';
import type { Block } from '../../template/blocks.ts';
import type { Repeat } from '../../template/repeat.ts';
import { type Area, cellArea, contains, LAST_COLUMN, parseArea } from '../../xlsx/address.ts';
import type { Sheet } from '../../xlsx/sheet.ts';
import { AxisStructure, isLoop } from '../layout/axis-structure.ts';
import { columnsOf } from '../layout/layout.ts';
import { headingAt, isOverLoop, type MergedLabel } from './labels.ts';

/** A `$FORCOL` as it was typed. */
export interface TypedColumnLoop {
  readonly repeat: Repeat;
  readonly place: Place;
  readonly row: number;
  readonly column: number;
}

interface GrowingBlock extends Block {
  readonly children: GrowingBlock[];
}

/** The markers must come row by row. A marker that cannot be laid out is logged and ignored. */
export function structureColumns(
  { merges }: Sheet,
  markers: readonly TypedColumnLoop[],
  rows: AxisStructure,
  log: ProblemLog,
): AxisStructure {
  const root: GrowingBlock = { place: {}, first: 1, last: LAST_COLUMN, children: [] };
  for (const { repeat, place, row, column } of markers) {
    const { left, right } =
      merges.find((each) => contains(each, row, column)) ?? cellArea(row, column);
    const parent = innermostRound(root, left, right);
    const crossed = parent.children.find(({ first, last }) => first <= right && left <= last);
    if (crossed) {
      log.add(columnLoopsOverlap(crossed.place.cell ?? ''), place);
      continue;
    }
    const isInRowLoop = rows.blocksAt(row).some((block) => isLoop(block) && block.first < row);
    if (isInRowLoop && readsFields(repeat)) log.add(columnLoopInRowLoop, place);
    parent.children.push({ repeat, place, first: left, last: right, children: [] });
    parent.children.sort((a, b) => a.first - b.first);
  }
  return new AxisStructure(root, []);
}

function innermostRound(block: GrowingBlock, left: number, right: number): GrowingBlock {
  const child = block.children.find(({ first, last }) => first <= left && right <= last);
  return child ? innermostRound(child, left, right) : block;
}

/**
 * Tells whether the loop's list might differ between the passes of a row loop, which whole columns
 * cannot show.
 */
function readsFields(repeat: Repeat): boolean {
  const source = repeat.kind === 'foreach' ? repeat.source : undefined;
  return source !== undefined && (source.kind === 'path' || namesIn(source.expression).length > 0);
}

/**
 * The column loop whose item a cell shows. Between the markers of nested loops it is the outer one,
 * so that a row of years can stand above the marker of their months.
 */
export function columnBlockOf(
  sheet: { readonly columns: AxisStructure; readonly headings: readonly MergedLabel[] },
  row: number,
  column: number,
): Block {
  const blocks = sheet.columns.blocksAt(column);
  const isAbove = ({ place }: Block): boolean => (parseArea(place.cell)?.top ?? 0) <= row;
  return (
    headingAt(sheet, row, column)?.owner ??
    blocks.findLast(isAbove) ??
    blocks.at(-1) ??
    sheet.columns.root
  );
}

/** Whether the area lies partly in a column loop and partly outside. */
export function crossesColumnLoop(columns: AxisStructure, area: Area): boolean {
  const span = columnsOf(area);
  const owner = columns.ownerOf(span);
  if (isOverLoop(area, owner)) return false;
  return columns.blocksOver(span, owner).some((loop) => !columns.surrounds(span, loop));
}
