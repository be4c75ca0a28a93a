import { type FormattedValue, formatValue } from '../../calc/format/format-value.ts';
import { familyNamed } from '../../measure/fonts/families.ts';
import { widthOf } from '../../measure/text/characters.ts';
import { printedPadding, textMargins } from '../../measure/text/text-margins.ts';
import { CellError } from '../../xlsx/cell-value.ts';
import type { Cell } from '../../xlsx/sheet-rows.ts';
import { inset } from '../geometry.ts';
import type { Box } from '../page.ts';
import type { Grid } from '../sheet/grid.ts';
import { BLACK } from '../style/colour-maths.ts';
import type { Look } from '../style/look.ts';
import { readFont } from '../style/read-look.ts';
import { NEAR_FIT } from '../text/block.ts';
import type { Glyph, Span, TextStyle } from '../text/glyphs.ts';

/** Page Setup's "Cell errors as". */
const ERRORS_AS: Readonly<Record<string, string>> = { blank: '', dash: '--', NA: '#N/A' };

/** What a cell shows. */
export interface Content {
  readonly glyphs: readonly Glyph[];
  readonly style: TextStyle;
  readonly formatted: FormattedValue;
}

export function contentOf(grid: Grid, cell: Cell, look: Look): Content {
  const formatted = format(grid, cell, look);
  const style = formatted.color ? { ...look.text, colour: formatted.color.slice(1) } : look.text;
  const isRich = formatted.text === cell.value && cell.runs?.some((run) => run.properties);
  const spans = isRich ? richSpans(grid, cell, style) : [{ text: formatted.text, style }];
  let glyphs = grid.book.typeset(spans);
  for (const { at, character } of formatted.gaps ?? []) {
    const space = glyphs[at];
    const width = widthOf(grid.book.typeset([{ text: character, style }]));
    if (space?.written === ' ') glyphs[at] = { ...space, width };
  }
  const { wraps, rotation } = look.alignment;
  // Line feeds show only in a cell that wraps.
  if (!wraps && rotation !== 'stacked' && /[\r\n\u2028\u2029]/.test(formatted.text)) {
    glyphs = glyphs.filter(({ written }) => written !== '\n');
  }
  return { glyphs, style, formatted };
}

function format({ book, sheet, showsZeros }: Grid, { value }: Cell, look: Look): FormattedValue {
  if (typeof value === 'boolean' && look.checkBox) return { text: value ? '☑' : '☐' };
  if (typeof value === 'string' && look.numberFormat === 'General') return { text: value };
  // A format with a part of its own for zero shows it even so.
  if (value === 0 && !showsZeros && look.numberFormat.split(';').length < 3) return { text: '' };
  if (value instanceof CellError) {
    return { text: ERRORS_AS[sheet.root.child('pageSetup')?.get('errors') ?? ''] ?? value.text };
  }
  return formatValue(value, look.numberFormat, book.workbook.dateSystem);
}

function richSpans({ book }: Grid, cell: Cell, style: TextStyle): Span[] {
  const own = book.look(cell.style).text;
  // A colour from a condition or a number format covers the runs' own.
  const imposed = style.colour === own.colour ? {} : { colour: style.colour };
  const plain = { font: style.font, size: style.size, colour: BLACK };
  return (cell.runs ?? []).map(({ text, properties }) => ({
    text,
    style: properties ? { ...plain, ...readFont(properties, book.theme), ...imposed } : style,
  }));
}

/** The cell's box less its padding and indent. */
export function textBoxOf({ book, sizes }: Grid, box: Box, { alignment, text }: Look): Box {
  const padding = printedPadding({ name: text.font, size: text.size }, sizes.printer);
  const indenting = alignment.rotation === 0 ? alignment : { ...alignment, indent: 0 };
  const [left, right] = textMargins(box.width, indenting, book.workbook.styles.normalFont, padding);
  return inset(box, left, 0, right, 0);
}

/**
 * How far text is reduced rather than cut: as far as it may have fitted where its author saw it.
 * Excel itself cuts what fits on the screen, where a column prints narrower.
 */
export function smallestFit({ sizes }: Grid, { text }: Look): number {
  const explained = Math.min(1, sizes.across) - sizes.doubt;
  return familyNamed(text.font).isGuess ? Math.min(explained, NEAR_FIT) : explained;
}
