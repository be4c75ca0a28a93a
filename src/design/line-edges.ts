import type { XmlElement } from '../xlsx/xml/element.ts';
import type { Lines } from './edit.ts';
import type { EditedSheet, Edges } from './edited-sheet.ts';
import { lineCount } from './loops.ts';

type Side = keyof Edges;

const WEIGHTS = [/^thin/, /^(medium|slant)/, /^thick/, /^double/];

/**
 * Lines are often ruled lightly within a heavier frame. A report copies the first line alone, so
 * the frame's top and bottom are handed to the rows outside. The sheet looks as it did.
 */
export function moveOuterEdges(sheet: EditedSheet, lines: Lines): void {
  const { top, bottom, rowsPerLine } = lines;
  if (lineCount(lines) < 2) return;
  const { rows } = sheet.current();
  const cells = [top, top + rowsPerLine, bottom].flatMap((row) => rows.get(row)?.cells ?? []);
  for (const column of new Set(cells.map((cell) => cell.column))) {
    const edge = (row: number, side: Side): XmlElement | undefined =>
      edgeOf(sheet, row, column, side);
    const draw = (row: number, side: Side, line: XmlElement | undefined): void => {
      if (row < 1 || String(edge(row, side)) === String(line && asSide(line, side))) return;
      const change = sheet.changeAt(row, column);
      change.edges = { ...change.edges, [side]: line ? asSide(line, side) : null };
    };
    const differs = (line: XmlElement | undefined, other: XmlElement | undefined): boolean =>
      String(line && asSide(line, 'top')) !== String(other && asSide(other, 'top'));

    const end = top + rowsPerLine - 1;
    const between = edge(end, 'bottom') ?? edge(end + 1, 'top');
    const [above, below] = [edge(top, 'top'), edge(bottom, 'bottom')];
    if (above && differs(above, between) && top > 1) {
      draw(top - 1, 'bottom', heavier(above, edge(top - 1, 'bottom')));
      draw(top, 'top', undefined);
    }
    if (!edge(top, 'top')) draw(end, 'bottom', between);
    if (below && differs(below, edge(end, 'bottom')))
      draw(bottom + 1, 'top', heavier(below, edge(bottom + 1, 'top')));
  }
}

function edgeOf(
  sheet: EditedSheet,
  row: number,
  column: number,
  side: Side,
): XmlElement | undefined {
  const moved = sheet.edgesAt(row, column)?.[side];
  if (moved !== undefined) return moved ?? undefined;
  const line = sheet.workbook.styles.format(sheet.cellAt(row, column).style).border?.child(side);
  return (line?.get('style') ?? 'none') === 'none' ? undefined : line;
}

/** Of two lines on one edge, the one that shows. */
function heavier(line: XmlElement, other: XmlElement | undefined): XmlElement {
  const weight = (each: XmlElement): number =>
    WEIGHTS.findLastIndex((pattern) => pattern.test(each.get('style') ?? ''));
  return other && weight(other) >= weight(line) ? other : line;
}

function asSide(line: XmlElement, side: Side): XmlElement {
  return line.create(side, line.attributes, line.clone().nodes);
}
