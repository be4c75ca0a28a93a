import { notDrawn } from '../../messages/print.ts';
import type { XmlElement } from '../../xml/element.ts';
import { type Point, polygon, polyline } from '../geometry.ts';
import type { Box, Colour, Operation, Segment, Stroke } from '../page.ts';
import { shapeOutlineOf } from '../shapes/outline.ts';
import { BLACK, mix, WHITE } from '../style/colour-maths.ts';
import type { Canvas } from './drawing.ts';
import { drawFill, type Fill, fillOf, strokeOf, styledFill } from './paint.ts';
import { drawImage, type PicturesByBlip } from './picture.ts';

/** The shaded parts of a shape, such as a cube's sides, go this far towards black or white. */
const SHADES = new Map<string, [towards: Colour, share: number]>([
  ['darken', [BLACK, 0.4]],
  ['darkenLess', [BLACK, 0.2]],
  ['lighten', [WHITE, 0.4]],
  ['lightenLess', [WHITE, 0.2]],
]);

/** Draws the shape without its text. */
export function drawShape(
  shape: XmlElement,
  box: Box,
  images: PicturesByBlip,
  group: XmlElement | undefined,
  canvas: Canvas,
): Operation[] {
  const { theme } = canvas.grid.book;
  const properties = shape.child('spPr');
  const outline = shapeOutlineOf(properties, box);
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
      // Double lines, such as those around a seal, show the shape's own fill between them.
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

/**
 * An arrowhead's width and length, in widths of its line. A thin line counts as `THINNEST` wide.
 */
const SIZES = new Map([
  ['sm', 2],
  ['lg', 5],
]);
const [MEDIUM, THINNEST] = [3, 2];
const OVAL_CORNERS = 24;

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
    ...drawArrowhead(line?.child('headEnd'), points, stroke),
    ...drawArrowhead(line?.child('tailEnd'), points.toReversed(), stroke),
  ];
}

/** Draws the arrowhead at the first of the points. */
function drawArrowhead(
  end: XmlElement | undefined,
  [tip, ...rest]: readonly Point[],
  stroke: Stroke,
): Operation[] {
  const type = end?.get('type') ?? 'none';
  const from = rest.find(([x, y]) => x !== tip?.[0] || y !== tip[1]);
  if (type === 'none' || !tip || !from) return [];
  const angle = Math.atan2(from[1] - tip[1], from[0] - tip[0]);
  const sizeOf = (name: string): number =>
    (SIZES.get(end?.get(name) ?? '') ?? MEDIUM) * Math.max(THINNEST, stroke.width);
  const [length, width] = [sizeOf('len'), sizeOf('w')];
  const place = ([back, aside]: Point): Point => [
    tip[0] + length * back * Math.cos(angle) - width * aside * Math.sin(angle),
    tip[1] + length * back * Math.sin(angle) + width * aside * Math.cos(angle),
  ];
  if (type === 'arrow') {
    const segments = polyline(place([1, 0.5]), tip, place([1, -0.5]));
    return [{ kind: 'path', segments, stroke: { ...stroke, dashes: undefined } }];
  }
  return [{ kind: 'path', segments: polygon(...cornersOf(type).map(place)), fill: stroke }];
}

/**
 * Each corner says how far it lies back from the line's end and to its side, as shares of the
 * head's length and width.
 */
function cornersOf(type: string): Point[] {
  if (type === 'oval' || type === 'diamond') {
    const count = type === 'oval' ? OVAL_CORNERS : 4;
    return Array.from({ length: count }, (_, index) => {
      const turn = (2 * Math.PI * index) / count;
      return [Math.cos(turn) / 2, Math.sin(turn) / 2];
    });
  }
  // The point lies a little beyond the line's end, to hide its square corners.
  const triangle: Point[] = [
    [0.85, 0.5],
    [-0.15, 0],
    [0.85, -0.5],
  ];
  return type === 'stealth' ? [...triangle, [0.5, 0]] : triangle;
}
