import {
  type IndexRange,
  type PageRange,
  type PrintedAxis,
  splitIntoPages,
} from '../../measure/pages/breaks.ts';
import { pageSetupOf } from '../../measure/pages/page-setup.ts';
import { printedAxesOf, type SheetGeometry } from '../../measure/pages/paginate.ts';
import { printAreasOf, printTitlesOf, withinUse } from '../../measure/pages/print-areas.ts';
import { AreaIndex } from '../../measure/sheet/area-index.ts';
import { SheetAxis } from '../../measure/sheet/axis.ts';
import { printedSizes } from '../../measure/sheet/printed-sizes.ts';
import { type Area, cellArea, LAST_COLUMN, LAST_ROW } from '../../xlsx/address.ts';
import type { Sheet } from '../../xlsx/sheet.ts';
import { type Cell, isFilled } from '../../xlsx/sheet-rows.ts';
import type { Styles } from '../../xlsx/styles.ts';
import { PIXELS_PER_POINT } from '../../xlsx/units.ts';
import { outputColumnWidth, outputRowHeight, type SheetCopy } from '../draft/draft.ts';
import { naturalHeight } from '../measure/row-heights.ts';
import { columnBreaks, fittedPages, fittedWidth } from './asked-breaks.ts';

/** One print area of a sheet that is laid out, as it falls on pages. */
export interface PrintedRows {
  /** This has the printer's sizes. The other fields are in the points that the file stores. */
  readonly geometry: SheetGeometry;
  readonly area: Area;
  readonly run: PrintedAxis;
  /** The height of a page, in the sheet's own points. */
  readonly room: number;
  readonly pages: readonly PageRange[];
  /** This scales a picture's stored size to the smallest size at which it may print. */
  readonly pictureScale: number;
}

interface PrintWishes {
  /** These rows are to be kept on one page. */
  readonly passes?: readonly IndexRange[];
  /** If this is true, Fit to Page sets the scale by the width alone. */
  readonly takesAnyPages?: boolean;
}

/**
 * Works out the pages from the sheet's present heights and breaks, at the scale that Page Setup
 * asks for. A break that is written into the file must hold wherever it is printed: on Windows, and
 * at the stored sizes, as other programs print. But no break is added to what fits on its author's
 * printer.
 */
export function printedRows(sheet: SheetCopy, wishes: PrintWishes = {}): PrintedRows[] {
  const { layout, plan, draft } = sheet;
  const sizes = printedSizes(draft.plan.workbook, plan.sheet);
  const columns = new SheetAxis((column) => {
    const source = layout.columns.source(column);
    return source ? sizes.columnWidth(source.row) : 0;
  }, LAST_COLUMN);
  const areas = printedAreas(sheet);
  const widest = Math.max(0, ...areas.map(({ left, right }) => columns.size(left, right)));
  const stored = storedGeometry(sheet, wishes, widest);
  const rows = new SheetAxis((row) => sizes.rowHeight(stored.rows.size(row)), LAST_ROW);
  const geometry = { ...stored, rows, columns, doubt: sizes.doubt };
  const { height } = stored.setup.body;
  return areas.map((area) => {
    const { down: run, scale } = printedAxesOf(stored, area);
    const printed = printedAxesOf(geometry, area);
    const room = Math.min(height / scale, height / printed.scale / sizes.down);
    const onPrinter = splitIntoPages(printed.down, height / printed.scale, Infinity);
    const fits = onPrinter.every(({ last }) => last === run.last || run.breaks.has(last));
    const pages = fits ? onPrinter : splitIntoPages(run, room, Infinity);
    const pictureScale = printed.scale * Math.min(sizes.across, sizes.down);
    return { geometry, area, run, room, pages, pictureScale };
  });
}

function storedGeometry(
  sheet: SheetCopy,
  { passes = [], takesAnyPages }: PrintWishes,
  printedWidth: number,
): SheetGeometry {
  const { layout, plan, content } = sheet;
  const rowHeight = (row: number): number => {
    const source = sheet.heights.has(row) ? undefined : layout.rows.source(row);
    return source ? naturalHeight(sheet, source.row) : outputRowHeight(sheet, row);
  };
  const merges = new AreaIndex<Area>();
  for (const merge of content.merges.filter(({ top, bottom }) => top < bottom)) {
    for (const { area } of layout.copies(merge)) merges.add(area, area);
  }
  const own = pageSetupOf(sheet.draft.plan.workbook, plan.sheet, printedWidth);
  const tall = takesAnyPages ? Infinity : fittedPages(sheet);
  const setup = {
    ...own,
    fit: own.fit && { wide: fittedWidth(sheet) ?? own.fit.wide, tall: tall ?? own.fit.tall },
    columnBreaks: new Set(columnBreaks(sheet).keys()),
    rowBreaks: new Set(sheet.breaks.map(({ row }) => row)),
  };
  const titles = printTitlesOf(sheet.draft.plan.workbook, tabOf(sheet));
  const [rows, columns] = (['rows', 'columns'] as const).map((axis) => {
    const own = titles[axis];
    const copy = own && layout[axis].firstCopy({ top: own.first, bottom: own.last });
    return copy && { first: copy.top, last: copy.bottom };
  });
  return {
    rows: new SheetAxis(rowHeight, LAST_ROW),
    columns: new SheetAxis(
      (column) => outputColumnWidth(sheet, column) / PIXELS_PER_POINT,
      LAST_COLUMN,
    ),
    merges,
    setup,
    titles: { rows, columns },
    passes,
    doubt: 0,
  };
}

function printedAreas(sheet: SheetCopy): Area[] {
  const { workbook } = sheet.draft.plan;
  const used = inkedArea(sheet.plan.sheet, workbook.styles, sheet.plan.markers);
  const areas = printAreasOf(workbook, tabOf(sheet))?.areas?.map((area) => withinUse(area, used));
  return (areas ?? [used]).flatMap((area) => {
    const placed = sheet.layout.place(area);
    return placed ? { ...placed, bottom: sheet.layout.rows.added.endOf(placed.bottom) } : [];
  });
}

function tabOf({ draft, plan }: SheetCopy): number {
  return draft.plan.workbook.tabs.indexOf(plan.sheet.tab);
}

const inkedAreas = new WeakMap<Sheet, Area>();

/** Gives the area from A1 to the template's last cell that may put ink on paper. */
function inkedArea(sheet: Sheet, styles: Styles, markers: ReadonlySet<Cell>): Area {
  const known = inkedAreas.get(sheet);
  if (known) return known;
  const hasInk = (cell: Cell): boolean => {
    if (isFilled(cell)) return !markers.has(cell);
    const { fill, border } = styles.format(cell.style);
    const isShaded = (fill?.child('patternFill')?.get('patternType') ?? 'none') !== 'none';
    return (
      isShaded || !!border?.children().some((side) => (side.get('style') ?? 'none') !== 'none')
    );
  };
  const merges = new Map(sheet.merges.map((merge) => [`${merge.top} ${merge.left}`, merge]));
  const area = { top: 1, left: 1, bottom: 1, right: 1 };
  for (const { number, cells } of sheet.rows.values()) {
    for (const { column } of cells.filter(hasInk)) {
      const { bottom, right } = merges.get(`${number} ${column}`) ?? cellArea(number, column);
      area.bottom = Math.max(area.bottom, bottom);
      area.right = Math.max(area.right, right);
    }
  }
  inkedAreas.set(sheet, area);
  return area;
}
