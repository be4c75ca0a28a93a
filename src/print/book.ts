import type { CalcWorkbook } from '../calc/workbook.ts';
import type { Moment } from '../data/moment.ts';
import { DEFAULT_TIME_ZONE, momentAt } from '../data/time-zone.ts';
import type { Pacer } from '../pacing/pacer.ts';
import { Refusal } from '../problems/errors.ts';
import { Package } from '../xlsx/package/package.ts';
import { toSerial } from '../xlsx/serial.ts';
import { readSheet, type Sheet } from '../xlsx/sheet.ts';
import { openWorkbook, readWorkbook, type Tab, type Workbook } from '../xlsx/workbook.ts';
import { tooMuchToPrint } from './causes.ts';
import { calcView } from './conditional/calc-view.ts';
import { type Formatting, formattingOf } from './formatting.ts';
import { MOST_SHEET_MEGABYTES } from './limits.ts';
import { Notices } from './notices.ts';
import type { PrintOptions } from './page.ts';

/** What every sheet of one printout shares. */
export interface Book extends Formatting {
  readonly workbook: Workbook;
  /** In tab order, hidden ones too: a condition may read them. */
  readonly sheets: readonly Sheet[];
  readonly calc: CalcWorkbook;
  readonly notices: Notices;
  readonly now: Moment;
  readonly fileName: string;
}

export async function openBook(
  xlsx: Uint8Array | Package,
  options: PrintOptions,
  pacer: Pacer,
): Promise<Book> {
  const workbook =
    xlsx instanceof Package
      ? readWorkbook(await xlsx.reopen())
      : await openWorkbook(xlsx, 'output');
  const formatting = await formattingOf(workbook, options);
  const sheets = await readSheets(workbook, pacer);
  const now = momentAt(options.now.getTime(), options.timeZone ?? DEFAULT_TIME_ZONE);
  return {
    ...formatting,
    workbook,
    sheets,
    calc: calcView(workbook, sheets, toSerial(now.ms, workbook.dateSystem)),
    notices: new Notices(),
    now,
    fileName: options.fileName ?? '',
  };
}

async function readSheets(workbook: Workbook, pacer: Pacer): Promise<Sheet[]> {
  const sizeOf = (tab: Tab): number => workbook.package.bytes(tab.path).length;
  const total = workbook.tabs.reduce((sum, tab) => sum + sizeOf(tab), 0);
  if (total > MOST_SHEET_MEGABYTES * 2 ** 20)
    throw new Refusal(tooMuchToPrint(MOST_SHEET_MEGABYTES));
  const sheets: Sheet[] = [];
  let done = 0;
  for (const tab of workbook.tabs) {
    // The reader does not say how far it is, so progress closes in on the sheet's end.
    let steps = 0;
    const within = (): number => sizeOf(tab) * (1 - 0.99 ** ++steps);
    sheets.push(await readSheet(workbook, tab, () => pacer.checkpoint((done + within()) / total)));
    done += sizeOf(tab);
  }
  return sheets;
}
