import { textWidthOf } from '../../measure/text/characters.ts';
import {
  combineTransforms,
  type Point,
  rectangle,
  rotation,
  transformPoint,
  translation,
} from '../geometry.ts';
import type { Box, Operation } from '../page.ts';
import { drawGlyphs, FULL_SIZE, textOfGlyphs } from '../text/draw-line.ts';
import type { Glyph } from '../text/glyphs.ts';
import { checkNear, type DeviceContext } from './device-context.ts';

export interface TextOut {
  readonly at: Point;
  /** Each comes with the distance to the next, if the record has that. */
  readonly characters: readonly (readonly [text: string, advance?: number])[];
  readonly options: number;
  readonly box?: Box;
}

export const [FILLS_BOX, CLIPS_TO_BOX] = [2, 4];
/** The text is numbers of glyphs in a font that we do not have. */
const GLYPH_NUMBERS = 0x10;
const [MOVES_POSITION, ACROSS, DOWN] = [1, 6, 24];
const SHARE_LEFT: Readonly<Record<number, number>> = { 2: 1, 6: 0.5 };
const [TOP, BOTTOM] = [0, 8];
/** Letters whose recorded places differ from ours by no more than this are stretched to them. */
const [NARROWEST, WIDEST] = [0.7, 1.15];

export function drawMetafileText(
  device: DeviceContext,
  { at, characters, options, box }: TextOut,
): void {
  if (box && options & FILLS_BOX) device.fill(rectangle(box), device.state.paperColour);
  if (characters.length === 0) return;
  if (options & GLYPH_NUMBERS || device.isRecording) {
    device.isPartial = true;
    return;
  }
  const { matrix } = device;
  const { font, textAlign, isOpaque, paperColour, position } = device.state;
  const [across, down] = [Math.hypot(matrix[0], matrix[1]), Math.hypot(matrix[2], matrix[3])];
  const { size, ascent, descent } = metricsOf(device, down);
  const style = {
    font: font.name.replace(/^@/, ''),
    size,
    colour: device.state.textColour,
    bold: font.bold,
    italic: font.italic,
    strike: font.strike,
    underline: font.underline ? ('single' as const) : undefined,
  };
  const pieces = characters.map(([text, advance]) => {
    const glyphs = device.typeset([{ text: text.replace(/\p{Cc}/gu, ''), style }]);
    for (const glyph of glyphs) if (glyph.standIn) device.glyphs.add(glyph);
    return {
      glyphs,
      width: advance === undefined ? textWidthOf(glyphs) : Math.abs(advance) * across,
    };
  });
  const width = pieces.reduce((sum, piece) => sum + piece.width, 0);
  const origin = textAlign & MOVES_POSITION ? position : at;
  const [x, y] = transformPoint(matrix, ...origin);
  checkNear([x, y, width, size]);
  const left = -width * (SHARE_LEFT[textAlign & ACROSS] ?? 0);
  const baseline = { [TOP]: ascent, [BOTTOM]: -descent }[textAlign & DOWN] ?? 0;
  const operations = drawPieces(pieces, width, left, baseline);
  if (isOpaque) {
    const paper = { x: left, y: baseline - ascent, width, height: ascent + descent };
    operations.unshift({ kind: 'path', segments: rectangle(paper), fill: { colour: paperColour } });
  }
  // A font named with @ lies on its side, to be turned into vertical writing. Ours does not.
  if (font.name.startsWith('@')) device.isPartial = true;
  const turn = (Math.atan(matrix[1] / matrix[0]) * 180) / Math.PI || 0;
  const transform = combineTransforms(rotation(turn - font.degrees, 0, 0), translation(x, y));
  const text: Operation = { kind: 'group', transform, operations };
  const clip = box && options & CLIPS_TO_BOX ? device.placed(rectangle(box)) : undefined;
  device.add(clip ? { kind: 'group', clip, operations: [text] } : text);
  if (textAlign & MOVES_POSITION) device.set({ position: [origin[0] + width / across, origin[1]] });
}

/**
 * Returns points. ＭＳ ゴシック and 明朝 have a line as high as their em, and other fonts a higher
 * one.
 */
function metricsOf(
  { state: { font } }: DeviceContext,
  scale: number,
): Record<'size' | 'ascent' | 'descent', number> {
  const [above, below] = /^@?(ＭＳ|MS) .*(ゴシック|明朝|Gothic|Mincho)/.test(font.name)
    ? [0.86, 0.14]
    : [0.93, 0.24];
  const size = (font.height < 0 ? -font.height : font.height / (above + below)) * scale;
  if (!(size > 0)) throw new RangeError('Text of no size');
  return { size, ascent: above * size, descent: below * size };
}

function drawPieces(
  pieces: readonly { readonly glyphs: readonly Glyph[]; readonly width: number }[],
  width: number,
  left: number,
  baseline: number,
): Operation[] {
  const all = pieces.flatMap(({ glyphs }) => glyphs);
  const squeeze = width / textWidthOf(all);
  if (squeeze >= NARROWEST && squeeze <= WIDEST)
    return drawGlyphs(all, left, baseline, { scale: 1, squeeze });
  let x = left;
  const operations = pieces.flatMap((piece) => {
    x += piece.width;
    return drawGlyphs(piece.glyphs, x - piece.width, baseline, FULL_SIZE);
  });
  return [{ kind: 'group', reads: textOfGlyphs(all), operations }];
}

/** A character takes one unit or several, and each unit has an advance. */
export function charactersIn(
  bytes: Uint8Array,
  encoding: string,
  advances: readonly number[] | undefined,
): TextOut['characters'] {
  const decoder = new TextDecoder(encoding);
  if (!advances) return bytes.length > 0 ? [[decoder.decode(bytes)]] : [];
  const unit = bytes.length / advances.length;
  const characters: [string, number][] = [];
  let pending = 0;
  advances.forEach((advance, index) => {
    const text = decoder.decode(bytes.subarray(index * unit, (index + 1) * unit), { stream: true });
    pending += advance;
    if (text === '') return;
    characters.push([text, pending]);
    pending = 0;
  });
  return characters;
}
