import { drawSheet } from '../../../design/draw-sheet.ts';
import type { Edit } from '../../../design/edit.ts';
import type { GridSheet } from '../../../design/read-form.ts';
import type { SheetAxis } from '../../../measure/sheet/axis.ts';
import { TOOLBAR_WORDS } from '../../../messages/settings-screen/designer.ts';
import { boxOf } from '../../../print/sheet/grid.ts';
import { columnLetters } from '../../../xlsx/address.ts';
import { drawPage, ImageUrls } from '../../preview/draw-page.ts';
import { element, setChildren } from '../../ui/element.ts';
import { causeToShow } from '../../ui/failure.ts';
import { say } from '../../ui/language.ts';
import { drawOverlays, layOver } from './overlays.ts';
import { part } from './parts.ts';
import { areaAt, type CellPosition, selectedArea, shownArea } from './selection.ts';
import type { DesignerState } from './state.ts';

export interface SheetView {
  readonly element: HTMLElement;
  /** Finds the cell under the pointer. Over the row numbers, its column is 0. */
  pointAt(event: MouseEvent): CellPosition;
  /** Outlines the cell that a dragged field would land in. */
  aimAt(point: CellPosition | undefined): void;
  dispose(): void;
}

/** Draws the sheet as it prints, with its grid and its headings, and the overlays on top. */
export function createSheetView(state: DesignerState, offered: () => readonly Edit[]): SheetView {
  let urls = new ImageUrls();
  const [picture, marks] = [part('picture'), part('marks')];
  const [range, active, aim] = [part('range'), part('active'), part('aim')];
  const paper = part('paper', picture, marks, range, active, aim);
  const [columns, rows] = [part('columns'), part('rows')];
  const board = part('board', part('corner'), columns, rows, paper);
  const root = part('sheet', board);
  Object.assign(root, {
    tabIndex: 0,
    role: 'application',
    ariaLabel: say(TOOLBAR_WORDS.sheetForScreenReaders),
  });
  board.ariaHidden = 'true';
  aim.hidden = true;

  let drawn: GridSheet | undefined;
  let marked: readonly Edit[] | undefined;
  let followed = state.selection;

  async function drawPicture(sheet: GridSheet): Promise<void> {
    const page = await drawSheet(sheet, shownArea(sheet));
    if (sheet !== drawn) return;
    urls.release();
    urls = new ImageUrls();
    picture.replaceChildren(drawPage(page, urls));
  }

  function drawBoard(sheet: GridSheet): void {
    const area = shownArea(sheet);
    const { width, height } = boxOf(sheet.grid, area);
    board.style.setProperty('--natural-width', `${width}pt`);
    paper.style.aspectRatio = `${width} / ${height}`;
    setChildren(columns, ...headings(sheet.grid.columns, area.right, columnLetters));
    setChildren(rows, ...headings(sheet.grid.rows, area.bottom, String));
    drawPicture(sheet).catch((error: unknown) => state.refuse(causeToShow(error)));
  }

  state.watch(() => {
    const { sheet, selection } = state;
    const isNew = sheet !== drawn;
    drawn = sheet;
    if (isNew) drawBoard(sheet);
    if (isNew || marked !== offered())
      setChildren(marks, ...drawOverlays(state, (marked = offered())));
    const area = selectedArea(sheet, selection);
    layOver(sheet, area, range);
    layOver(sheet, areaAt(sheet, selection.corner), active);
    highlight(columns, area.left, area.right);
    highlight(rows, area.top, area.bottom);
    if (selection !== followed) active.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    followed = selection;
  });

  return {
    element: root,
    pointAt({ clientX, clientY }) {
      const { sheet } = state;
      const area = shownArea(sheet);
      const { x, y, width } = paper.getBoundingClientRect();
      const scale = boxOf(sheet.grid, area).width / width;
      const indexAt = (axis: SheetAxis, pixels: number, last: number): number =>
        Math.min(last, axis.indexAt(Math.max(pixels * scale, 0.01)));
      const isOnHeading = clientX < rows.getBoundingClientRect().right;
      return {
        row: indexAt(sheet.grid.rows, clientY - y, area.bottom),
        column: isOnHeading ? 0 : indexAt(sheet.grid.columns, clientX - x, area.right),
      };
    },
    aimAt(point) {
      aim.hidden = !point;
      if (point) layOver(state.sheet, areaAt(state.sheet, point), aim);
    },
    dispose: () => urls.release(),
  };
}

function headings(axis: SheetAxis, last: number, name: (index: number) => string): HTMLElement[] {
  return axis.shown(1, last).map((index) => {
    const heading = element('span', {}, name(index));
    heading.style.flexGrow = String(axis.size(index));
    heading.dataset.index = String(index);
    return heading;
  });
}

function highlight(headings: HTMLElement, first: number, last: number): void {
  for (const heading of headings.querySelectorAll('span')) {
    const index = Number(heading.dataset.index);
    heading.toggleAttribute('data-selected', first <= index && index <= last);
  }
}
