import { isFilled } from '../../xlsx/sheet-rows.ts';
import { STACKED_PITCH } from '../../measure/sheet/auto-height.ts';
import { textWidthOf } from '../../measure/text/characters.ts';
import { type CellText, lineHeights, measureText } from '../../measure/text/measure-text.ts';
import { textWidths } from '../../measure/text/text-margins.ts';
import { wrap } from '../../measure/text/wrap.ts';
import { contains } from '../../xlsx/address.ts';
import { PIXELS_PER_POINT } from '../../xlsx/units.ts';
import { outputColumnWidth as columnWidthOf, type SheetCopy } from '../draft/draft.ts';
import { allBlocks, asks } from '../layout/loop-layout.ts';
import type { CommandCell, FormulaCellPlan } from '../plan/cell-plan.ts';

const STACKED = 255;

/** Tells whether a template row lies in a `(fixed height)` loop. */
export function fixedRows({ plan }: SheetCopy): (row: number) => boolean {
  const loops = allBlocks(plan.structure).filter((block) => asks(block, 'fixedHeight'));
  return (row) => loops.some(({ first, last }) => first <= row && row <= last);
}

/** Whether all of the text shows in its box, which is that many points high. */
export function fitsInBox(
  sheet: SheetCopy,
  cell: CommandCell | FormulaCellPlan,
  text: CellText,
  height: number,
): boolean {
  const { format, box, wraps } = cell;
  const { font, alignment } = format;
  if (box.width === 0 || height === 0) return true;
  if (!wraps && alignment?.flag('shrinkToFit')) return true;
  const { normalFont } = sheet.draft.plan.workbook.styles;
  const { screen, print } = textWidths(box.width, format, normalFont);
  const width = Math.min(screen, print);
  const characters = measureText(text, font);
  const rotation = alignment?.number('textRotation') ?? 0;
  if (rotation === STACKED) {
    const squares = characters.map((each) => ({ ...each, width: font.size }));
    const columns = wrap(squares, wraps ? height : Infinity);
    const isShort = columns.every(({ start, end }) => (end - start) * font.size <= height);
    return isShort && (columns.length < 2 || columns.length * font.size * STACKED_PITCH <= width);
  }
  const isSideways = rotation === 90 || rotation === 180;
  if (rotation !== 0 && !isSideways) return true;
  const [length, depth] = isSideways ? [height, width] : [width, height];
  if (!wraps) return textWidthOf(characters) <= length + (isSideways ? 0 : roomBeside(sheet, cell));

  // Nothing is lost with blank lines at the end, or with the leading above and below the text.
  while (characters.at(-1)?.written.trim() === '') characters.pop();
  const [, ...others] = lineHeights(characters, length);
  return others.length === 0 || others.reduce((sum, line) => sum + line, font.size) <= depth;
}

/** Measures, in points, how far a line may run into the empty cells beside it. */
function roomBeside(sheet: SheetCopy, { box, format }: CommandCell | FormulaCellPlan): number {
  if (box.left < box.right || box.top < box.bottom) return 0;
  const { content, layout } = sheet;
  const cells = content.rows.get(box.top)?.cells ?? [];
  const isFree = (column: number): boolean =>
    !cells.some(({ cell }) => cell.column === column && isFilled(cell)) &&
    !content.merges.some((merge) =>
      contains(merge, box.top, layout.columns.source(column)?.row ?? 0),
    );
  const roomTowards = (step: 1 | -1): number => {
    let pixels = 0;
    for (let at = box.left + step; at > 0 && at <= content.columnCount && isFree(at); at += step)
      pixels += columnWidthOf(sheet, at);
    return pixels / PIXELS_PER_POINT;
  };
  const across = format.alignment?.get('horizontal');
  if (across?.startsWith('center')) return 2 * Math.min(roomTowards(-1), roomTowards(1));
  return roomTowards(across === 'right' ? -1 : 1);
}
