import { noResult, notDrawn, textCut, valueHidden } from '../../messages/print.ts';
import type { Place } from '../../problems/cause.ts';
import { type Area, cellAddress } from '../../xlsx/address.ts';
import type { CellValue } from '../../xlsx/cell-value.ts';
import type { Cell } from '../../xlsx/sheet-rows.ts';
import { clipped, inset } from '../geometry.ts';
import { iconWidth } from '../indicators/draw-indicators.ts';
import { phoneticGuidesOf } from '../sheet/phonetic-guides.ts';
import { holdsRichValue, lacksResult } from '../stored-cells.ts';
import type { Look } from '../style/look.ts';
import { drawBlock, drawPartOfBlock, isTooTall, wrapToFit } from '../text/block.ts';
import type { Glyph } from '../text/glyphs.ts';
import type { HorizontalAlignment } from '../text/lines.ts';
import { contentOf, fitNumber, padded, repeated, smallestFit, textBoxOf } from './content.ts';
import { type DrawnCellText, drawOneLine, type TextInCell } from './one-line.ts';
import type { Patch } from './patch.ts';
import { drawGuides, roomAbove, spacedFor } from './phonetic.ts';
import { centredAcross } from './spill.ts';
import { type DrawnText, drawTurned } from './turned-text.ts';

/** `area` is the cell, or its merge. It may lie beside the patch, and only run into it. */
export function drawCellText(
  patch: Patch,
  cell: Cell,
  area: Area,
  look: Look,
): DrawnCellText | undefined {
  const { grid } = patch;
  const { notices, typeset } = grid.book;
  const place = (): Place => ({
    sheet: grid.sheet.tab.name,
    cell: cellAddress(area.top, area.left),
  });
  const isPrinted = area.right >= patch.printed.left && area.left <= patch.printed.right;
  if (lacksResult(cell) && isPrinted) notices.add(noResult(), place());
  if (lacksResult(cell) || holdsRichValue(cell) || look.hidesValue) return undefined;

  const isSingle = area.top === area.bottom && area.left === area.right;
  const spreads = isSingle && look.alignment.across === 'centerContinuous';
  const own = spreads ? centredAcross(grid, area, patch.printed.right) : area;
  const guides = phoneticGuidesOf(grid.book, cell, look);
  const room = textBoxOf(grid, patch.boxOf(own), look);
  const box = inset(room, iconWidth(look), roomAbove(guides, look, room), 0, 0);
  const content = contentOf(grid, cell, look);
  let glyphs: readonly Glyph[] | undefined = content.glyphs;
  if (typeof cell.value === 'number' && look.alignment.rotation === 0) {
    glyphs = fitNumber(cell.value, content, look, box.width, typeset);
    if (!glyphs && isPrinted) notices.add(valueHidden(), place());
    glyphs ??= repeated(typeset([{ text: '#', style: content.style }]), box.width, 1);
  }
  glyphs = padded(glyphs, content, box.width, typeset);
  if (look.alignment.across === 'fill') glyphs = repeated(glyphs, box.width, 1);
  if (glyphs.length === 0) return undefined;
  if (guides && look.alignment.wraps) glyphs = spacedFor(guides, glyphs);

  const drawn = drawGlyphs({
    patch,
    own,
    box,
    look,
    glyphs,
    value: cell.value,
    isSingle,
    align: acrossOf(look, cell.value),
  });
  if (!isPrinted) return drawn;
  notices.addMissing(glyphs, place);
  if (drawn.cut) notices.add(textCut(), place());
  if (!guides) return drawn;
  if (look.alignment.rotation !== 0) {
    notices.add(notDrawn('phonetic'), place());
    return drawn;
  }
  if (room.height < look.text.size + guides.size / 2) notices.add(textCut(), place());
  for (const run of guides.runs) notices.addMissing(run.glyphs, place);
  const readings = drawGuides(guides, glyphs, drawn.operations);
  return { ...drawn, operations: [...drawn.operations, ...readings] };
}

function drawGlyphs(setting: TextInCell): DrawnCellText {
  const { patch, own, box, look, glyphs, value, align } = setting;
  const { rotation, wraps, down } = look.alignment;
  if (rotation === 0 && !(wraps && typeof value === 'string')) return drawOneLine(setting);
  let drawn: DrawnText;
  if (rotation === 0) {
    const block = wrapToFit([{ glyphs, align }], box, smallestFit(patch.grid, look));
    const isParted = own.top < patch.area.top || own.bottom > patch.area.bottom;
    const operations = isParted
      ? drawPartOfBlock(block, box, down, patch.bounds)
      : drawBlock(block, box, down, true);
    drawn = { operations, cut: isTooTall(block, box) };
  } else {
    const across = look.alignment.across === 'general' ? undefined : align;
    drawn = drawTurned(glyphs, inset(box, 0, 1), look.alignment, across);
  }
  const operations = drawn.cut ? [clipped(patch.boxOf(own), drawn.operations)] : drawn.operations;
  return { operations, cut: drawn.cut, covers: own };
}

export function acrossOf(
  { alignment: { across }, numberFormat }: Look,
  value: CellValue,
): HorizontalAlignment {
  if (across === 'centerContinuous') return 'center';
  if (across === 'fill') return 'left';
  if (across !== 'general') return across;
  if (typeof value === 'string' || numberFormat === '@') return 'left';
  return typeof value === 'number' ? 'right' : 'center';
}
