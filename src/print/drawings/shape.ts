import { notDrawn } from '../../messages/print.ts';
import type { XmlElement } from '../../xlsx/xml/element.ts';
import type { Box, Colour, Operation } from '../page.ts';
import { outlineOf } from '../shapes/outline.ts';
import { BLACK, mix, WHITE } from '../style/colour-maths.ts';
import { drawArrowheads } from './arrowheads.ts';
import type { Canvas } from './drawing.ts';
import { drawFill, type Fill, fillOf, strokeOf, styledFill } from './paint.ts';
import { drawImage, type Images } from './picture.ts';

/** How far the shaded parts of a shape, such as a cube's sides, go towards black or white. */
const SHADES = new Map<string, [towards: Colour, share: number]>([
  ['darken', [BLACK, 0.4]],
  ['darkenLess', [BLACK, 0.2]],
  ['lighten', [WHITE, 0.4]],
  ['lightenLess', [WHITE, 0.2]],
]);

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
