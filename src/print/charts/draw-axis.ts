import { type Point, polyline } from '../geometry.ts';
import type { Box, Operation, Segment } from '../page.ts';
import { type ChartAxis, CLOSEST, type TickLabel } from './axis.ts';
import type { Chart } from './chart.ts';
import {
  beside,
  type ChartLabel,
  type LabelOptions,
  type LabelSize,
  largestOf,
  LEADING,
  plainLabel,
  type Turn,
  turnOf,
} from './label.ts';
import { drawStroke, lineOf } from './look.ts';
import { crossingOf, pointIn } from './plot-on-axes.ts';
import { clamp, isOn, numberOf, wordOf } from './settings.ts';
import { axisTitle, unitTitle } from './titles.ts';

/** The order is left, top, right and bottom. */
type Margins = readonly [number, number, number, number];

/** Something that stands round the plot area. */
export interface PlotSurround {
  /** Its labels need this much room beyond the plot area. */
  readonly margins: Margins;
  /** Its titles need this much room beyond the labels. */
  readonly titleMargins?: Margins;
  draw(): Operation[];
}

/** These lie between the axis and its labels, in sizes of their font. */
const GAPS = { upright: 0.9, level: 0.65 };
const TICK_LENGTH = 0.35;
const TITLE_GAP = 3;

export function drawGridlines(chart: Chart, axis: ChartAxis, box: Box): Operation[] {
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

/**
 * Lays out an axis's line, ticks, labels and titles. `table` is the depth of a data table that
 * replaces the labels.
 */
export function surroundOf(
  chart: Chart,
  axis: ChartAxis,
  other: ChartAxis,
  box: Box,
  room: Box,
  table?: number,
): PlotSurround {
  const { element, isUpright, font } = axis;
  if (isOn(element, 'delete')) return { margins: [0, 0, 0, 0], draw: () => [] };
  const lengthOf = (size: LabelSize): number => (isUpright ? size.height : size.width);
  const depthOf = (size: LabelSize): number => (isUpright ? size.width : size.height);
  const crossing = crossingOf(axis, other);
  const position = table === undefined ? wordOf(element, 'tickLblPos') : 'none';
  const labelsAt = position === 'low' ? other.min : position === 'high' ? other.max : crossing;
  const facesMax =
    position === 'high' || (position !== 'low' && wordOf(element, 'crosses') === 'max');
  /** This is 1 for the right or the top, and 0 for the left or the bottom. */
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
      : placeTickLabels(chart, axis, lengthOf(box), depthOf(room) / 2 - gap);
  const groups = position === 'none' ? [] : axis.groups;
  const groupDepth = font.size * LEADING + gap;
  const innerDepth =
    labels.length > 0 ? gap + depthOf(largestOf(labels.map(({ label }) => label))) : 0;
  const row = other.shareOf(labelsAt);
  const depth =
    table ??
    Math.max(0, innerDepth + groups.length * groupDepth - Math.abs(edge - row) * depthOf(box));
  const centreOf = (at: number, label: ChartLabel): Point => {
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
    const outside = (along: number, size: LabelSize, away: number): Point =>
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

export interface PlacedTickLabels {
  readonly labels: readonly { readonly at: number; readonly label: ChartLabel }[];
  readonly turn: Turn;
}

/** Slanted labels need this much of the axis each, in sizes of their font. */
const SLANTED_PITCH = 1.7;

/**
 * Like Excel, it wraps the labels of a level axis between words, then slants them, then stands
 * them up, and at last leaves some out. `depth` is the most that they may take from the plot.
 */
function placeTickLabels(
  chart: Chart,
  axis: ChartAxis,
  length: number,
  depth: number,
): PlacedTickLabels {
  const { labels, font, element } = axis;
  const line = font.size * LEADING;
  const [first, second] = labels;
  const pitch =
    first && second ? Math.abs(axis.shareOf(second.at) - axis.shareOf(first.at)) * length : length;
  const fixedSkip = Math.trunc(clamp(numberOf(element, 'tickLblSkip') ?? 0, 0, labels.length));
  const skipFor = (needed: number): number =>
    fixedSkip || clamp(Math.ceil(needed / pitch - 0.01), 1, labels.length);
  const set = (skip: number, setting: LabelOptions): PlacedTickLabels => ({
    labels: labels
      .filter((_, index) => index % skip === 0)
      .map((each) => ({ at: each.at, label: plainLabel(chart, each.text, each.font, setting) })),
    turn: setting.turn ?? 0,
  });
  const chosen = turnOf(element);
  if (axis.kind === 'value') return set(1, { turn: chosen });
  if (axis.isUpright) {
    const skip = skipFor(font.size * CLOSEST);
    return set(skip, { turn: chosen, length: depth, mostLines: Math.floor((pitch * skip) / line) });
  }

  const turned = (turn: Turn): PlacedTickLabels => {
    const sine = turn === 'stacked' ? 1 : Math.abs(Math.sin((turn * Math.PI) / 180));
    const skip = skipFor((font.size * CLOSEST) / Math.max(sine, 0.25));
    const mostLines = sine === 1 ? Math.floor((pitch * skip) / line) : 1;
    return set(skip, { turn, mostLines, length: (depth - line * Math.sqrt(1 - sine ** 2)) / sine });
  };
  if (chosen) return turned(chosen);
  const word = longestWord(chart, labels) + font.size / 4;
  const isNumbered = labels.every(({ text }) => /^\d{0,4}$/.test(text));
  if (chosen === 0 || isNumbered || word <= pitch * (fixedSkip || 1)) {
    // Text that is held level wraps anywhere, but a number is never broken.
    const wrapsAnywhere =
      axis.kind === 'category' && labels.some(({ text }) => /[^\d\s,./:%-]/.test(text));
    const skip = skipFor(wrapsAnywhere ? Math.min(word, 2 * font.size) : word);
    return set(skip, {
      length: Math.max(pitch * skip, wrapsAnywhere ? 0 : word),
      mostLines: Math.floor(depth / line),
    });
  }
  const isRoomy = pitch * (fixedSkip || 1) >= font.size * SLANTED_PITCH;
  return turned(isRoomy && axis.groups.length === 0 ? -45 : -90);
}

function longestWord(chart: Chart, labels: readonly TickLabel[]): number {
  const words = new Set(labels.flatMap(({ text }) => text.split(/\s+/)));
  const font = labels[0]?.font ?? chart.font;
  return largestOf([...words].map((word) => plainLabel(chart, word, font))).width;
}
