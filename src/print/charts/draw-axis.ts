import { type Point, polyline } from '../geometry.ts';
import type { Box, Operation, Segment } from '../page.ts';
import type { Axis } from './axis.ts';
import type { Chart } from './chart.ts';
import { beside, type Label, largestOf, LEADING, plainLabel, type Size } from './label.ts';
import { drawStroke, lineOf } from './look.ts';
import { crossingOf, pointIn } from './plane.ts';
import { clamp, isOn, numberOf, wordOf } from './settings.ts';
import { setTickLabels } from './tick-labels.ts';
import { axisTitle, unitTitle } from './titles.ts';

/** Left, top, right and bottom. */
type Margins = readonly [number, number, number, number];

/** Something that stands round the plot area. */
export interface Surround {
  /** What its labels need beyond the plot area. */
  readonly margins: Margins;
  /** And its titles, beyond those. */
  readonly titleMargins?: Margins;
  draw(): Operation[];
}

/** Between the axis and its labels, in sizes of their font. */
const GAPS = { upright: 0.9, level: 0.65 };
const TICK_LENGTH = 0.35;
const TITLE_GAP = 3;

export function drawGridlines(chart: Chart, axis: Axis, box: Box): Operation[] {
  return (['minor', 'major'] as const).flatMap((rank) => {
    const element = axis.element.child(`${rank}Gridlines`);
    if (!element) return [];
    const segments = (rank === 'major' ? axis.ticks : axis.minorTicks).flatMap((tick) =>
      polyline(
        pointIn(box, axis, axis.shareOf(tick), 0),
        pointIn(box, axis, axis.shareOf(tick), 1),
      ),
    );
    const usual = rank === 'major' ? chart.rule : { ...chart.rule, colour: 'B7B7B7' };
    return drawStroke(segments, lineOf(element, usual, chart.theme));
  });
}

/** An axis's line, ticks, labels and titles. `table` is the depth of a data table in its labels' place. */
export function surroundOf(
  chart: Chart,
  axis: Axis,
  other: Axis,
  box: Box,
  room: Box,
  table?: number,
): Surround {
  const { element, isUpright, font } = axis;
  if (isOn(element, 'delete')) return { margins: [0, 0, 0, 0], draw: () => [] };
  const lengthOf = (size: Size): number => (isUpright ? size.height : size.width);
  const depthOf = (size: Size): number => (isUpright ? size.width : size.height);
  const crossing = crossingOf(axis, other);
  const position = table === undefined ? wordOf(element, 'tickLblPos') : 'none';
  const labelsAt = position === 'low' ? other.min : position === 'high' ? other.max : crossing;
  const facesMax =
    position === 'high' || (position !== 'low' && wordOf(element, 'crosses') === 'max');
  /** 1 for the right or the top, and 0 for the left or the bottom. */
  const edge = Math.round(other.shareOf(facesMax ? other.max : other.min));
  const outward: Point = isUpright ? [edge ? 1 : -1, 0] : [0, edge ? -1 : 1];
  const pointAt = (value: number, across: number, away = 0): Point => {
    const [x, y] = pointIn(box, axis, axis.shareOf(value), across);
    return [x + outward[0] * away, y + outward[1] * away];
  };

  const offset = clamp(numberOf(element, 'lblOffset') ?? 100, 0, 1000) / 100;
  const gap = font.size * GAPS[isUpright ? 'upright' : 'level'] * (0.5 + offset / 2);
  const { labels, turn } =
    position === 'none'
      ? { labels: [], turn: 0 }
      : setTickLabels(chart, axis, lengthOf(box), depthOf(room) / 2 - gap);
  const groups = position === 'none' ? [] : axis.groups;
  const groupDepth = font.size * LEADING + gap;
  const innerDepth =
    labels.length > 0 ? gap + depthOf(largestOf(labels.map(({ label }) => label))) : 0;
  const row = other.shareOf(labelsAt);
  const depth =
    table ??
    Math.max(0, innerDepth + groups.length * groupDepth - Math.abs(edge - row) * depthOf(box));
  const centreOf = (at: number, label: Label): Point => {
    const [x, y] = beside(pointAt(at, row), outward, label, gap);
    if (isUpright || typeof turn !== 'number' || turn % 90 === 0) return [x, y];
    // A slanted label ends at its tick.
    return [
      x + (Math.sign(turn) * outward[1] * label.length * Math.cos((turn * Math.PI) / 180)) / 2,
      y,
    ];
  };
  const set = labels.map(({ at, label }) => ({ label, centre: centreOf(at, label) }));
  const overhang = (side: -1 | 1): number =>
    set.reduce((most, { label, centre: [x] }) => {
      const beyond = side < 0 ? box.x - x : x - box.x - box.width;
      return Math.max(most, beyond + label.width / 2);
    }, 0);
  const onSide = (size: number, before = 0, after = 0): Margins => {
    const [near, far] = edge ? [0, size] : [size, 0];
    return isUpright ? [near, 0, far, 0] : [before, far, after, near];
  };

  const [title, unit] = [
    axisTitle(chart, element, isUpright),
    unitTitle(chart, element, isUpright),
  ];
  const unitDepth = unit ? depthOf(unit) : 0;
  const titleDepth = title && !title.overlays ? depthOf(title) + 2 * TITLE_GAP : 0;

  function tickMarks(
    ticks: readonly number[],
    style: string | undefined,
    share: number,
  ): Segment[] {
    const length = font.size * TICK_LENGTH * share;
    if (style === 'none') return [];
    const [from, to] = [style === 'out' ? 0 : -length, style === 'in' ? 0 : length];
    const line = other.shareOf(crossing);
    return ticks.flatMap((tick) => polyline(pointAt(tick, line, from), pointAt(tick, line, to)));
  }

  function draw(): Operation[] {
    const line = other.shareOf(crossing);
    const rules = [
      ...polyline(pointAt(axis.min, line), pointAt(axis.max, line)),
      ...tickMarks(axis.ticks, wordOf(element, 'majorTickMark') ?? 'out', 1),
      ...tickMarks(axis.minorTicks, wordOf(element, 'minorTickMark') ?? 'none', 0.7),
    ];
    const groupLabels = groups.flatMap((level, rank) =>
      level.flatMap(({ from, to, text }) => {
        const away = innerDepth + rank * groupDepth;
        for (const end of [from, to])
          rules.push(...polyline(pointAt(end, row), pointAt(end, row, away + groupDepth)));
        const length = Math.abs(axis.shareOf(to) - axis.shareOf(from)) * lengthOf(box);
        const label = plainLabel(chart, text, font, {
          length,
          mostLines: 1,
          turn: isUpright ? -90 : 0,
        });
        return label.draw(beside(pointAt((from + to) / 2, row, away), outward, label, gap));
      }),
    );
    const outside = (along: number, size: Size, away: number): Point =>
      beside(pointIn(box, axis, along, edge), outward, size, depth + away);
    return [
      ...drawStroke(rules, lineOf(element, chart.rule, chart.theme)),
      ...set.flatMap(({ label, centre }) => label.draw(centre)),
      ...groupLabels,
      ...(unit?.draw(outside(1 - lengthOf(unit) / 2 / lengthOf(box), unit, 0)) ?? []),
      ...(title?.draw(outside(0.5, title, unitDepth + TITLE_GAP)) ?? []),
    ];
  }

  return {
    margins: onSide(depth, overhang(-1), overhang(1)),
    titleMargins: onSide(unitDepth + titleDepth),
    draw,
  };
}
