import { damagedPart } from '../messages/xlsx.ts';
import type { Checkpoint } from '../pacing/pacer.ts';
import { workOnSheet } from '../platform/memory.ts';
import { Refusal } from '../problems/errors.ts';
import { XmlElement } from '../xml/element.ts';
import { streamXml } from '../xml/parse-xml.ts';
import { type Area, LAST_COLUMN, parseArea } from './address.ts';
import { readingPlainRows } from './plain-rows.ts';
import { type Row, RowReader } from './sheet-rows.ts';
import { NO_PART, type Tab, type Workbook } from './workbook.ts';

export interface Sheet {
  readonly tab: Tab;
  /** This is all of the part but its rows, so `sheetData` is empty. */
  readonly root: XmlElement;
  /** The rows are in order, by their number. */
  readonly rows: ReadonlyMap<number, Row>;
  readonly merges: readonly Area[];
}

/** The order that the schema fixes for the children of `worksheet`. */
export const SHEET_ORDER: readonly string[] = `sheetPr dimension sheetViews sheetFormatPr cols
  sheetData sheetCalcPr sheetProtection protectedRanges scenarios autoFilter sortState
  dataConsolidate customSheetViews mergeCells phoneticPr conditionalFormatting dataValidations
  hyperlinks printOptions pageMargins pageSetup headerFooter rowBreaks colBreaks customProperties
  cellWatches ignoredErrors smartTags drawing legacyDrawing legacyDrawingHF drawingHF picture
  oleObjects controls webPublishItems tableParts extLst`.split(/\s+/);

/**
 * A row may hold a cell for each column, with room for white space and for cells that are written
 * twice.
 */
const MOST_IN_A_ROW = 8 * LAST_COLUMN;

export async function readSheet(
  workbook: Workbook,
  tab: Tab,
  checkpoint?: Checkpoint,
): Promise<Sheet> {
  if (tab.kind === NO_PART)
    return { tab, root: new XmlElement(NO_PART), rows: new Map(), merges: [] };
  return readSheetXml(workbook, tab, workbook.package.bytes(tab.path), checkpoint);
}

/** Reads these bytes in the place of the tab's own part. */
export async function readSheetXml(
  workbook: Workbook,
  tab: Tab,
  bytes: Uint8Array,
  checkpoint?: Checkpoint,
): Promise<Sheet> {
  const reader = new RowReader(workbook, tab.path);
  const takeRow = (element: XmlElement, parent: XmlElement): boolean => {
    if (parent.nodes.length > MOST_IN_A_ROW && parent.localName === 'row')
      throw new Refusal(damagedPart(tab.path));
    if (parent.localName !== 'sheetData') return false;
    if (element.localName === 'row') reader.add(element);
    // White space between the rows would pile up.
    parent.nodes = [];
    return true;
  };
  const root = await workOnSheet(tab.name, () =>
    streamXml(bytes, tab.path, takeRow, checkpoint, readingPlainRows(reader)),
  );
  const merges = root.child('mergeCells')?.children() ?? [];
  return {
    tab,
    root,
    rows: await workOnSheet(tab.name, () => reader.finish()),
    merges: merges.flatMap((merge) => parseArea(merge.get('ref')) ?? []),
  };
}

/** A cell that the file leaves out has its row's style, or else its column's. */
export function styleOfMissingCell({ root }: Sheet, row: XmlElement, column: number): number {
  if (row.flag('customFormat')) return row.number('s') ?? 0;
  const range = root
    .children('cols')
    .flatMap((list) => list.children('col'))
    .find((each) => (each.number('min') ?? 0) <= column && column <= (each.number('max') ?? 0));
  return range?.number('style') ?? 0;
}
