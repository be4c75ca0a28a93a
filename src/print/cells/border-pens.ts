import type { Path, Segment, Stroke } from '../page.ts';
import type { Border } from '../style/look.ts';
import { pairedRules, type Rule } from './rules.ts';

type Pen = Omit<Stroke, 'colour'>;

/** As in Excel's PDFs: 8 and 16 dots of 600 to the inch. A Mac's are 1 and 2 points. */
const [THIN, MEDIUM, THICK] = [0.96, 1.92, 2.88];
/** The patterns are those of the screen, in which a pixel prints as about this. */
const DASH_UNIT = 0.48;
const dashed = (width: number, ...pixels: number[]): Pen => ({
  width,
  dashes: pixels.map((length) => length * DASH_UNIT),
});

/** From the lightest up. Where two cells disagree about their edge, the heavier shows. */
const PENS = new Map<string, Pen>([
  ['gridline', { width: 0.25 }],
  ['hair', { width: 0.24 }],
  // Measured: a dot comes every 0.72 points.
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

/** How far a border can reach beyond its cell. */
export const BORDER_REACH = THICK / 2;

export function heavier(a: Border | undefined, b: Border | undefined): Border | undefined {
  return a && b ? (weightOf(b) > weightOf(a) ? b : a) : (a ?? b);
}

export function strokeRules(rules: readonly Rule[], isMac: boolean): Path[] {
  const byPen = new Map<string, Rule[]>();
  for (const rule of rules) {
    const key = rule.border.style + rule.border.colour;
    if (!byPen.get(key)?.push(rule)) byPen.set(key, [rule]);
  }
  const borderOf = (group: Rule[]): Border => (group[0] as Rule).border;
  return [...byPen.values()]
    .sort((a, b) => weightOf(borderOf(a)) - weightOf(borderOf(b)))
    .map((group) => {
      const { style, colour } = borderOf(group);
      return pathOf(style === 'double' ? pairedRules(group) : group, {
        ...(isMac && style === 'hair' ? MAC_HAIR : (PENS.get(style) ?? { width: THIN })),
        colour,
      });
    });
}

function pathOf(rules: readonly Rule[], stroke: Stroke): Path {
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
