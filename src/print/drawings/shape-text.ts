import { textCut } from '../../messages/print.ts';
import { EMU_PER_POINT } from '../../xlsx/units.ts';
import type { XmlElement } from '../../xlsx/xml/element.ts';
import { centreOf, clipped, inset, quarterTurned, rotation } from '../geometry.ts';
import type { Box, Operation } from '../page.ts';
import { outlineOf } from '../shapes/outline.ts';
import { type Down, drawBlock, isTooTall, wrapToFit } from '../text/block.ts';
import { FULL_SIZE } from '../text/draw-line.ts';
import { breakLines } from '../text/lines.ts';
import { drawVertical } from '../text/vertical.ts';
import { type Canvas } from './drawing.ts';
import { readParagraphs } from './paragraphs.ts';

const DOWN: Readonly<Record<string, Down>> = {
  ctr: 'center',
  b: 'bottom',
  just: 'distributed',
  dist: 'distributed',
};

export function drawShapeText(shape: XmlElement, box: Box, canvas: Canvas): Operation[] {
  const paragraphs = readParagraphs(shape, canvas);
  const glyphs = paragraphs.flatMap((paragraph) => paragraph.glyphs);
  if (glyphs.every(({ written }) => written.trim() === '')) return [];
  canvas.grid.book.notices.addMissing(glyphs, () => canvas.place);

  const body = shape.child('txBody', 'bodyPr');
  const margin = (name: string, usual: number): number =>
    (body?.number(name) ?? usual) / EMU_PER_POINT;
  const room = within(outlineOf(shape.child('spPr'), box)?.text ?? box, [
    margin('lIns', 91_440),
    margin('tIns', 45_720),
    margin('rIns', 91_440),
    margin('bIns', 45_720),
  ]);
  const down = DOWN[body?.get('anchor') ?? ''] ?? 'top';
  const direction = body?.get('vert') ?? 'horz';
  const wraps = body?.get('wrap') !== 'none';
  if (/^(eaVert|wordArtVert|wordArtVertRtl|mongolianVert)$/.test(direction)) {
    // Turned a quarter, a paragraph's alignment runs down the box, and the box's anchor across it.
    const along = {
      left: 'top',
      justify: 'top',
      center: 'center',
      right: 'bottom',
      distributed: 'distributed',
    } as const;
    const rightToLeft = direction === 'eaVert' || direction === 'wordArtVertRtl';
    const across =
      down === 'top' || down === 'bottom'
        ? (down === 'top') === rightToLeft
          ? 'right'
          : 'left'
        : 'center';
    const stacking = {
      across,
      down: along[paragraphs[0]?.align ?? 'left'],
      wraps,
      shrinks: false,
      rightToLeft,
    } as const;
    return drawVertical(glyphs, room, stacking).operations;
  }

  const turn = direction === 'vert' ? 90 : direction === 'vert270' ? -90 : 0;
  const frame = turn ? quarterTurned(room) : room;
  const block = wraps
    ? wrapToFit(paragraphs, frame)
    : { lines: breakLines(paragraphs, Infinity), sizing: FULL_SIZE };
  const clips = body?.get('vertOverflow') === 'clip' && !body.child('spAutoFit');
  const cut = clips && isTooTall(block, turn ? quarterTurned(box) : box);
  if (cut) canvas.notice(textCut());
  const lines = drawBlock(block, frame, down, cut);
  const operations: Operation[] = [
    { kind: 'group', transform: rotation(turn, ...centreOf(room)), operations: lines },
  ];
  return cut ? [clipped(box, operations)] : operations;
}

/** A small seal can be narrower than its margins. They then give way, so that its text stays centred. */
function within(box: Box, [left = 0, top = 0, right = 0, bottom = 0]: readonly number[]): Box {
  const across = Math.min(1, box.width / 2 / (left + right));
  const down = Math.min(1, box.height / 2 / (top + bottom));
  return inset(box, left * across || 0, top * down || 0, right * across || 0, bottom * down || 0);
}
