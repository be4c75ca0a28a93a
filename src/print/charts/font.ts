import type { XmlElement } from '../../xlsx/xml/element.ts';
import { readStyle } from '../drawings/paragraphs.ts';
import type { Theme } from '../style/theme.ts';
import type { Span, TextStyle } from '../text/glyphs.ts';
import { clamp } from './settings.ts';

/** A chart sets figures and Latin letters in one font, and Japanese in another. */
export interface Font extends TextStyle {
  readonly latin: string;
}

const LARGEST_SIZE = 409;
const BY_SCRIPT = /([ -\u024F]+)/;

/** The font that a part's text properties make of the one round it. */
export function fontIn(owner: XmlElement | undefined, around: Font, theme: Theme): Font {
  return fontOfRun(owner?.child('txPr', 'p', 'pPr', 'defRPr'), around, theme);
}

export function fontOfRun(run: XmlElement | undefined, around: Font, theme: Theme): Font {
  if (!run) return around;
  const style = readStyle(run, around, 1, theme);
  const latin = run.child('latin')?.get('typeface');
  return {
    ...style,
    size: clamp(style.size, 1, LARGEST_SIZE),
    latin: latin && !latin.startsWith('+') ? latin : around.latin,
  };
}

export function spansOf(text: string, font: Font): Span[] {
  const latin = { ...font, font: font.latin };
  return text.split(BY_SCRIPT).map((piece, at) => ({ text: piece, style: at % 2 ? latin : font }));
}
