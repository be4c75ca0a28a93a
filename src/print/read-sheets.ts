import { tooMuchToPrint } from '../messages/print.ts';
import type { Pacer } from '../pacing/pacer.ts';
import { Refusal } from '../problems/errors.ts';
import { BoundedCache, detached } from '../util/bounded-cache.ts';
import { remember } from '../util/once.ts';
import { RowMap } from '../xlsx/row-map.ts';
import { readSheet, readSheetXml, type Sheet } from '../xlsx/sheet.ts';
import type { Row } from '../xlsx/sheet-rows.ts';
import type { Tab, Workbook } from '../xlsx/workbook.ts';
import { MOST_SHEET_MEGABYTES } from './limits.ts';

/**
 * Reads all the sheets in tab order. `isOwn` says that the workbook was just filled from a
 * template.
 */
export async function readPrintedSheets(
  workbook: Workbook,
  isOwn: boolean,
  pacer: Pacer,
): Promise<Sheet[]> {
  const sizeOf = (tab: Tab): number => workbook.package.bytes(tab.path).length;
  const total = workbook.tabs.reduce((sum, tab) => sum + sizeOf(tab), 0);
  if (total > MOST_SHEET_MEGABYTES * 2 ** 20)
    throw new Refusal(tooMuchToPrint(MOST_SHEET_MEGABYTES));
  const sheets: Sheet[] = [];
  let done = 0;
  for (const tab of workbook.tabs) {
    // The reader does not say how far it is, so progress closes in on the sheet's end.
    let steps = 0;
    const checkpoint = (): Promise<void> =>
      pacer.checkpoint((done + sizeOf(tab) * (1 - 0.99 ** ++steps)) / total);
    const form = isOwn && sizeOf(tab) <= LARGEST_FORM ? await readForm(workbook, tab) : undefined;
    if (form) await checkpoint();
    sheets.push(form ?? (await readSheet(workbook, tab, checkpoint)));
    done += sizeOf(tab);
  }
  return sheets;
}

/** This is in bytes of XML. A longer sheet is a list, whose rows seldom appear in another file. */
const LARGEST_FORM = 64 * 1024;
/** Each template remembers this many characters of XML. */
const MOST_REMEMBERED = 256 * 1024;

/** Holds what was read from earlier files. The key is the whole XML that it was read from. */
interface KnownXml {
  readonly rows: BoundedCache<string, Row>;
  /** A frame is a sheet without its rows. */
  readonly frames: BoundedCache<string, Sheet>;
}

/**
 * A row means the same wherever the shared strings are the same, as they are in a template's files.
 */
const knownByStrings = new WeakMap<Workbook['sharedStrings'], KnownXml>();

const encoder = new TextEncoder();
const decoder = new TextDecoder();
const [ROWS_START, ROWS_END] = ['<sheetData>', '</sheetData>'];

/**
 * Most rows of a form are the same in every file of a batch, so only the others are parsed. This
 * relies on how we write sheets: in UTF-8, each row in order and with its number, and with no
 * comments. Returns undefined for a sheet that has no rows, a prefix on its tags, or a shared
 * formula.
 */
async function readForm(workbook: Workbook, tab: Tab): Promise<Sheet | undefined> {
  const text = decoder.decode(workbook.package.bytes(tab.path));
  const [start, end] = [text.indexOf(`${ROWS_START}<row `), text.indexOf(ROWS_END)];
  if (start < 0 || text.includes(' t="shared"')) return undefined;
  const known = remember(knownByStrings, workbook.sharedStrings, () => ({
    rows: new BoundedCache<string, Row>(MOST_REMEMBERED),
    frames: new BoundedCache<string, Sheet>(MOST_REMEMBERED),
  }));
  const read = (xml: string): Promise<Sheet> => readSheetXml(workbook, tab, encoder.encode(xml));

  const frameXml = text.slice(0, start + ROWS_START.length) + text.slice(end);
  let frame = known.frames.get(frameXml);
  if (!frame) known.frames.set(detached(frameXml), (frame = await read(frameXml)), frameXml.length);

  const rowXmls = text.slice(start + ROWS_START.length, end).split(/(?=<row )/);
  const found = rowXmls.map((xml) => known.rows.get(xml));
  const newXmls = rowXmls.filter((_, index) => !found[index]);
  const newRows = [...(await read(ROWS_START + newXmls.join('') + ROWS_END)).rows.values()];
  if (newRows.length !== newXmls.length) return undefined;
  newXmls.forEach((xml, index) => known.rows.set(detached(xml), newRows[index] as Row, xml.length));
  let next = 0;
  return { ...frame, tab, rows: new RowMap(found.map((row) => row ?? (newRows[next++] as Row))) };
}
