import { type FormattedValue, formatValue } from '../../calc/format/format-value.ts';
import { familyNamed } from '../../measure/fonts/families.ts';
import { textWidthOf } from '../../measure/text/characters.ts';
import { printedPadding, textMargins } from '../../measure/text/text-margins.ts';
import { CellError } from '../../xlsx/cell-value.ts';
import type { Cell } from '../../xlsx/sheet-rows.ts';
import { inset } from '../geometry.ts';
import type { Box } from '../page.ts';
import type { SheetGrid } from '../sheet/grid.ts';
import { BLACK } from '../style/colour-maths.ts';
import type { Look } from '../style/look.ts';
import { readCellFont } from '../style/read-look.ts';
import { NEAR_FIT } from '../text/block.ts';
import type { Glyph, StyledText, TextStyle, Typesetter } from '../text/glyphs.ts';

/** These are the choices of "Cell errors as" in Page Setup. */
const ERRORS_AS: Readonly<Record<string, string>> = { blank: '', dash: '--', NA: '#N/A' };

/** What a cell shows. */
interface CellContent {
  readonly glyphs: readonly Glyph[];
  readonly style: TextStyle;
  readonly formatted: FormattedValue;
}

export function contentOf(grid: SheetGrid, cell: Cell, look: Look): CellContent {
  const formatted = format(grid, cell, look);
  const style = formatted.color ? { ...look.text, colour: formatted.color.slice(1) } : look.text;
  const isRich = formatted.text === cell.value && cell.runs?.some((run) => run.properties);
  const spans = isRich ? richSpans(grid, cell, style) : [{ text: formatted.text, style }];
  let glyphs = grid.book.typeset(spans);
  for (const { at, character } of formatted.gaps ?? []) {
    const space = glyphs[at];
    const width = textWidthOf(grid.book.typeset([{ text: character, style }]));
    if (space?.written === ' ') glyphs[at] = { ...space, width };
  }
  const { wraps, rotation } = look.alignment;
  // Line feeds show only in a cell that wraps.
  if (!wraps && rotation !== 'stacked' && /[\r\n\u2028\u2029]/.test(formatted.text)) {
    glyphs = glyphs.filter(({ written }) => written !== '\n');
  }
  return { glyphs, style, formatted };
}

function format(
  { book, sheet, showsZeros }: SheetGrid,
  { value }: Cell,
  look: Look,
): FormattedValue {
  if (typeof value === 'boolean' && look.checkBox) return { text: value ? '☑' : '☐' };
  if (typeof value === 'string' && look.numberFormat === 'General') return { text: value };
  // A number format with its own section for zero still shows it.
  if (value === 0 && !showsZeros && look.numberFormat.split(';').length < 3) return { text: '' };
  if (value instanceof CellError) {
    return { text: ERRORS_AS[sheet.root.child('pageSetup')?.get('errors') ?? ''] ?? value.text };
  }
  return formatValue(value, look.numberFormat, book.workbook.dateSystem);
}

function richSpans({ book }: SheetGrid, cell: Cell, style: TextStyle): StyledText[] {
  const own = book.look(cell.style).text;
  // A colour from a condition or a number format covers the runs' own.
  const imposed = style.colour === own.colour ? {} : { colour: style.colour };
  const plain = { font: style.font, size: style.size, colour: BLACK };
  return (cell.runs ?? []).map(({ text, properties }) => ({
    text,
    style: properties ? { ...plain, ...readCellFont(properties, book.theme), ...imposed } : style,
  }));
}

/** Returns the cell's box without its padding and indent. */
export function textBoxOf({ book, sizes }: SheetGrid, box: Box, { alignment, text }: Look): Box {
  const padding = printedPadding({ name: text.font, size: text.size }, sizes.printer);
  const indenting = alignment.rotation === 0 ? alignment : { ...alignment, indent: 0 };
  const [left, right] = textMargins(box.width, indenting, book.workbook.styles.normalFont, padding);
  return inset(box, left, 0, right, 0);
}

/**
 * Returns how far text may be reduced before it is cut. A column can print narrower than it looks,
 * so this allows for all text that may have fitted on its author's screen.
 */
export function smallestFit({ sizes }: SheetGrid, { text }: Look): number {
  const explained = Math.min(1, sizes.across) - sizes.doubt;
  return familyNamed(text.font).isGuess ? Math.min(explained, NEAR_FIT) : explained;
}

/**
 * Where Excel would show ###, a small number is more useful on paper. It is reduced down to this
 * share of its size.
 */
const SMALLEST_NUMBER = 0.5;

const MOST_COPIES = 1000;

/**
 * Returns a number's glyphs for that width, or undefined if it cannot be shown. A number is never
 * cut off.
 */
export function fitNumber(
  value: number,
  content: CellContent,
  look: Look,
  width: number,
  typeset: Typesetter,
): readonly Glyph[] | undefined {
  if (content.formatted.overflows) return undefined;
  let { glyphs } = content;
  if (look.alignment.shrinks || textWidthOf(glyphs) <= width) return glyphs;
  // The General format gives up decimals to fit.
  const decimals = look.numberFormat === 'General' && /^-?\d+\.(\d+)$/.exec(content.formatted.text);
  for (let places = (decimals ? (decimals[1]?.length ?? 0) : 0) - 1; places > 0; places--) {
    const rounded = Number(value.toFixed(places));
    if (rounded === 0) break;
    glyphs = typeset([{ text: String(rounded), style: content.style }]);
    if (textWidthOf(glyphs) <= width) break;
  }
  return textWidthOf(glyphs) * SMALLEST_NUMBER <= width ? glyphs : undefined;
}

/** Returns as many copies as fit, and at least `least`. */
export function repeated(glyphs: readonly Glyph[], width: number, least: number): Glyph[] {
  const each = textWidthOf(glyphs);
  const copies = Math.max(least, each > 0 ? Math.min(MOST_COPIES, Math.floor(width / each)) : 0);
  return Array.from({ length: copies }, () => glyphs).flat();
}

/**
 * Puts in what `*` repeats in a number format, as accounting formats do between ¥ and the amount.
 */
export function padded(
  glyphs: readonly Glyph[],
  content: CellContent,
  width: number,
  typeset: Typesetter,
): readonly Glyph[] {
  const { fill } = content.formatted;
  const room = width - textWidthOf(glyphs);
  if (!fill || room <= 0) return glyphs;
  const unit = typeset([{ text: fill.character, style: content.style }]);
  // Spaces become one wide space, so that both ends touch the cell's edges exactly.
  const padding =
    fill.character === ' '
      ? unit.map((space) => ({ ...space, width: room }))
      : repeated(unit, room, 0);
  return [...glyphs.slice(0, fill.at), ...padding, ...glyphs.slice(fill.at)];
}
