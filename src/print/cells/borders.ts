import type { Area } from '../../xlsx/address.ts';
import type { Box, PathOperation, Segment, Stroke } from '../page.ts';
import type { Border, Look } from '../style/look.ts';
import type { Patch, VisibleCell } from './patch.ts';

const GRIDLINE: Border = { style: 'gridline', colour: '808080' };

/** `spills` are the cells that text runs across, between which Excel draws no line. */
export function drawBorders(
  patch: Patch,
  spills: readonly Area[],
  gridlines: boolean,
): PathOperation[] {
  const { slots, merges, grid } = patch;
  const rules: BorderLine[] = [];
  const borderBetween = (
    a: VisibleCell | undefined,
    b: VisibleCell | undefined,
    stacked: boolean,
  ): Border | undefined => {
    if (a?.merge && a.merge === b?.merge) return undefined;
    const own = stacked
      ? heavier(a?.look.borders.bottom, b?.look.borders.top)
      : heavier(a?.look.borders.right, b?.look.borders.left);
    return own ?? (gridlines && !a?.look.fill && !b?.look.fill ? GRIDLINE : undefined);
  };
  const spillsByRow = new Map<number, Area[]>();
  for (const spill of spills)
    spillsByRow.set(spill.top, [...(spillsByRow.get(spill.top) ?? []), spill]);
  const isCrossed = ({ row, column }: VisibleCell): boolean =>
    spillsByRow.get(row)?.some(({ left, right }) => left < column && column <= right) ?? false;

  const width = slots[0]?.length ?? 0;
  for (let line = 0; line <= slots.length; line++) {
    for (let at = 0; at < width; at++) {
      const above = slots[line - 1]?.[at];
      const below = slots[line]?.[at];
      const border = borderBetween(above, below, true);
      if (!border) continue;
      const { x, y, width, height } = (below ?? (above as VisibleCell)).box;
      const level = below ? y : y + height;
      addBorderLine(rules, { border, from: [x, level], to: [x + width, level] });
    }
  }
  for (let line = 0; line <= width; line++) {
    for (const row of slots) {
      const before = row[line - 1];
      const after = row[line];
      const border = borderBetween(before, after, false);
      if (!border || (after && isCrossed(after))) continue;
      const { x, y, width, height } = (after ?? (before as VisibleCell)).box;
      const side = after ? x : x + width;
      addBorderLine(rules, { border, from: [side, y], to: [side, y + height] });
    }
  }
  for (const row of slots)
    for (const { merge, look, box } of row) if (!merge) addDiagonals(rules, look, box);
  for (const merge of merges)
    addDiagonals(rules, grid.lookAt(merge.top, merge.left), patch.boxOf(merge));
  return strokeBorderLines(rules, grid.sizes.printer.isMac);
}

function addDiagonals(rules: BorderLine[], { borders }: Look, { x, y, width, height }: Box): void {
  const { rising, falling } = borders;
  if (rising) rules.push({ border: rising, from: [x, y + height], to: [x + width, y] });
  if (falling) rules.push({ border: falling, from: [x, y], to: [x + width, y + height] });
}

/** Each of a double border's two lines lies this far from its middle. */
const APART = 0.96;

/** A straight piece of border, which runs from left to right or straight down. */
interface BorderLine {
  readonly border: Border;
  readonly from: readonly [number, number];
  readonly to: readonly [number, number];
}

const near = (a: number, b: number): boolean => Math.abs(a - b) < 1e-6;

/** Joins a line to the previous one if it goes straight on, so that dashes keep their rhythm. */
function addBorderLine(rules: BorderLine[], rule: BorderLine): void {
  const last = rules.at(-1);
  const continues =
    last?.border.style === rule.border.style &&
    last.border.colour === rule.border.colour &&
    near(last.to[0], rule.from[0]) &&
    near(last.to[1], rule.from[1]) &&
    (last.from[0] === rule.to[0] || last.from[1] === rule.to[1]);
  if (continues) rules[rules.length - 1] = { border: last.border, from: last.from, to: rule.to };
  else rules.push(rule);
}

/**
 * Returns two lines for each. At a corner, the inner line stops short and the outer one runs on.
 */
function doubleLinesOf(rules: readonly BorderLine[]): BorderLine[] {
  const keyOf = (along: number, level: number): string => `${along} ${level.toFixed(2)}`;
  const axisOf = ({ from, to }: BorderLine): 0 | 1 => (from[0] === to[0] ? 1 : 0);
  const byLevel = new Map<string, BorderLine[]>();
  for (const rule of rules) {
    const key = keyOf(axisOf(rule), rule.from[axisOf(rule) ? 0 : 1]);
    if (!byLevel.get(key)?.push(rule)) byLevel.set(key, [rule]);
  }
  return rules.flatMap((rule) => {
    const along = axisOf(rule);
    const across = along ? 0 : 1;
    const overrun = (end: BorderLine['from'], side: number): number => {
      const crossing = byLevel.get(keyOf(across, end[along])) ?? [];
      const leaves = (at: number): boolean =>
        crossing.some(({ from, to }) => from[across] < at && at < to[across]);
      return leaves(end[across] + side) ? -APART : leaves(end[across] - side) ? APART : 0;
    };
    const moved = ([x, y]: BorderLine['from'], ahead: number, aside: number): BorderLine['from'] =>
      along ? [x + aside, y + ahead] : [x + ahead, y + aside];
    return [-APART, APART].map((side) => ({
      ...rule,
      from: moved(rule.from, -overrun(rule.from, side), side),
      to: moved(rule.to, overrun(rule.to, side), side),
    }));
  });
}

type Pen = Omit<Stroke, 'colour'>;

/**
 * These are the widths in Excel's PDFs: 8 and 16 dots of 600 to the inch. A Mac's are 1 and 2
 * points.
 */
const [THIN, MEDIUM, THICK] = [0.96, 1.92, 2.88];
/** The dash patterns are those of the screen, and one pixel prints as about this many points. */
const DASH_UNIT = 0.48;
const dashed = (width: number, ...pixels: number[]): Pen => ({
  width,
  dashes: pixels.map((length) => length * DASH_UNIT),
});

/**
 * The lightest comes first. Where two cells disagree about their shared edge, the heavier border
 * shows.
 */
const PENS = new Map<string, Pen>([
  ['gridline', { width: 0.25 }],
  ['hair', { width: 0.24 }],
  // In Excel's PDFs, a dot comes every 0.72 points.
  ['dotted', dashed(THIN, 1, 0.5)],
  ['dashDotDot', dashed(THIN, 9, 3, 3, 3, 3, 3)],
  ['dashDot', dashed(THIN, 9, 3, 3, 3)],
  ['dashed', dashed(THIN, 3, 1)],
  ['thin', { width: THIN }],
  ['mediumDashDotDot', dashed(MEDIUM, 9, 3, 3, 3, 3, 3)],
  ['slantDashDot', dashed(MEDIUM, 11, 1, 5, 1)],
  ['mediumDashDot', dashed(MEDIUM, 9, 3, 3, 3)],
  ['mediumDashed', dashed(MEDIUM, 9, 3)],
  ['medium', { width: MEDIUM }],
  ['thick', { width: THICK }],
  ['double', { width: THIN }],
]);
const MAC_HAIR: Pen = dashed(THIN, 2, 2);
const WEIGHTS = new Map([...PENS.keys()].map((style, weight) => [style, weight]));

/** A border can reach this far beyond its cell. */
export const BORDER_REACH = THICK / 2;

function heavier(a: Border | undefined, b: Border | undefined): Border | undefined {
  return a && b ? (weightOf(b) > weightOf(a) ? b : a) : (a ?? b);
}

function strokeBorderLines(rules: readonly BorderLine[], isMac: boolean): PathOperation[] {
  const byPen = new Map<string, BorderLine[]>();
  for (const rule of rules) {
    const key = rule.border.style + rule.border.colour;
    if (!byPen.get(key)?.push(rule)) byPen.set(key, [rule]);
  }
  const borderOf = (group: BorderLine[]): Border => (group[0] as BorderLine).border;
  return [...byPen.values()]
    .sort((a, b) => weightOf(borderOf(a)) - weightOf(borderOf(b)))
    .map((group) => {
      const { style, colour } = borderOf(group);
      return pathOf(style === 'double' ? doubleLinesOf(group) : group, {
        ...(isMac && style === 'hair' ? MAC_HAIR : (PENS.get(style) ?? { width: THIN })),
        colour,
      });
    });
}

function pathOf(rules: readonly BorderLine[], stroke: Stroke): PathOperation {
  const segments = rules.flatMap(({ from: [x1, y1], to: [x2, y2] }): Segment[] => {
    // Each end runs on by half the width, to fill the corner.
    const across = y1 === y2 ? stroke.width / 2 : 0;
    const down = x1 === x2 ? stroke.width / 2 : 0;
    return [
      ['M', x1 - across, y1 - down],
      ['L', x2 + across, y2 + down],
    ];
  });
  return { kind: 'path', segments, stroke };
}

function weightOf({ style }: Border): number {
  return WEIGHTS.get(style) ?? 0;
}
