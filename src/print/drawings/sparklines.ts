import { notDrawn } from '../../messages/print.ts';
import { parseArea } from '../../xlsx/address.ts';
import { CellError, type CellValue } from '../../xlsx/cell-value.ts';
import type { XmlElement } from '../../xml/element.ts';
import { clipped, disc, inset, polyline, rectangle } from '../geometry.ts';
import type { Box, Colour, Operation, Segment } from '../page.ts';
import type { SheetGrid } from '../sheet/grid.ts';
import { BLACK } from '../style/colour-maths.ts';
import type { Theme } from '../style/theme.ts';
import { type Drawing, inCell } from './drawing.ts';
import { linkedCells } from './linked-cell.ts';

export function readSparklines(grid: SheetGrid): Drawing[] {
  const groups = grid.sheet.root.child('extLst')?.descendants('sparklineGroup') ?? [];
  return groups.flatMap((group) => {
    const sparklines = group.descendants('sparkline');
    let extent: Extent | undefined;
    const shared = (): Extent =>
      (extent ??= extentOf(
        sparklines.flatMap((each) => pointsOf(grid, group, each) ?? []).map(({ value }) => value),
      ));
    return sparklines.flatMap((sparkline) => {
      const cell = parseArea(sparkline.child('sqref')?.text);
      // Excel keeps a sparkline whose data was deleted, and shows nothing for it.
      if (!cell || /^$|#REF!/.test(sparkline.child('f')?.text ?? '')) return [];
      return inCell(grid, cell.top, cell.left, (box, canvas) => {
        const points = pointsOf(grid, group, sparkline);
        if (!points) canvas.notice(notDrawn('sparkline'));
        return drawSparkline(group, points ?? [], shared, box, grid.book.theme);
      });
    });
  });
}

/** Returns undefined if its data cannot be found. */
function pointsOf(
  grid: SheetGrid,
  group: XmlElement,
  sparkline: XmlElement,
): SparkPoint[] | undefined {
  const cells = linkedCells(grid, sparkline.child('f')?.text);
  const dates = group.flag('dateAxis') ? linkedCells(grid, group.child('f')?.text) : undefined;
  const blanks = group.get('displayEmptyCellsAs') ?? 'zero';
  let place = 0;
  const points = cells?.flatMap(({ value, isHidden }, index) => {
    if (isHidden && !group.flag('displayHidden')) return [];
    const at = dates ? dates[index]?.value : place++;
    if (typeof at !== 'number') return [];
    const isBridged = value instanceof CellError || (value === null && blanks === 'span');
    return isBridged ? { at, isBridged } : { at, value: numberOf(value, blanks) };
  });
  return points?.sort((a, b) => a.at - b.at);
}

function numberOf(value: CellValue, blanks: string): number | undefined {
  if (value === null && blanks === 'gap') return undefined;
  return typeof value === 'number' ? value : 0;
}

interface SparkPoint {
  /** This is its place in the data, or its date. */
  readonly at: number;
  /** A missing value breaks the line, unless it is bridged. */
  readonly value?: number;
  readonly isBridged?: boolean;
}

type Extent = readonly [least: number, most: number];

const MARGIN = 2;
/** A column fills this share of its room. */
const COLUMN_WIDTH = 0.8;
const THINNEST_COLUMN = 0.6;

function extentOf(numbers: readonly (number | undefined)[]): Extent {
  let [least, most] = [Infinity, -Infinity];
  for (const each of numbers)
    if (each !== undefined) [least, most] = [Math.min(least, each), Math.max(most, each)];
  return [least, most];
}

/** `points` are in order. `shared` gives the extent of all the group's data. */
function drawSparkline(
  group: XmlElement,
  points: readonly SparkPoint[],
  shared: () => Extent,
  cell: Box,
  theme: Theme,
): Operation[] {
  const shown = points.flatMap(({ at, value }) => (value === undefined ? [] : { at, value }));
  if (shown.length === 0) return [];
  const type = group.get('type') ?? 'line';
  const own = extentOf(shown.map(({ value }) => value));
  const [low, high] = type === 'stacked' ? [-1, 1] : axisOf(group, own, shared);
  const room = inset(cell, MARGIN, MARGIN);
  const [first, last] = extentOf(points.map(({ at }) => at));
  const step = closest(points);
  const slot = (room.width * step) / (last - first + step);
  const xOf = (at: number): number =>
    room.x + slot * (0.5 + (group.flag('rightToLeft') ? last - at : at - first) / step);
  const yOf = (value: number): number => {
    const share = high > low ? (high - value) / (high - low) : 0.5;
    // A point is held just far enough outside the cell to be cut off.
    return room.y + room.height * Math.max(-100, Math.min(100, share));
  };
  const colourOf = (name: string): Colour => theme.colour(group.child(`color${name}`)) ?? BLACK;
  const stressOf = (value: number, index: number): Colour | undefined => {
    const stresses = {
      High: value === own[1],
      Low: value === own[0],
      First: index === 0,
      Last: index === shown.length - 1,
      Negative: value < 0,
      Markers: type === 'line',
    };
    const found = Object.entries(stresses).find(
      ([name, is]) => is && group.flag(name.toLowerCase()),
    );
    return found && colourOf(found[0]);
  };

  const operations: Operation[] = [];
  const width = group.number('lineWeight') ?? 0.75;
  if (type === 'line') {
    const joined = points.filter(({ isBridged }) => !isBridged);
    const segments = joined.flatMap(({ at, value }, index): Segment[] =>
      value === undefined
        ? []
        : [[joined[index - 1]?.value === undefined ? 'M' : 'L', xOf(at), yOf(value)]],
    );
    const stroke = { colour: colourOf('Series'), width, isRound: true };
    operations.push({ kind: 'path', segments, stroke });
  }
  const base = high > low ? yOf(Math.max(low, Math.min(high, 0))) : room.y + room.height;
  shown.forEach(({ at, value }, index) => {
    const stress = stressOf(value, index);
    const [x, y] = [xOf(at), yOf(type === 'stacked' ? Math.sign(value) : value)];
    if (type === 'line' ? !stress : value === 0) return;
    const height = Math.max(THINNEST_COLUMN, Math.abs(y - base));
    const across = slot * COLUMN_WIDTH;
    const column = { x: x - across / 2, y: y > base ? base : base - height, width: across, height };
    const segments = type === 'line' ? disc(x, y, 1 + width / 2) : rectangle(column);
    operations.push({ kind: 'path', segments, fill: { colour: stress ?? colourOf('Series') } });
  });
  if (group.flag('displayXAxis') && low <= 0 && high >= 0) {
    const segments = polyline([room.x, yOf(0)], [room.x + room.width, yOf(0)]);
    operations.push({ kind: 'path', segments, stroke: { colour: colourOf('Axis'), width: 0.5 } });
  }
  return [clipped(cell, operations)];
}

function axisOf(group: XmlElement, own: Extent, shared: () => Extent): Extent {
  const end = (index: 0 | 1, kind: string, manual: string): number => {
    if (group.get(kind) === 'custom') return group.number(manual) ?? 0;
    return (group.get(kind) === 'group' ? shared() : own)[index];
  };
  return [end(0, 'minAxisType', 'manualMin'), end(1, 'maxAxisType', 'manualMax')];
}

/** Returns the least distance between two points. */
function closest(points: readonly SparkPoint[]): number {
  const gaps = points.map(({ at }, index) => at - (points[index - 1]?.at ?? at) || undefined);
  const [least] = extentOf(gaps);
  return Number.isFinite(least) ? least : 1;
}
