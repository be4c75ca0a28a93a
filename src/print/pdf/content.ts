import { OUTLINE_OF_BOLD, SLANT } from '../fonts/typeface.ts';
import type {
  Colour,
  GroupOperation,
  Operation,
  Page,
  PathOperation,
  PictureOperation,
  Segment,
  TextOperation,
} from '../page.ts';
import { BLACK } from '../style/colour-maths.ts';
import { pdfNumber as n, pdfText } from './pdf-file.ts';
import type { Resources } from './resources.ts';

const OPERATORS = { M: 'm', L: 'l', C: 'c', Z: 'h' };
/** A scale multiplies coordinates far down a sheet, so it needs more digits than they do. */
const MATRIX_PRECISION = 1e6;

/** Writes a page's content stream. It flips the y axis first, since PDF counts from the bottom. */
export function pageContent(page: Page, resources: Resources): string {
  return `1 0 0 -1 0 ${n(page.height)} cm\n${drawAll(page.operations(), resources)}`;
}

function drawAll(operations: readonly Operation[], resources: Resources): string {
  let content = '';
  for (const operation of operations) content += `${draw(operation, resources)}\n`;
  return content;
}

function draw(operation: Operation, resources: Resources): string {
  switch (operation.kind) {
    case 'group':
      return drawGroup(operation, resources);
    case 'path':
      return drawPath(operation, resources);
    case 'text':
      return drawText(operation, resources);
    case 'picture':
      return drawPicture(operation, resources);
  }
}

function drawGroup(
  { transform, clip, reads, operations }: GroupOperation,
  resources: Resources,
): string {
  const matrix = transform ? `${transform.map((v) => n(v, MATRIX_PRECISION)).join(' ')} cm ` : '';
  const clipping = clip ? `${outline(clip)}W n` : '';
  const content = drawAll(operations, resources);
  // Readers size the stand-in text by the font that is current at EMC, so that comes before Q.
  const marked = reads ? `/Span<</ActualText${pdfText(reads)}>>BDC\n${content}EMC ` : content;
  return `q ${matrix}${clipping}\n${marked}Q`;
}

function drawPath(
  { segments, fill, stroke, evenOdd }: PathOperation,
  resources: Resources,
): string {
  let state = '';
  const fillOpacity = fill?.opacity ?? 1;
  const strokeOpacity = stroke?.opacity ?? 1;
  if (fillOpacity < 1 || strokeOpacity < 1) {
    state += `${resources.blending(fillOpacity, strokeOpacity, false)} gs `;
  }
  if (fill) state += `${rgb(fill.colour)} rg `;
  if (stroke) state += `${rgb(stroke.colour)} RG ${n(stroke.width)} w `;
  if (stroke?.dashes) state += `[${stroke.dashes.map((dash) => n(dash)).join(' ')}]0 d `;
  if (stroke?.isRound) state += '1 J 1 j ';
  const paint = fill ? (stroke ? 'B' : 'f') + (evenOdd ? '*' : '') : stroke ? 'S' : 'n';
  return `q ${state}${outline(segments)}${paint} Q`;
}

function drawText(text: TextOperation, resources: Resources): string {
  const { name, codes } = resources.text(text.typeface, text.text);
  const colour = rgb(text.colour);
  const matrix = `${n(text.stretch, MATRIX_PRECISION)} 0 ${text.slanted ? SLANT : 0} -1 ${n(text.x)} ${n(text.y)}`;
  const shown = `BT ${colour} rg ${name} ${n(text.size)} Tf ${matrix} Tm<${codes}>Tj ET`;
  if (!text.thickened) return shown;
  return `${colour} RG ${n(text.size * OUTLINE_OF_BOLD)} w 1 j 2 Tr ${shown} 0 Tr 0 j`;
}

function drawPicture(
  { image, box, opacity, multiplied }: PictureOperation,
  resources: Resources,
): string {
  const blends = opacity < 1 || multiplied;
  const state = blends ? `${resources.blending(opacity, opacity, multiplied)} gs ` : '';
  const matrix = `${n(box.width)} 0 0 ${n(-box.height)} ${n(box.x)} ${n(box.y + box.height)}`;
  return `q ${state}${matrix} cm ${resources.image(image)} Do Q`;
}

function outline(segments: readonly Segment[]): string {
  let path = '';
  for (const segment of segments) {
    for (let index = 1; index < segment.length; index++) path += `${n(segment[index] as number)} `;
    path += `${OPERATORS[segment[0]]} `;
  }
  return path;
}

function rgb(colour: Colour): string {
  if (colour === BLACK) return '0 0 0';
  const value = parseInt(colour, 16);
  return `${n((value >> 16) / 255)} ${n(((value >> 8) & 255) / 255)} ${n((value & 255) / 255)}`;
}
