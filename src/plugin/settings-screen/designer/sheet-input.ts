import { isForInputMethod } from '../../ui/input-method.ts';
import { clearSelection, placeField } from './actions.ts';
import type { FieldList } from './field-list.ts';
import { type CellPosition, isOneCell, shownArea, singleCell, step } from './selection.ts';
import type { SheetView } from './sheet-view.ts';
import type { DesignerState } from './state.ts';

const ARROWS: Readonly<Record<string, readonly [down: number, across: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Lets the user select as in Excel, by mouse and by keys, and drop a field on a cell. */
export function listenToSheet(
  state: DesignerState,
  view: SheetView,
  list: FieldList,
  toPanel: () => void,
): void {
  const sheet = view.element;
  const inCells = ({ row, column }: CellPosition): CellPosition => ({
    row,
    column: Math.max(1, column),
  });
  let takesRows = false;

  function extendTo(point: CellPosition): void {
    const corner = takesRows ? { ...point, column: shownArea(state.sheet).right } : inCells(point);
    const { active, corner: old } = state.selection;
    if (corner.row !== old.row || corner.column !== old.column) state.select({ active, corner });
  }

  const board = sheet.firstElementChild as HTMLElement;
  board.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    // The focus moves first, so that text which is still being typed is stored in the previous
    // cell.
    sheet.focus({ preventScroll: true });
    const point = view.pointAt(event);
    takesRows = point.column === 0;
    if (!event.shiftKey) state.select(singleCell(inCells(point)));
    extendTo(point);
    board.setPointerCapture(event.pointerId);
  });
  board.addEventListener('pointermove', (event) => {
    if (board.hasPointerCapture(event.pointerId)) extendTo(view.pointAt(event));
  });
  board.addEventListener('dblclick', () => list.focus());

  sheet.addEventListener('keydown', (event) => {
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    const { active, corner } = state.selection;
    const arrow = ARROWS[key];
    const isTyping =
      isForInputMethod(event) || (/^\S$/u.test(key) && !ctrlKey && !metaKey && !altKey);
    // Moving the focus now sends the typed character to the search box.
    if (isTyping) return list.focus();
    if (arrow && shiftKey) state.select({ active, corner: step(state.sheet, corner, ...arrow) });
    else if (arrow) state.select(singleCell(step(state.sheet, active, ...arrow)));
    else if (key === 'Home') state.select(singleCell({ row: ctrlKey ? 1 : active.row, column: 1 }));
    else if (key === 'Delete' || key === 'Backspace') clearSelection(state);
    else if (key === 'Enter' && isOneCell(state.sheet, state.selection)) list.focus();
    else if (key === 'Enter' || key === ' ') toPanel();
    else return;
    event.preventDefault();
  });

  sheet.addEventListener('dragover', (event) => {
    if (!list.dragged()) return;
    event.preventDefault();
    view.aimAt(inCells(view.pointAt(event)));
  });
  sheet.addEventListener('dragleave', () => view.aimAt(undefined));
  sheet.addEventListener('drop', (event) => {
    const entry = list.dragged();
    view.aimAt(undefined);
    if (!entry) return;
    event.preventDefault();
    sheet.focus({ preventScroll: true });
    state.select(singleCell(inCells(view.pointAt(event))));
    void placeField(state, entry);
  });
}
