import { remember } from '../../util/once.ts';
import type { TextRun } from '../../xlsx/rich-text.ts';
import type { Font } from '../../xlsx/styles.ts';
import type { XmlElement } from '../../xlsx/xml/element.ts';
import { characterWidth } from '../fonts/character-widths.ts';
import { familyNamed } from '../fonts/families.ts';
import { lineHeight } from '../fonts/screen.ts';
import { charactersOf, type Measured } from './characters.ts';
import { wrap } from './wrap.ts';

/** Text in its cell's font, or runs in fonts of their own. */
export type CellText = string | readonly TextRun[];

type Ruler = (character: string) => Measured;

const rulers = new WeakMap<Font | XmlElement, Ruler>();

export function measureText(text: CellText, font: Font): Measured[] {
  const measured: Measured[] = [];
  for (const run of typeof text === 'string' ? [{ text, properties: undefined }] : text) {
    const ruler = remember(rulers, run.properties ?? font, () =>
      createRuler(fontOfRun(run.properties, font)),
    );
    for (const character of charactersOf(run.text)) measured.push(ruler(character));
  }
  return measured;
}

/** Of each line, when the text wraps at that many points. */
export function lineHeights(characters: readonly Measured[], width: number): number[] {
  const heights = wrap(characters, width).map(({ start, end }) => {
    let height = (characters[start] as Measured).lineHeight;
    for (let at = start + 1; at < end; at++)
      height = Math.max(height, (characters[at] as Measured).lineHeight);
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
  const known = new Map<string, Measured>();
  return (written) => {
    let measured = known.get(written);
    if (!measured) {
      const width = characterWidth(written, family, bold) * font.size;
      known.set(written, (measured = { written, width, lineHeight: height }));
    }
    return measured;
  };
}
