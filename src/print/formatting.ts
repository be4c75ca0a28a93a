import type { PrinterMetrics } from '../measure/fonts/devices.ts';
import { printerOf } from '../measure/sheet/printed-sizes.ts';
import type { Styles } from '../xlsx/styles.ts';
import type { Workbook } from '../xlsx/workbook.ts';
import { loadFonts } from './fonts/load-fonts.ts';
import type { PrintOptions } from './page.ts';
import type { Look } from './style/look.ts';
import { lookReader } from './style/read-look.ts';
import { readTheme, type Theme, themePartOf } from './style/theme.ts';
import { createTypesetter, type Typesetter } from './text/glyphs.ts';

/**
 * Holds all that follows from a workbook's styles, its theme and the fonts. It holds no cell's
 * value.
 */
export interface Formatting {
  readonly theme: Theme;
  readonly typeset: Typesetter;
  look(style: number): Look;
}

type FontFiles = Pick<PrintOptions, 'font' | 'shippedFonts'>;

/** Once the typesetter holds this many glyphs, the next file starts with a new one. */
const MOST_GLYPHS_SHARED = 30_000;

/** The files of a batch share their template's styles, and each entry is freed with those. */
const lastMade = new WeakMap<Styles, { sources: readonly unknown[]; formatting: Formatting }>();

export async function formattingOf(workbook: Workbook, files: FontFiles): Promise<Formatting> {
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
