import type { Edit, FieldDisplay } from '../../../design/edit.ts';
import { textToKeep } from '../../../design/guesses.ts';
import { belongsInLines, hiddenByColumn } from '../../../messages/settings-screen/designer.ts';
import { Refusal } from '../../../problems/errors.ts';
import { cellAddress, overlaps } from '../../../xlsx/address.ts';
import type { FieldEntry } from './app-fields.ts';
import { areaAt, type CellPosition, isOneCell, selectedArea } from './selection.ts';
import type { DesignerState } from './state.ts';

/** Puts a field in the active cell. */
export function placeField(bench: DesignerState, entry: FieldEntry): Promise<boolean> {
  const { active } = bench.selection;
  return bench.edit((sheet) => {
    const { top, left } = areaAt(sheet, active);
    const meant = bench.entryAt(entry.code, top, sheet);
    if (meant !== entry) {
      const table = bench.groups.find(({ source }) => source && source === entry.source)?.title;
      const isHidden = meant && entry.source === undefined;
      throw new Refusal(
        isHidden ? hiddenByColumn(entry.label) : belongsInLines(entry.label, table),
      );
    }
    const kept = entry.property.type === 'FILE' ? {} : textToKeep(sheet.cellAt(top, left));
    return [
      { kind: 'show', sheet: sheet.name, cell: cellAddress(top, left), field: entry.code, ...kept },
    ];
  });
}

/** Changes how a cell shows its field. */
export function changeDisplay(
  bench: DesignerState,
  { row, column }: CellPosition,
  change: Partial<FieldDisplay>,
): void {
  void bench.edit((sheet) => {
    const cell = sheet.cellAt(row, column);
    if (!cell?.shown) return [];
    return [{ kind: 'show', sheet: sheet.name, cell: cell.address, ...cell.shown, ...change }];
  });
}

/** Of several cells, formulas and commands written in Excel stay: nobody means those with a sweep. */
export function clearSelection(bench: DesignerState): void {
  const { selection } = bench;
  void bench.edit((sheet) => {
    const selected = selectedArea(sheet, selection);
    const spared = isOneCell(sheet, selection) ? ['nothing'] : ['nothing', 'formula', 'command'];
    return sheet.cells
      .filter(({ area, holds }) => overlaps(area, selected) && !spared.includes(holds))
      .map(({ address }): Edit => ({ kind: 'clear', sheet: sheet.name, cell: address }));
  });
}
