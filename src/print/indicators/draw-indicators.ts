import { inset, polyline, rectangle } from '../geometry.ts';
import { drawGradient } from '../gradient.ts';
import type { Box, Operation } from '../page.ts';
import { mix, WHITE } from '../style/colour-maths.ts';
import { type Bar, ICON_SIDE, type Look } from '../style/look.ts';
import { shareAbove } from '../text/block.ts';

/** This many points lie between a cell's edge and what is drawn in it. */
const MARGIN = 1.25;
const LINE = 0.6;

/** Draws a cell's data bar and its icon. */
export function drawIndicators(look: Look, cell: Box): Operation[] {
  const { bar, icon, hidesValue, alignment } = look;
  const operations = bar ? drawBar(bar, cell) : [];
  if (!icon) return operations;
  const room = inset(cell, MARGIN, MARGIN / 2);
  const side = Math.min(iconWidth(look) - MARGIN, room.width, room.height);
  // An icon that stands alone takes the value's alignment.
  const share = hidesValue ? { center: 0.5, right: 1 }[alignment.across as string] : 0;
  const x = room.x + (room.width - side) * (share ?? 0);
  const y = room.y + (room.height - side) * shareAbove(alignment.down);
  const scale = side / ICON_SIDE;
  return [
    ...operations,
    { kind: 'group', transform: [scale, 0, 0, scale, x, y], operations: icon },
  ];
}

/**
 * Returns the room that the icon takes from the left of the cell's text. It grows with the font.
 */
export function iconWidth({ icon, text }: Look): number {
  return icon ? text.size + MARGIN : 0;
}

function drawBar({ from, to, colour, border, fades, axis }: Bar, cell: Box): Operation[] {
  const room = inset(cell, MARGIN, MARGIN);
  const start = room.x + room.width * from;
  const width = room.width * Math.abs(to - from);
  const box = { ...room, x: to < from ? start - width : start, width };
  const segments = rectangle(box);
  const operations: Operation[] = [];
  if (width > 0 && box.height > 0) {
    const stops = [colour, mix(colour, WHITE, 0.9)].map((each, position) => ({
      colour: each,
      position,
    }));
    operations.push(
      fades
        ? drawGradient(segments, box, { stops, angle: to < from ? 180 : 0 })
        : { kind: 'path', segments, fill: { colour } },
    );
    if (border)
      operations.push({ kind: 'path', segments, stroke: { colour: border, width: LINE } });
  }
  if (!axis) return operations;
  const rule = polyline([start, cell.y], [start, cell.y + cell.height]);
  const stroke = { colour: axis, width: LINE, dashes: [1.5, 1.5] };
  return [...operations, { kind: 'path', segments: rule, stroke }];
}
