import type { CalcWorkbook } from '../calc/workbook.ts';
import type { Moment } from '../data/moment.ts';
import { DEFAULT_TIME_ZONE, momentAt } from '../data/time-zone.ts';
import type { Pacer } from '../pacing/pacer.ts';
import { Package } from '../xlsx/package/package.ts';
import { toSerial } from '../xlsx/serial.ts';
import type { Sheet } from '../xlsx/sheet.ts';
import { openWorkbook, readWorkbook, type Workbook } from '../xlsx/workbook.ts';
import { calcView } from './conditional/calc-view.ts';
import { type Formatting, formattingOf } from './formatting.ts';
import { Notices } from './notices.ts';
import type { PrintOptions } from './page.ts';
import { readSheets } from './read-sheets.ts';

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
  const sheets = await readSheets(workbook, xlsx instanceof Package, pacer);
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
