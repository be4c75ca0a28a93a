import { cellAddress } from '../../xlsx/address.ts';
import { relationshipId } from '../../xlsx/package/relationships.ts';
import { PIXELS_PER_POINT } from '../../xlsx/units.ts';
import type { XmlElement } from '../../xlsx/xml/element.ts';
import { inset } from '../geometry.ts';
import { notDrawn } from '../not-drawn.ts';
import type { Box, Operation } from '../page.ts';
import { type Grid, printedBox } from '../sheet/grid.ts';
import { BLACK } from '../style/colour-maths.ts';
import { drawBlock, wrapToFit } from '../text/block.ts';
import { areaUnder, type Canvas, canvasAt, type Drawing } from './drawing.ts';
import { linkedCell } from './linked-cell.ts';

/** Controls lie over every other drawing. */
const ON_TOP = Number.MAX_SAFE_INTEGER;
const LABEL_SIZE = 9;
const TWIPS_PER_POINT = 20;
/** Off, then on. */
const MARKS = new Map(Object.entries({ Checkbox: '☐☑', Radio: '○●', Label: '' }));

/** Form controls and embedded objects, from the VML in which every version of Excel describes them. */
export function readControls(grid: Grid): Drawing[] {
  const { book, sheet } = grid;
  const parts = book.workbook.package;
  const link = parts
    .relationships(sheet.tab.path)
    .get(relationshipId(sheet.root.child('legacyDrawing')));
  if (!link || !parts.has(link.target)) return [];
  return parts
    .xml(link.target)
    .descendants('shape')
    .flatMap((shape) => {
      const data = shape.child('ClientData');
      const isHidden =
        /visibility:\s*hidden/.test(shape.get('style') ?? '') ||
        /false/i.test(data?.child('PrintObject')?.text ?? '');
      const box = data && boxOf(grid, data);
      if (!box || isHidden || data.get('ObjectType') === 'Note') return [];
      const area = areaUnder(grid, box);
      const canvas = canvasAt(grid, {
        sheet: sheet.tab.name,
        cell: cellAddress(area.top, area.left),
      });
      return {
        box,
        area,
        order: ON_TOP,
        draw: () => drawControl(shape, data, { ...box, x: 0, y: 0 }, canvas),
      };
    });
}

/** The anchor lists column, pixels into it, row and pixels into it, for each of two corners. */
function boxOf(grid: Grid, data: XmlElement): Box | undefined {
  const { rows, columns } = grid.shown;
  const numbers = data.child('Anchor')?.text.split(',').map(Number) ?? [];
  const [x = 0, y = 0, right = 0, bottom = 0] = [columns, rows, columns, rows].map((axis, at) => {
    const index = (numbers[at * 2] || 0) + 1;
    return (
      axis.start(index) + Math.min(axis.size(index), (numbers[at * 2 + 1] || 0) / PIXELS_PER_POINT)
    );
  });
  if (right <= x || bottom <= y) return undefined;
  return printedBox(grid, { x, y, width: right - x, height: bottom - y });
}

function drawControl(shape: XmlElement, data: XmlElement, box: Box, canvas: Canvas): Operation[] {
  const { book } = canvas.grid;
  const type = data.get('ObjectType') ?? '';
  const marks = MARKS.get(type);
  if (marks === undefined) {
    canvas.notice(notDrawn(type === 'Pict' ? 'object' : 'control'));
    return [];
  }
  const cell = linkedCell(canvas.grid, data.child('FmlaLink')?.text);
  // An option button's cell holds its number within a group, which the file does not spell out.
  if (cell && type === 'Radio') canvas.notice(notDrawn('option-link'));
  const isOn =
    cell && type === 'Checkbox' ? isTrue(cell.value) : data.child('Checked')?.text.trim() === '1';
  const fonts = shape.descendants('font');
  const label = fonts.map(({ text }) => text.replace(/\s*\n\s*/g, ' ')).join('');
  const style = {
    font: fonts[0]?.get('face') ?? book.workbook.styles.normalFont.name,
    size: (fonts[0]?.number('size') ?? 0) / TWIPS_PER_POINT || LABEL_SIZE,
    colour: BLACK,
  };
  const glyphs = book.typeset([{ text: `${marks.charAt(isOn ? 1 : 0)} ${label}`.trim(), style }]);
  book.notices.addMissing(glyphs, () => canvas.place);
  const room = inset(box, 2, 0, 0, 0);
  return drawBlock(wrapToFit([{ glyphs, align: 'left' }], room), room, 'center');
}

function isTrue(value: unknown): boolean {
  return typeof value === 'string'
    ? /^true$/i.test(value)
    : value === true || (typeof value === 'number' && value !== 0);
}
