import { formatValue } from '../../calc/format/format-value.ts';
import { textCut } from '../../messages/print.ts';
import { EMU_PER_POINT } from '../../xlsx/units.ts';
import type { XmlElement } from '../../xml/element.ts';
import { centreOf, clipped, inset, quarterTurned, rotation } from '../geometry.ts';
import type { Box, Operation } from '../page.ts';
import { shapeOutlineOf } from '../shapes/outline.ts';
import { BLACK } from '../style/colour-maths.ts';
import { drawBlock, isTooTall, type VerticalAlignment, wrapToFit } from '../text/block.ts';
import { FULL_SIZE } from '../text/draw-line.ts';
import { breakLines, type HorizontalAlignment, type Paragraph } from '../text/lines.ts';
import { drawVertical } from '../text/vertical.ts';
import type { Canvas } from './drawing.ts';
import { type DrawingFont, readDrawingFont, spansOf, themeFonts } from './fonts.ts';
import { linkedCell } from './linked-cell.ts';
import { paintIn, shareOf } from './paint.ts';

const DOWN: Readonly<Record<string, VerticalAlignment>> = {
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
  const room = within(shapeOutlineOf(shape.child('spPr'), box)?.text ?? box, [
    margin('lIns', 91_440),
    margin('tIns', 45_720),
    margin('rIns', 91_440),
    margin('bIns', 45_720),
  ]);
  const down = DOWN[body?.get('anchor') ?? ''] ?? 'top';
  const direction = body?.get('vert') ?? 'horz';
  const wraps = body?.get('wrap') !== 'none';
  if (/^(eaVert|wordArtVert|wordArtVertRtl|mongolianVert)$/.test(direction)) {
    // In vertical text, a paragraph's alignment runs down the box, and the box's anchor runs across
    // it.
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

/**
 * A small seal can be narrower than its margins. They then give way, so that its text stays
 * centred.
 */
function within(box: Box, [left = 0, top = 0, right = 0, bottom = 0]: readonly number[]): Box {
  const across = Math.min(1, box.width / 2 / (left + right));
  const down = Math.min(1, box.height / 2 / (top + bottom));
  return inset(box, left * across || 0, top * down || 0, right * across || 0, bottom * down || 0);
}

const ACROSS: Readonly<Record<string, HorizontalAlignment>> = {
  ctr: 'center',
  r: 'right',
  just: 'justify',
  dist: 'distributed',
};
/** An equation is stored in Unicode's italic and bold letters, which few fonts have. */
const MATHS_LETTERS = /[\u{1d400}-\u{1d7ff}ℎ]/gu;
const USUAL_SIZE = 11;

/** Each paragraph but the last ends in a line feed. */
function readParagraphs(shape: XmlElement, { grid }: Canvas): Paragraph[] {
  const { theme, typeset, workbook } = grid.book;
  const reference = shape.child('style', 'fontRef');
  const plain: DrawingFont = {
    ...themeFonts(theme.fonts, reference?.get('idx'), workbook.styles.normalFont.name),
    size: USUAL_SIZE,
    colour: paintIn(reference, theme)?.colour ?? BLACK,
  };
  const fitting = shape.child('txBody', 'bodyPr', 'normAutofit');
  const scale = fitting?.get('fontScale') ? shareOf(fitting, 'fontScale') : 1;
  const styleOf = (properties: XmlElement | undefined): DrawingFont =>
    readDrawingFont(properties, plain, scale, theme);
  // What a linked text box stores is the template's text, not the filled cell's.
  const cell = linkedCell(grid, shape.get('textlink'));
  const linked =
    cell &&
    formatValue(cell.value, grid.book.look(cell.style).numberFormat, workbook.dateSystem).text;

  const elements =
    shape
      .child('txBody')
      ?.children('p')
      .slice(0, cell ? 1 : undefined) ?? [];
  return elements.map((element) => {
    let runs = element.children().flatMap((run) => {
      const text =
        run.localName === 'br'
          ? '\n'
          : run.child('t')?.text.replace(MATHS_LETTERS, (letter) => letter.normalize('NFKC'));
      return text === undefined ? [] : [{ text, style: styleOf(run.child('rPr')) }];
    });
    const style = runs.at(-1)?.style ?? styleOf(element.child('endParaRPr'));
    if (linked !== undefined) runs = [{ text: linked, style }];
    const bullet = element.child('pPr', 'buChar')?.get('char');
    if (bullet && runs.length > 0) runs.unshift({ text: '・', style });
    const spans = runs.flatMap((run) => spansOf(run.text, run.style));
    // An empty line is as high as its font.
    const end = { text: '\n', style: spans.findLast(({ text }) => text)?.style ?? style };
    const glyphs = typeset(element === elements.at(-1) ? spans : [...spans, end]);
    return { glyphs, align: ACROSS[element.child('pPr')?.get('algn') ?? ''] ?? 'left' };
  });
}
