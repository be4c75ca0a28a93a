import { EMU_PER_POINT } from '../../xlsx/units.ts';
import type { XmlElement } from '../../xml/element.ts';
import { arc } from '../geometry.ts';
import type { Box, Segment } from '../page.ts';
import {
  computeGuides,
  guidesIn,
  RADIANS,
  shapeDefinitionOf,
  type ShapeGuides,
} from './definition.ts';
import { PRESET_SHAPES } from './presets.ts';

/** No page is nearly this many points large, and PDF readers refuse numbers far beyond it. */
const FARTHEST = 1e6;

export interface Outline {
  readonly paths: readonly OutlinePath[];
  /** The shape's text goes here, before its margins are taken off. */
  readonly text: Box;
}

export interface OutlinePath {
  readonly segments: readonly Segment[];
  /**
   * This is `none`, `norm`, or a shading such as `darken` or `lightenLess`, as on a cube's sides.
   */
  readonly fill: string;
  readonly isStroked: boolean;
}

/** Returns undefined for an unknown or damaged geometry. Without one, an object is a rectangle. */
export function shapeOutlineOf(properties: XmlElement | undefined, box: Box): Outline | undefined {
  const [preset, custom] = [properties?.child('prstGeom'), properties?.child('custGeom')];
  const definition = custom
    ? shapeDefinitionOf(custom)
    : PRESET_SHAPES.get(preset?.get('prst') ?? 'rect');
  if (definition === undefined) return undefined;
  const [guides = '', text = '', ...written] = definition.split('|');
  const valueOf = computeGuides(
    guides.split(','),
    custom ? [] : guidesIn(preset),
    box.width * EMU_PER_POINT,
    box.height * EMU_PER_POINT,
  );
  const paths = written.map((path) => tracePath(path, valueOf, box));
  const [left = NaN, top = NaN, right = NaN, bottom = NaN] = text
    .split(' ')
    .map((edge) => valueOf(edge) / EMU_PER_POINT);
  const room = { x: box.x + left, y: box.y + top, width: right - left, height: bottom - top };
  return paths.every(isSound)
    ? {
        paths: paths.filter(({ segments }) => segments[0]?.[0] === 'M'),
        text: room.width > 0 && room.height > 0 && room.width + room.height < FARTHEST ? room : box,
      }
    : undefined;
}

function isSound({ segments }: OutlinePath): boolean {
  return segments.every(([, ...numbers]) => numbers.every((each) => Math.abs(each) < FARTHEST));
}

function tracePath(path: string, valueOf: ShapeGuides, box: Box): OutlinePath {
  const [head = '', ...steps] = path.split(',');
  const [width, height, fill = 'norm', stroke] = head.split(' ');
  const across = Number(width) ? box.width / Number(width) : 1 / EMU_PER_POINT;
  const down = Number(height) ? box.height / Number(height) : 1 / EMU_PER_POINT;
  const segments: Segment[] = [];
  let [x, y] = [box.x, box.y];
  let start = [x, y];
  for (const step of steps) {
    const [command, ...operands] = step.split(' ');
    const values = operands.map(valueOf);
    const [a = NaN, b = NaN, c = NaN, d = NaN, e = NaN, f = NaN] = values.map((value, at) =>
      at % 2 ? box.y + value * down : box.x + value * across,
    );
    if (segments.length === 0 && command !== 'M') segments.push(['M', x, y]);
    if (command === 'M') start = [a, b];
    if (command === 'M' || command === 'L') segments.push([command, a, b]);
    else if (command === 'C') segments.push(['C', a, b, c, d, e, f]);
    else if (command === 'Q')
      segments.push([
        'C',
        (x + 2 * a) / 3,
        (y + 2 * b) / 3,
        (c + 2 * a) / 3,
        (d + 2 * b) / 3,
        c,
        d,
      ]);
    else if (command === 'A') segments.push(...arcFrom(x, y, values, across, down));
    else segments.push(['Z']);
    const last = segments.at(-1) as Segment;
    [x = NaN, y = NaN] = last[0] === 'Z' ? start : (last.slice(-2) as number[]);
  }
  return { segments, fill, isStroked: stroke === '1' };
}

/** DrawingML gives the angles at which the ends are seen from the ellipse's centre. */
function arcFrom(
  x: number,
  y: number,
  [wR = NaN, hR = NaN, start = NaN, sweep = NaN]: readonly number[],
  across: number,
  down: number,
): Segment[] {
  const onCircle = (angle: number): number => {
    const seen = angle * RADIANS;
    const lead = Math.atan2(wR * Math.sin(seen), hR * Math.cos(seen)) - seen;
    return seen + lead - 2 * Math.PI * Math.round(lead / (2 * Math.PI));
  };
  const from = onCircle(start);
  const turn = Math.max(-2 * Math.PI, Math.min(2 * Math.PI, onCircle(start + sweep) - from));
  if (Number.isNaN(turn)) return [['L', NaN, NaN]];
  const [rx, ry] = [wR * across, hR * down];
  const degrees = 180 / Math.PI;
  return arc(
    x - rx * Math.cos(from),
    y - ry * Math.sin(from),
    rx,
    ry,
    from * degrees,
    turn * degrees,
  );
}
