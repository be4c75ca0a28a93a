import { halfWidthForms } from '../../util/character-width.ts';
import { remember } from '../../util/once.ts';
import type { Cell } from '../../xlsx/sheet-rows.ts';
import type { XmlElement } from '../../xml/element.ts';
import { decodeString } from '../../xml/escape.ts';
import type { PrintedBook } from '../book.ts';
import type { Look } from '../style/look.ts';
import { readCellFont } from '../style/read-look.ts';
import type { Glyph } from '../text/glyphs.ts';

/** The readings that a cell shows above its text. */
export interface PhoneticGuides {
  readonly size: number;
  readonly alignment: string;
  /** `start` and `end` count UTF-16 units of the cell's text. */
  readonly runs: readonly { start: number; end: number; glyphs: readonly Glyph[] }[];
}

const USUAL_SIZE = 6;
const KATAKANA_OFFSET = 0x60;
const HALF_WIDTH_VOICING: Readonly<Record<string, string>> = { '\u3099': 'ﾞ', '\u309a': 'ﾟ' };
const sharedItems = new WeakMap<XmlElement, XmlElement[]>();

/** Returns undefined unless the cell has readings, and is set to show them. */
export function phoneticGuidesOf(
  book: PrintedBook,
  { element }: Cell,
  look: Look,
): PhoneticGuides | undefined {
  if (!element?.flag('ph')) return undefined;
  const { package: parts, path, styles } = book.workbook;
  let item = element.child('is');
  const [shared] = parts.related(path, 'sharedStrings');
  if (shared && element.get('t') === 's') {
    const root = parts.xml(shared);
    item = remember(sharedItems, root, () => root.children('si'))[Number(element.child('v')?.text)];
  }
  const settings = item?.child('phoneticPr');
  const font = styles.root?.child('fonts')?.children()[settings?.number('fontId') ?? -1];
  const { font: name, colour } = look.text;
  const style = { font: name, colour, size: USUAL_SIZE, ...readCellFont(font, book.theme) };
  const runs = (item?.children('rPh') ?? []).map((run) => {
    const text = inKana(decodeString(run.child('t')?.text ?? ''), settings?.get('type'));
    const [start, end] = [run.number('sb') ?? 0, run.number('eb') ?? 0];
    return { start, end, glyphs: book.typeset([{ text, style }]) };
  });
  const alignment = settings?.get('alignment') ?? 'left';
  if (runs.length === 0) return undefined;
  // With the alignment "No control", the readings run on from the text's start.
  const whole = { start: 0, end: Infinity, glyphs: runs.flatMap(({ glyphs }) => glyphs) };
  return { size: style.size, alignment, runs: alignment === 'noControl' ? [whole] : runs };
}

function inKana(text: string, type = 'fullwidthKatakana'): string {
  const shifted = (letters: RegExp, by: number): string =>
    text.replace(letters, (letter) => String.fromCharCode(letter.charCodeAt(0) + by));
  if (type === 'Hiragana') return shifted(/[ァ-ヶ]/g, -KATAKANA_OFFSET);
  if (type === 'noConversion') return text;
  const katakana = shifted(/[ぁ-ゖ]/g, KATAKANA_OFFSET);
  if (type !== 'halfwidthKatakana') return katakana;
  const narrow = (full: string): string =>
    HALF_WIDTH_VOICING[full] ?? halfWidthForms().get(full) ?? full;
  return katakana
    .normalize('NFD')
    .replace(/[ァ-ヶー]|\u3099|\u309a/g, narrow)
    .normalize('NFC');
}
