import { remember } from '../../util/once.ts';
import type { TextRun } from '../../xlsx/rich-text.ts';
import type { CellFormat, Font } from '../../xlsx/styles.ts';
import type { XmlElement } from '../../xml/element.ts';
import { characterWidth } from '../fonts/character-widths.ts';
import { lineHeight, WINDOWS } from '../fonts/devices.ts';
import { familyNamed } from '../fonts/families.ts';
import { charactersOf, type MeasuredCharacter } from './characters.ts';
import { textWidths } from './text-margins.ts';
import { wrap } from './wrap.ts';

/** Text in its cell's font, or runs in fonts of their own. */
export type CellText = string | readonly TextRun[];

type Ruler = (character: string) => MeasuredCharacter;

const rulers = new WeakMap<Font | XmlElement, Ruler>();

export function measureText(text: CellText, font: Font): MeasuredCharacter[] {
  const measured: MeasuredCharacter[] = [];
  for (const run of typeof text === 'string' ? [{ text, properties: undefined }] : text) {
    const ruler = remember(rulers, run.properties ?? font, () =>
      createRuler(fontOfRun(run.properties, font)),
    );
    for (const character of charactersOf(run.text)) measured.push(ruler(character));
  }
  return measured;
}

/** Returns the height of each line, when the text wraps at `width` points. */
export function lineHeights(characters: readonly MeasuredCharacter[], width: number): number[] {
  const heights = wrap(characters, width).map(({ start, end }) => {
    let height = (characters[start] as MeasuredCharacter).lineHeight;
    for (let at = start + 1; at < end; at++)
      height = Math.max(height, (characters[at] as MeasuredCharacter).lineHeight);
    return height;
  });
  const final = characters.at(-1);
  return final?.written === '\n' ? [...heights, final.lineHeight] : heights;
}

function fontOfRun(element: XmlElement | undefined, font: Font): Font {
  if (!element) return font;
  const name = element.child('rFont')?.get('val') ?? font.name;
  return { name, size: element.child('sz')?.number('val') ?? font.size, element };
}

/** One object serves every use of a character in a font. */
function createRuler(font: Font): Ruler {
  const family = familyNamed(font.name);
  const bold = font.element?.child('b')?.flag('val', true) ?? false;
  const height = lineHeight(font);
  const known = new Map<string, MeasuredCharacter>();
  return (written) => {
    let measured = known.get(written);
    if (!measured) {
      const width = characterWidth(written, family, bold) * font.size;
      known.set(written, (measured = { written, width, lineHeight: height }));
    }
    return measured;
  };
}

/**
 * Excel never fits a row again once its height is stored, and a spare line is better than a clipped
 * one. Hinting makes letters wider on some screens, and printers differ a little.
 */
const USABLE = { screen: 0.92, print: 0.98 };
const SPARE_POINTS = 2;

/**
 * Returns the height to store for wrapped text in a box of `boxWidth` pixels, so that all of it
 * shows on the screen and in print. Returns 0 if one line holds it.
 */
export function wrappedHeight(
  text: CellText,
  format: CellFormat,
  boxWidth: number,
  normalFont: Font,
): number {
  if (format.alignment?.number('textRotation') || boxWidth === 0) return 0;
  const { screen, print } = textWidths(boxWidth, format, normalFont);
  const width = Math.min(screen * USABLE.screen, print * USABLE.print);
  const isShort = typeof text === 'string' && text.length * format.font.size <= width;
  if (isShort && !/[\r\n]/.test(text)) return 0;
  const lines = lineHeights(measureText(text, format.font), width);
  const [first = 0, ...others] = lines;
  if (others.length === 0) return first > lineHeight(format.font) ? first : 0;
  // In print, rows shrink as a line of the Normal font does. The cell's own font may shrink less.
  const growth = Math.max(1, printedShare(format.font) / printedShare(normalFont));
  return lines.reduce((sum, height) => sum + height) * growth + SPARE_POINTS;
}

function printedShare(font: Font): number {
  return WINDOWS.lineHeight(font) / lineHeight(font);
}
