import {
  arc,
  disc,
  polygon,
  polyline,
  rectangle,
  rotation,
  roundedRectangle,
} from '../geometry.ts';
import type { Colour, Operation, PathOperation, Segment } from '../page.ts';
import { BLACK, mix, WHITE } from '../style/colour-maths.ts';
import { type Icon, ICON_SIDE } from '../style/look.ts';

const [RED, YELLOW, GREEN] = ['D65532', 'EAC282', '68A490'];
const [GREY, DARK, PINK, BLUE, PALE] = ['808080', '505050', 'EFB2A4', '4D82B8', 'D9D9D9'];
const MIDDLE = ICON_SIDE / 2;

/** Takes x and y in turn. */
function points(...numbers: number[]): [number, number][] {
  return numbers.flatMap((x, at) => (at % 2 ? [] : [[x, numbers[at + 1] ?? 0]]));
}

function solid(segments: readonly Segment[], colour: Colour): PathOperation {
  const stroke = { colour: mix(colour, BLACK, 0.25), width: 0.6 };
  return { kind: 'path', segments, fill: { colour }, stroke };
}

function line(colour: Colour, width: number, ...strokes: number[][]): PathOperation {
  const segments = strokes.flatMap((each) => polyline(...points(...each)));
  return { kind: 'path', segments, stroke: { colour, width, isRound: true } };
}

const shape = (colour: Colour, ...corners: number[]): PathOperation =>
  solid(polygon(...points(...corners)), colour);
const light = (colour: Colour, radius = 6.5): PathOperation =>
  solid(disc(MIDDLE, MIDDLE, radius), colour);

/** The degrees go clockwise from pointing right. */
function arrow(degrees: number, colour: Colour): Icon {
  const body = shape(colour, 1.5, 6, 8, 6, 8, 2, 14.5, 8, 8, 14, 8, 10, 1.5, 10);
  return [{ kind: 'group', transform: rotation(degrees, MIDDLE, MIDDLE), operations: [body] }];
}

function arrows(count: number, areGrey: boolean): Icon[] {
  const middle = [[0], [45, -45], [45, 0, -45]][count - 3] ?? [];
  return [90, ...middle, -90].map((degrees) =>
    arrow(degrees, areGrey ? GREY : degrees === 90 ? RED : degrees === -90 ? GREEN : YELLOW),
  );
}

const SIGNAL = [RED, YELLOW, GREEN];
/** A cross, an exclamation mark and a tick. */
const SYMBOLS = [
  [
    [5, 5, 11, 11],
    [11, 5, 5, 11],
  ],
  [
    [8, 4, 8, 8.5],
    [8, 12, 8, 12.1],
  ],
  [[4.5, 8.5, 7, 11, 11.5, 5]],
];

function star(share: number): Icon {
  const corners = Array.from({ length: 10 }, (_, at): [number, number] => {
    const [radius, angle] = [at % 2 ? 3 : 7.3, (at * Math.PI) / 5];
    return [MIDDLE + radius * Math.sin(angle), 8.6 - radius * Math.cos(angle)];
  });
  const clip = rectangle({ x: 0, y: 0, width: ICON_SIDE * share, height: ICON_SIDE });
  const gold: Operation = { kind: 'group', clip, operations: [solid(polygon(...corners), YELLOW)] };
  return [solid(polygon(...corners), WHITE), ...(share > 0 ? [gold] : [])];
}

function quarters(count: number): Icon {
  const slice: Segment[] = [...polyline([8, 8], [8, 1.5]), ...arc(8, 8, 6.5, 6.5, 270, count * 90)];
  return count === 4 ? [light(DARK)] : [light(WHITE), ...(count ? [solid(slice, DARK)] : [])];
}

/** The first `count` of four parts are lit. */
function lit(count: number, part: (at: number) => [number, number, number, number]): Icon {
  return [0, 1, 2, 3].map((at) => {
    const [x, y, width, height] = part(at);
    return solid(rectangle({ x, y, width, height }), at < count ? BLUE : PALE);
  });
}

const rating = (count: number): Icon =>
  lit(count, (at) => [1 + at * 3.7, 11 - at * 3, 2.7, 3.5 + at * 3]);
const boxes = (count: number): Icon =>
  lit(count, (at) => [at % 2 ? 8.5 : 1.5, at < 2 ? 8.5 : 1.5, 6, 6]);
const FIVE = [0, 1, 2, 3, 4];

const SETS: Readonly<Record<string, () => Icon[]>> = {
  '3Flags': () =>
    SIGNAL.map((colour) => [
      shape(colour, 4, 1.5, 14, 5.5, 4, 9.5),
      line(DARK, 1, [3.5, 1.5, 3.5, 15]),
    ]),
  '3TrafficLights1': () => SIGNAL.map((colour) => [light(colour)]),
  '3TrafficLights2': () =>
    SIGNAL.map((colour) => [
      solid(roundedRectangle({ x: 1, y: 1, width: 14, height: 14 }, 2), DARK),
      light(colour, 5),
    ]),
  '3Signs': () => [
    [shape(RED, 8, 1, 15, 8, 8, 15, 1, 8)],
    [shape(YELLOW, 8, 1.5, 15, 14, 1, 14)],
    [light(GREEN)],
  ],
  '3Symbols': () =>
    SIGNAL.map((colour, at) => [light(colour, 7), line(WHITE, 1.8, ...(SYMBOLS[at] ?? []))]),
  '3Symbols2': () => SIGNAL.map((colour, at) => [line(colour, 2.6, ...(SYMBOLS[at] ?? []))]),
  '3Stars': () => [0, 0.5, 1].map(star),
  '3Triangles': () => [
    [shape(RED, 2, 5, 14, 5, 8, 12)],
    [shape(YELLOW, 2, 6.5, 14, 6.5, 14, 9.5, 2, 9.5)],
    [shape(GREEN, 2, 11, 14, 11, 8, 4)],
  ],
  '4RedToBlack': () => [DARK, 'B1B1B1', PINK, RED].map((colour) => [light(colour)]),
  '4Rating': () => FIVE.slice(1).map(rating),
  '4TrafficLights': () => [DARK, ...SIGNAL].map((colour) => [light(colour)]),
  '5Rating': () => FIVE.map(rating),
  '5Quarters': () => FIVE.map(quarters),
  '5Boxes': () => FIVE.map(boxes),
};

/** Returns our own imitations of a set's icons, starting with that of the lowest values. */
export function iconsOf(set: string): Icon[] | undefined {
  const [, count, grey] = /^([345])Arrows(Gray)?$/.exec(set) ?? [];
  if (count) return arrows(Number(count), grey !== undefined);
  return Object.hasOwn(SETS, set) ? SETS[set]?.() : undefined;
}
