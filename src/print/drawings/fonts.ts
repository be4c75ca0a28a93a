import type { XmlElement } from '../../xml/element.ts';
import type { Theme } from '../style/theme.ts';
import type { StyledText, TextStyle } from '../text/glyphs.ts';
import { fillOf } from './paint.ts';

/** Shapes and charts set figures and Latin letters in one font, and Japanese in another. */
export interface DrawingFont extends TextStyle {
  readonly latin: string;
}

const BY_SCRIPT = /([ -\u024F]+)/;

/**
 * Returns the theme's fonts for headings (`major`) or for body text. `usual` replaces one that the
 * theme lacks.
 */
export function themeFonts(
  scheme: XmlElement | undefined,
  kind: string | undefined,
  usual: string,
): Pick<DrawingFont, 'font' | 'latin'> {
  const fonts = scheme?.child(kind === 'major' ? 'majorFont' : 'minorFont');
  const japanese = fonts?.children('font').find((font) => font.get('script') === 'Jpan');
  return {
    font: fonts?.child('ea')?.get('typeface') || japanese?.get('typeface') || usual,
    latin: fonts?.child('latin')?.get('typeface') || usual,
  };
}

/** `plain` supplies whatever the run does not set. */
export function readDrawingFont(
  run: XmlElement | undefined,
  plain: DrawingFont,
  scale: number,
  theme: Theme,
): DrawingFont {
  const fill = fillOf(run, theme);
  const named = (script: 'ea' | 'latin', usual: string): string => {
    const name = run?.child(script)?.get('typeface') || usual;
    if (!name.startsWith('+')) return name;
    const fonts = themeFonts(theme.fonts, name.startsWith('+mj') ? 'major' : 'minor', usual);
    return name.endsWith('-lt') ? fonts.latin : fonts.font;
  };
  const latin = named('latin', plain.latin);
  // Programs other than Excel set only the Latin font, even when they mean a Japanese one.
  const own = run?.child('latin')?.get('typeface') === latin ? latin : plain.font;
  const underline = run?.get('u') ?? 'none';
  const raised = run?.number('baseline') ?? 0;
  return {
    font: named('ea', own),
    latin,
    size: ((run?.number('sz') ?? 0) / 100 || plain.size) * scale,
    colour: fill && fill !== 'none' ? fill.colour : plain.colour,
    bold: run?.get('b') ? run.flag('b') : plain.bold,
    italic: run?.get('i') ? run.flag('i') : plain.italic,
    strike: (run?.get('strike') ?? 'noStrike') !== 'noStrike',
    underline: underline === 'none' ? undefined : underline === 'dbl' ? 'double' : 'single',
    script: raised === 0 ? undefined : raised > 0 ? 'superscript' : 'subscript',
  };
}

export function spansOf(text: string, font: DrawingFont): StyledText[] {
  const latin = { ...font, font: font.latin };
  return text.split(BY_SCRIPT).map((piece, at) => ({ text: piece, style: at % 2 ? latin : font }));
}
