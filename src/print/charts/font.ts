import type { XmlElement } from '../../xlsx/xml/element.ts';
import { type Font, readFont } from '../drawings/fonts.ts';
import type { Theme } from '../style/theme.ts';
import { clamp } from './settings.ts';

const LARGEST_SIZE = 409;

/** The font that a part's text properties make of the one round it. */
export function fontIn(owner: XmlElement | undefined, around: Font, theme: Theme): Font {
  return fontOfRun(owner?.child('txPr', 'p', 'pPr', 'defRPr'), around, theme);
}

export function fontOfRun(run: XmlElement | undefined, around: Font, theme: Theme): Font {
  if (!run) return around;
  const font = readFont(run, around, 1, theme);
  return { ...font, size: clamp(font.size, 1, LARGEST_SIZE) };
}
