import { notDrawn } from '../../messages/print.ts';
import { relationshipId } from '../../xlsx/package/relationships.ts';
import type { XmlElement } from '../../xml/element.ts';
import type { PrintedBook } from '../book.ts';
import { inset, rectangle } from '../geometry.ts';
import { type Blending, type Graphic, recoloured } from '../graphic.ts';
import { openPicture } from '../open-picture.ts';
import type { Box, Colour, Operation, Segment } from '../page.ts';
import type { Recolouring } from '../pictures/recolour.ts';
import { shapeOutlineOf } from '../shapes/outline.ts';
import { BLACK, channelsOf } from '../style/colour-maths.ts';
import type { Theme } from '../style/theme.ts';
import type { Canvas } from './drawing.ts';
import { fillOf, paintIn, shareOf, strokeOf } from './paint.ts';

/** The key is the `blip` element. The value is undefined for a picture that cannot be drawn. */
export type PicturesByBlip = Map<XmlElement, Graphic | undefined>;

/** Reads the pictures of an object in that part. */
export async function readImages(
  object: XmlElement,
  book: PrintedBook,
  path: string,
): Promise<PicturesByBlip> {
  const images: PicturesByBlip = new Map();
  for (const blip of object.descendants('blip')) {
    const graphic = await openPicture(book, path, relationshipId(blip, 'embed'));
    images.set(blip, graphic && (await recoloured(graphic, recolouringOf(blip, book.theme))));
  }
  return images;
}

/** A scanned seal's paper is seldom quite white. */
const NEARLY_WHITE = 0.9;
/** An anchor out of proportion by more than this was stretched on purpose, or with its rows. */
const MOST_DRIFT = 1.2;

export function drawPicture(
  picture: XmlElement,
  box: Box,
  images: PicturesByBlip,
  canvas: Canvas,
): Operation[] {
  const { theme } = canvas.grid.book;
  const blipFill = picture.descendants('blipFill').at(-1);
  const blip = blipFill?.child('blip');
  if (picture.descendants('cameraTool').length > 0 && !(blip && images.get(blip))) {
    canvas.notice(notDrawn('linked-picture'));
    return [];
  }
  const properties = picture.child('spPr');
  const outline = shapeOutlineOf(properties, box);
  if (!outline) canvas.notice(notDrawn('shape'));
  const segments = outline?.paths[0]?.segments ?? rectangle(box);
  const [fill, stroke] = [fillOf(properties, theme), strokeOf(picture, theme)];
  const operations = drawImage(blipFill, box, segments, images, canvas);
  if (fill && fill !== 'none') operations.unshift({ kind: 'path', segments, fill });
  if (stroke) operations.push({ kind: 'path', segments, stroke });
  return operations;
}

/** Draws a `blipFill`, cropped, within an outline. */
export function drawImage(
  fill: XmlElement | undefined,
  box: Box,
  clip: readonly Segment[],
  images: PicturesByBlip,
  canvas: Canvas,
): Operation[] {
  const blip = fill?.child('blip');
  const image = blip && images.get(blip);
  if (!image) {
    canvas.notice(notDrawn('picture'));
    return [];
  }
  const [left = 0, top = 0, right = 0, bottom = 0] = ['l', 't', 'r', 'b'].map((side) =>
    shareOf(fill?.child('srcRect'), side),
  );
  if (left + right >= 1 || top + bottom >= 1) return [];
  const [width, height] = [box.width / (1 - left - right), box.height / (1 - top - bottom)];
  const whole = { x: box.x - left * width, y: box.y - top * height, width, height };

  const multiplied = isNearlyWhite(transparentIn(blip, canvas.grid.book.theme));
  const fading = blip.child('alphaModFix');
  const opacity = fading?.get('amt') ? shareOf(fading, 'amt') : 1;
  return [
    {
      kind: 'group',
      clip,
      operations: drawGraphic(image, whole, { opacity, multiplied }, canvas),
    },
  ];
}

/** Draws the graphic, and gives the notices about it. */
export function drawGraphic(
  graphic: Graphic,
  box: Box,
  blending: Blending,
  canvas: Canvas,
): Operation[] {
  if (graphic.lacksEffect) canvas.notice(notDrawn('picture-effect'));
  if (graphic.isPartial) canvas.notice(notDrawn('picture-part'));
  canvas.grid.book.notices.addMissing(graphic.glyphs ?? [], () => canvas.place);
  return graphic.draw(box, blending);
}

function recolouringOf(blip: XmlElement, theme: Theme): Recolouring {
  const [transparent, levels] = [transparentIn(blip, theme), blip.child('biLevel')];
  const tones = blip.child('duotone')?.children();
  return {
    // A transparent white is drawn by multiplying instead, which also works for a JPEG and a scan's
    // uneven paper.
    transparent: isNearlyWhite(transparent) ? undefined : transparent,
    isGrey: blip.child('grayscl') !== undefined,
    threshold: levels && shareOf(levels, 'thresh'),
    tones: tones?.map((tone) => paintIn(blip.create('tone', {}, [tone]), theme)?.colour ?? BLACK),
    brightness: shareOf(blip.child('lum'), 'bright'),
    contrast: shareOf(blip.child('lum'), 'contrast'),
  };
}

function transparentIn(blip: XmlElement, theme: Theme): Colour | undefined {
  return paintIn(blip.child('clrChange', 'clrFrom'), theme)?.colour;
}

function isNearlyWhite(colour: Colour | undefined): boolean {
  return colour !== undefined && channelsOf(colour).every((value) => value >= NEARLY_WHITE);
}

/** Cells measure slightly differently on each computer, but a round seal should stay round. */
export function inProportion(box: Box, extent: XmlElement | undefined): Box {
  const drift = box.width / box.height / (Number(extent?.get('cx')) / Number(extent?.get('cy')));
  if (!(drift < MOST_DRIFT && drift > 1 / MOST_DRIFT)) return box;
  return drift > 1
    ? inset(box, (box.width * (1 - 1 / drift)) / 2, 0)
    : inset(box, 0, (box.height * (1 - drift)) / 2);
}
