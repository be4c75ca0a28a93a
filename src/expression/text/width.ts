import { halfWidthForms, widen } from '../../util/character-width.ts';
import { translate } from './characters.ts';

/** Converts letters, digits, signs and katakana. Hiragana has no half-width form. */
export function toHalfWidth(text: string): string {
  const unvoiced = text.replace(/[ァ-ヴヷヺ][\u3099\u309a]?/g, (kana) =>
    translate(kana.normalize('NFD'), '\u3099\u309a', 'ﾞﾟ'),
  );
  const forms = halfWidthForms();
  return unvoiced.replace(
    /[^ -~]/g,
    (wide) => forms.get(wide) ?? translate(wide, '￥”“’‘−', `¥""''-`),
  );
}

export function toFullWidth(text: string): string {
  return widen(text).replaceAll('¥', '￥');
}
