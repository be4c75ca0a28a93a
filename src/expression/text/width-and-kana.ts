import { halfWidthForms, widen } from '../../util/character-width.ts';
import { translate } from './characters.ts';

const SMALL = 'ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶｧｨｩｪｫｯｬｭｮ';
const LARGE = 'あいうえおつやゆよわかけアイウエオツヤユヨワカケｱｲｳｴｵﾂﾔﾕﾖ';
/** The kana by their vowel. Each string begins with the vowel itself. */
const SOUNDS = ['ｱｶｻﾀﾅﾊﾏﾔﾗﾜ', 'ｲｷｼﾁﾆﾋﾐﾘ', 'ｳｸｽﾂﾇﾌﾑﾕﾙ', 'ｴｹｾﾃﾈﾍﾒﾚ', 'ｵｺｿﾄﾉﾎﾓﾖﾛｦ'];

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

/** Removes voicing marks, and makes small kana large. */
export function plainKana(text: string): string {
  // Only kana are decomposed: NFD would also change compatibility kanji.
  const decomposed = text.replace(/[ぁ-ヾ]+/g, (kana) => kana.normalize('NFD'));
  return translate(decomposed.replace(/[\u3099-\u309cﾞﾟ]/g, ''), SMALL, LARGE);
}

/** Normalises the name of a bank account's holder, so that different spellings of it are equal. */
export function accountKana(text: string): string {
  const spelled = toHalfWidth(text)
    .trim()
    .replace(/[-ｰ‐–—―]+/g, '-')
    .replace(/[ｳﾁﾂ]ﾞ/g, (voiced) => translate(voiced, 'ｳﾁﾂ', 'ﾌｼｽ'));
  return plainKana(withoutCompanyKind(spelled))
    .replace(/(.)-/g, (whole, kana: string) => {
      const vowel = vowelOf(kana);
      return vowel ? kana + vowel : whole;
    })
    .replace(/[ｴｵ]/g, (vowel, index: number, name: string) =>
      vowelOf(name[index - 1]) === vowel ? translate(vowel, 'ｴｵ', 'ｲｳ') : vowel,
    )
    .replaceAll(' ', '');
}

/**
 * Removes abbreviations such as `ｶ.` for 株式会社. The ends of the name go first, or `ｽｽﾞｷ.ｶ` would
 * lose its ｷ.
 */
function withoutCompanyKind(name: string): string {
  return name
    .replace(/^[ｶﾕﾒｼｷ]\.|\.[ｶﾕﾒｼｷ](?:\.|(?= |$))/g, '')
    .replace(/[ｶﾕﾒｼｷ]\.|\.[ｶﾕﾒｼｷ](?!ﾞ)/g, '');
}

function vowelOf(kana: string | undefined): string | undefined {
  return kana && SOUNDS.find((row) => row.includes(kana))?.charAt(0);
}
