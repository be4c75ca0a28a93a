import type { Edit, FieldDisplay } from '../../../design/edit.ts';
import { textToKeep } from '../../../design/guesses.ts';
import { belongsInLines, hiddenByColumn } from '../../../messages/settings-screen/designer.ts';
import { Refusal } from '../../../problems/errors.ts';
import { cellAddress, overlaps } from '../../../xlsx/address.ts';
import type { FieldEntry } from './app-fields.ts';
import { areaAt, type CellPosition, isOneCell, selectedArea } from './selection.ts';
import type { DesignerState } from './state.ts';

/** Puts a field in the active cell. */
export function placeField(state: DesignerState, entry: FieldEntry): Promise<boolean> {
  const { active } = state.selection;
  return state.edit((sheet) => {
    const { top, left } = areaAt(sheet, active);
    const meant = state.entryAt(entry.code, top, sheet);
    if (meant !== entry) {
      const table = state.groups.find(({ source }) => source && source === entry.source)?.title;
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
  state: DesignerState,
  { row, column }: CellPosition,
  change: Partial<FieldDisplay>,
): void {
  void state.edit((sheet) => {
    const cell = sheet.cellAt(row, column);
    if (!cell?.shown) return [];
    return [{ kind: 'show', sheet: sheet.name, cell: cell.address, ...cell.shown, ...change }];
  });
}

/**
 * In a range of cells, formulas and hand-written commands stay, since the user is unlikely to mean
 * those.
 */
export function clearSelection(state: DesignerState): void {
  const { selection } = state;
  void state.edit((sheet) => {
    const selected = selectedArea(sheet, selection);
    const spared = isOneCell(sheet, selection) ? ['nothing'] : ['nothing', 'formula', 'command'];
    return sheet.cells
      .filter(({ area, holds }) => overlaps(area, selected) && !spared.includes(holds))
      .map(({ address }): Edit => ({ kind: 'clear', sheet: sheet.name, cell: address }));
  });
}
