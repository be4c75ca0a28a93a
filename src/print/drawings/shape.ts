import type { XmlElement } from '../../xlsx/xml/element.ts';
import { polygon, polyline } from '../geometry.ts';
import { notDrawn } from '../not-drawn.ts';
import type { Box, Colour, Operation, Segment, Stroke } from '../page.ts';
import { outlineOf } from '../shapes/outline.ts';
import { BLACK, mix, WHITE } from '../style/colour-maths.ts';
import type { Canvas } from './drawing.ts';
import { drawFill, type Fill, fillOf, strokeOf, styledFill } from './paint.ts';
import { drawImage, type Images } from './picture.ts';

/** An arrowhead is three times as long as its line is wide, and a thin line counts as this wide. */
const THINNEST_FOR_ARROWS = 2;

/** How far the shaded parts of a shape, such as a cube's sides, go towards black or white. */
const SHADES = new Map<string, [towards: Colour, share: number]>([
  ['darken', [BLACK, 0.4]],
  ['darkenLess', [BLACK, 0.2]],
  ['lighten', [WHITE, 0.4]],
  ['lightenLess', [WHITE, 0.2]],
]);

type Point = readonly [number, number];

/** The shape without its text. */
export function drawShape(
  shape: XmlElement,
  box: Box,
  images: Images,
  group: XmlElement | undefined,
  canvas: Canvas,
): Operation[] {
  const { theme } = canvas.grid.book;
  const properties = shape.child('spPr');
  const outline = outlineOf(properties, box);
  if (!outline) {
    canvas.notice(notDrawn('shape'));
    return [];
  }
  const picture = properties?.child('blipFill');
  const fill =
    fillOf(properties?.child('grpFill') ? group : properties, theme) ?? styledFill(shape, theme);
  const stroke = strokeOf(shape, theme);
  const line = properties?.child('ln');
  const operations: Operation[] = [];
  for (const { segments, fill: shading, isStroked } of outline.paths) {
    if (shading !== 'none' && segments.length > 2) {
      if (picture) operations.push(...drawImage(picture, box, segments, images, canvas));
      else if (fill && fill !== 'none')
        operations.push(drawFill(segments, box, shaded(fill, shading)));
    }
    if (!stroke || !isStroked) continue;
    operations.push({ kind: 'path', segments, stroke });
    if ((line?.get('cmpd') ?? 'sng') !== 'sng') {
      // Double lines, as round a seal, show the shape's own fill between them.
      const colour = fill && fill !== 'none' ? fill.colour : WHITE;
      operations.push({ kind: 'path', segments, stroke: { colour, width: stroke.width / 3 } });
    }
    operations.push(...drawArrowheads(segments, line, stroke));
  }
  return operations;
}

function shaded(fill: Fill, shading: string): Fill {
  const shade = SHADES.get(shading);
  return shade ? { colour: mix(fill.colour, ...shade), opacity: fill.opacity } : fill;
}

function drawArrowheads(
  segments: readonly Segment[],
  line: XmlElement | undefined,
  stroke: Stroke,
): Operation[] {
  if (segments.at(-1)?.[0] === 'Z') return [];
  const points = segments.flatMap((segment): Point[] => {
    if (segment[0] === 'C')
      return [
        [segment[1], segment[2]],
        [segment[3], segment[4]],
        [segment[5], segment[6]],
      ];
    return segment[0] === 'Z' ? [] : [[segment[1], segment[2]]];
  });
  return [
    ...drawArrowhead(line?.child('headEnd')?.get('type'), points, stroke),
    ...drawArrowhead(line?.child('tailEnd')?.get('type'), points.toReversed(), stroke),
  ];
}

/** At the first of the points. */
function drawArrowhead(
  type: string | undefined,
  [tip, ...rest]: readonly Point[],
  stroke: Stroke,
): Operation[] {
  const from = rest.find(([x, y]) => x !== tip?.[0] || y !== tip[1]);
  if (!type || type === 'none' || !tip || !from) return [];
  const angle = Math.atan2(from[1] - tip[1], from[0] - tip[0]);
  const length = 3 * Math.max(THINNEST_FOR_ARROWS, stroke.width);
  const at = (back: number, aside: number): Point => [
    tip[0] + length * (back * Math.cos(angle) - aside * Math.sin(angle)),
    tip[1] + length * (back * Math.sin(angle) + aside * Math.cos(angle)),
  ];
  if (type === 'arrow') {
    return [
      {
        kind: 'path',
        segments: polyline(at(1, 0.5), tip, at(1, -0.5)),
        stroke: { ...stroke, dashes: undefined },
      },
    ];
  }
  const corners = /oval|diamond/.test(type)
    ? [at(-0.5, 0), at(0, 0.5), at(0.5, 0), at(0, -0.5)]
    : [at(1, 0.5), at(-0.2, 0), at(1, -0.5)];
  return [{ kind: 'path', segments: polygon(...corners), fill: stroke }];
}
