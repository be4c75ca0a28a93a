import { causeOf } from '../../problems/problem-log.ts';
import { fillCell, type FilledText } from '../../template/fill/fill-text.ts';
import { contains } from '../../xlsx/address.ts';
import type { SheetCopy } from '../draft/draft.ts';
import { passOfCell } from '../draft/output-rows.ts';
import type { Pass } from '../layout/axis-map.ts';
import { countWhile } from '../layout/axis-structure.ts';
import type { CommandCell } from '../plan/cell-plan.ts';
import type { PictureStore, StoredPicture } from './picture-store.ts';

export interface CellContent extends FilledText {
  readonly image?: StoredPicture;
}

/** What a command's cell holds in one output row. Undefined if it stays as it is in the template. */
export function fillCommandCell(
  sheet: SheetCopy,
  cell: CommandCell,
  row: number,
  pass: Pass,
  pictures: PictureStore,
): CellContent | undefined {
  const header = sheet.tables.size > 0 ? tableHeader(sheet, row, cell.cell.column) : undefined;
  if (header !== undefined) return { value: header };
  const filled = fillCell(cell.text, passOfCell(cell, pass).scope, cell.place, sheet.draft.log);
  if (!filled?.picture) return filled;
  try {
    const image = pictures.get(filled.picture);
    if (image || filled.picture.kind !== 'file') return { ...filled, image };
    return { value: filled.picture.file.name + String(filled.value) };
  } catch (error) {
    sheet.draft.log.add(causeOf(error), { ...cell.place, written: cell.text.written });
    return { value: '' };
  }
}

function tableHeader({ tables }: SheetCopy, row: number, column: number): string | undefined {
  for (const copies of tables.values()) {
    const table = copies[countWhile(copies, ({ area }) => area.top < row)];
    if (table?.headerRows && table.area.top === row && contains(table.area, row, column))
      return table.columns[column - table.area.left];
  }
  return undefined;
}
