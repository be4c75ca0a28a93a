import type { PageSetup } from '../../measure/pages/page-setup.ts';
import { textWidthOf } from '../../measure/text/characters.ts';
import { type Area, columnLetters } from '../../xlsx/address.ts';
import { clipped, inset, rectangle } from '../geometry.ts';
import type { Box, Operation } from '../page.ts';
import type { SheetGrid } from '../sheet/grid.ts';
import { BLACK } from '../style/colour-maths.ts';
import { drawBlock } from '../text/block.ts';
import { FULL_SIZE } from '../text/draw-line.ts';
import type { Glyph } from '../text/glyphs.ts';
import { makeLine } from '../text/lines.ts';

/**
 * The row numbers take this width to the left of the cells, and the column letters this height
 * above them.
 */
export interface Headings {
  readonly width: number;
  readonly height: number;
}

const FEWEST_DIGITS = 3;
const PADDING = 4;

/** Returns undefined unless the sheet is set to print them. */
export function headingsOf(grid: SheetGrid, areas: readonly Area[]): Headings | undefined {
  if (!grid.sheet.root.child('printOptions')?.flag('headings')) return undefined;
  const digits = Math.max(FEWEST_DIGITS, ...areas.map(({ bottom }) => String(bottom).length));
  const glyphs = typeset(grid, '0'.repeat(digits));
  return { width: textWidthOf(glyphs) + PADDING, height: glyphs[0]?.lineHeight ?? 0 };
}

/** Returns the setup with only the room that is left for the cells. */
export function setupWithoutHeadings(setup: PageSetup, headings: Headings | undefined): PageSetup {
  if (!headings) return setup;
  const { body } = setup;
  const scale = setup.fit ? 1 : setup.scale;
  const left = Math.min(headings.width * scale, body.width / 2);
  const top = Math.min(headings.height * scale, body.height / 2);
  return { ...setup, body: inset(body, left, top, 0, 0) };
}

/** Draws the headings of those rows and columns, which stand side by side from (0, 0) on. */
export function drawHeadings(
  grid: SheetGrid,
  { width, height }: Headings,
  rows: readonly number[],
  columns: readonly number[],
): Operation[] {
  const labels: [string, Box][] = [['', { x: -width, y: -height, width, height }]];
  let [x, y] = [0, 0];
  for (const column of columns) {
    labels.push([
      columnLetters(column),
      { x, y: -height, width: grid.columns.size(column), height },
    ]);
    x += grid.columns.size(column);
  }
  for (const row of rows) {
    labels.push([String(row), { x: -width, y, width, height: grid.rows.size(row) }]);
    y += grid.rows.size(row);
  }
  const segments = labels.flatMap(([, box]) => rectangle(box));
  const texts = labels.flatMap(([text, box]) => {
    const glyphs = typeset(grid, text);
    if (!glyphs[0]) return [];
    const block = { lines: [makeLine(glyphs, 'center', glyphs[0])], sizing: FULL_SIZE };
    return clipped(box, drawBlock(block, box, 'bottom'));
  });
  return [{ kind: 'path', segments, stroke: { colour: BLACK, width: 0.5 } }, ...texts];
}

function typeset({ book }: SheetGrid, text: string): Glyph[] {
  const { name, size } = book.workbook.styles.normalFont;
  return book.typeset([{ text, style: { font: name, size, colour: BLACK } }]);
}
