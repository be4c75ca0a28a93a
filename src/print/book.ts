import type { CalcSheet, CalcWorkbook } from '../calc/workbook.ts';
import type { Moment } from '../data/moment.ts';
import { DEFAULT_TIME_ZONE, momentAt } from '../data/time-zone.ts';
import type { PrinterMetrics } from '../measure/fonts/devices.ts';
import { printerOf } from '../measure/sheet/printed-sizes.ts';
import type { Pacer } from '../pacing/pacer.ts';
import { parseFormula } from '../xlsx/formula.ts';
import { isJapanese } from '../xlsx/language.ts';
import { Package } from '../xlsx/package/package.ts';
import { toSerial } from '../xlsx/serial.ts';
import type { Sheet } from '../xlsx/sheet.ts';
import type { Styles } from '../xlsx/styles.ts';
import { openWorkbook, readWorkbook, type Workbook } from '../xlsx/workbook.ts';
import { loadFonts } from './fonts/choose-glyph.ts';
import { Notices } from './notices.ts';
import type { PrintOptions } from './page.ts';
import { readPrintedSheets } from './read-sheets.ts';
import { readTables, storedCellAt } from './stored-cells.ts';
import type { Look } from './style/look.ts';
import { lookReader } from './style/read-look.ts';
import { readTheme, type Theme, themePartOf } from './style/theme.ts';
import { createTypesetter, type Typesetter } from './text/glyphs.ts';

/** Holds what all the sheets of one printout share. */
export interface PrintedBook extends Formatting {
  readonly workbook: Workbook;
  /**
   * These are in tab order. Hidden sheets are included, since a conditional format may read them.
   */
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
): Promise<PrintedBook> {
  const workbook =
    xlsx instanceof Package
      ? readWorkbook(await xlsx.reopen())
      : await openWorkbook(xlsx, 'output');
  const formatting = await formattingOf(workbook, options);
  const sheets = await readPrintedSheets(workbook, xlsx instanceof Package, pacer);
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

/**
 * Shows the finished workbook to the calculator, with each formula's stored result as a constant.
 */
function calcView(workbook: Workbook, sheets: readonly Sheet[], now: number): CalcWorkbook {
  const views = sheets.map((sheet) => sheetView(workbook, sheet));
  return {
    sheets: views,
    dateSystem: workbook.dateSystem,
    isJapanese: isJapanese(workbook, sheets),
    now,
    definedName(name, from) {
      const named = workbook.names.filter((each) => each.name.toLowerCase() === name.toLowerCase());
      const found =
        named.find(({ tab }) => tab !== undefined && views[tab] === from) ??
        named.find(({ tab }) => tab === undefined);
      return found && parseFormula(found.formula);
    },
  };
}

function sheetView(workbook: Workbook, sheet: Sheet): CalcSheet {
  let [rowCount, columnCount] = [0, 0];
  for (const { number, cells } of sheet.rows.values()) {
    rowCount = number;
    columnCount = Math.max(columnCount, cells.at(-1)?.column ?? 0);
  }
  return {
    name: sheet.tab.name,
    rowCount,
    columnCount,
    tables: readTables(workbook, sheet),
    valueAt: (row, column) => storedCellAt(sheet, row, column)?.value ?? null,
    formulas: () => [],
    rowState: (row) => (sheet.rows.get(row)?.element.flag('hidden') ? 'hidden' : 'shown'),
    hasChanged: () => false,
  };
}

/**
 * Holds all that follows from a workbook's styles, its theme and the fonts. It holds no cell's
 * value.
 */
interface Formatting {
  readonly theme: Theme;
  readonly typeset: Typesetter;
  look(style: number): Look;
}

type FontFiles = Pick<PrintOptions, 'font' | 'shippedFonts'>;

/** Once the typesetter holds this many glyphs, the next file starts with a new one. */
const MOST_GLYPHS_SHARED = 30_000;

/** The files of a batch share their template's styles, and each entry is freed with those. */
const lastMade = new WeakMap<Styles, { sources: readonly unknown[]; formatting: Formatting }>();

async function formattingOf(workbook: Workbook, files: FontFiles): Promise<Formatting> {
  const printer = printerOf(workbook);
  const sources = [themePartOf(workbook), printer, files.font, files.shippedFonts];
  const last = lastMade.get(workbook.styles);
  if (last?.sources.every((source, index) => source === sources[index])) return last.formatting;
  const formatting = await readFormatting(workbook, printer, files);
  lastMade.set(workbook.styles, { sources, formatting });
  return formatting;
}

async function readFormatting(
  workbook: Workbook,
  printer: PrinterMetrics,
  { font, shippedFonts }: FontFiles,
): Promise<Formatting> {
  const theme = readTheme(workbook);
  let glyphs = 0;
  const typeset = createTypesetter(await loadFonts(font, shippedFonts), printer, () => {
    if (++glyphs === MOST_GLYPHS_SHARED) lastMade.delete(workbook.styles);
  });
  return { theme, typeset, look: lookReader(workbook.styles, theme) };
}
