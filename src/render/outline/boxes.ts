import type { SheetMeasure } from '../../measure/sheet/sizes.ts';
import { tooFewBoxes } from '../../messages/render.ts';
import type { Place } from '../../problems/cause.ts';
import type { CommandText, TextPart } from '../../template/command.ts';
import { lonePiece } from '../../template/fill/fill-text.ts';
import { cellAddress, contains, LAST_COLUMN } from '../../xlsx/address.ts';
import { type Sheet, styleOfMissingCell } from '../../xlsx/sheet.ts';
import type { Cell, Row } from '../../xlsx/sheet-rows.ts';

type Texts = Map<Cell, { text: CommandText; place: Place; row: number }>;

/**
 * Gives each cell that a `$BOXES` covers its own command in `texts`, so that nothing later needs to
 * know of them. The sheet that comes back has the cells that the file left out as empty.
 */
export function spreadBoxes(sheet: Sheet, texts: Texts, measure: SheetMeasure): Sheet {
  let rows: Map<number, Row> | undefined;
  for (const [cell, entry] of [...texts]) {
    const piece = lonePiece(entry.text.pieces);
    if (piece?.kind !== 'command' || !piece.spread) continue;
    const { start, written, spread } = piece;
    const put = (box: Cell, part: TextPart): void => {
      const pieces = [{ ...part, start, written }];
      texts.set(box, { ...entry, text: { ...entry.text, pieces } });
    };

    rows ??= new Map(sheet.rows);
    const row = rows.get(entry.row) as Row;
    const own = new Map(row.cells.map((each) => [each.column, each]));
    const columns = boxColumns(sheet, row.number, cell.column, spread.count, measure);
    const taken = columns.slice(1).findIndex((column) => holdsSomething(own.get(column), texts));
    const free = taken < 0 ? columns.length : taken + 1;
    if (free < spread.count) {
      const obstacle = taken < 0 ? undefined : cellAddress(row.number, columns[free] as number);
      put(cell, { kind: 'invalid', cause: tooFewBoxes(spread.count, free, obstacle) });
      continue;
    }
    columns.forEach((column, index) => {
      const stored = own.get(column) ?? {
        style: styleOfMissingCell(sheet, row.element, column),
        value: null,
      };
      // Empty cells that are alike are one object, and each box needs one of its own.
      const box = index === 0 ? cell : { ...stored, column };
      own.set(column, box);
      put(box, spread.at(index));
    });
    rows.set(row.number, { ...row, cells: [...own.values()].sort((a, b) => a.column - b.column) });
  }
  return rows ? { ...sheet, rows } : sheet;
}

/**
 * Lists the first column of each visible cell or merged area. There are fewer than `count` if the
 * row has no more.
 */
function boxColumns(
  { merges }: Sheet,
  row: number,
  first: number,
  count: number,
  measure: SheetMeasure,
): number[] {
  const across = merges.filter(({ top, bottom }) => top <= row && row <= bottom);
  const columns: number[] = [];
  for (let column = first; column <= LAST_COLUMN && columns.length < count; column++) {
    const merge = across.find((each) => contains(each, row, column));
    if (merge && merge.top < row) break;
    if (column === first || merge || measure.columnWidth(column) > 0) columns.push(column);
    column = merge?.right ?? column;
  }
  return columns;
}

function holdsSomething(cell: Cell | undefined, texts: Texts): boolean {
  if (!cell) return false;
  return texts.has(cell) || cell.formula !== undefined || String(cell.value ?? '').trim() !== '';
}
