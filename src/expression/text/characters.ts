import { halfWidthForms, widen } from '../../util/character-width.ts';

// Lengths and positions count code points, so that 𠮷 is one character.

const SURROGATE = /[\ud800-\udfff]/;

export function countCharacters(text: string): number {
  return SURROGATE.test(text) ? Array.from(text).length : text.length;
}

/** Works like `String.slice`, but counts code points. */
export function sliceCharacters(text: string, start: number, end?: number): string {
  return SURROGATE.test(text)
    ? Array.from(text).slice(start, end).join('')
    : text.slice(start, end);
}

/** Converts a result of `indexOf` to a position counted from 1. A result of -1 stays -1. */
export function characterPosition(text: string, index: number): number {
  return index < 0 ? -1 : countCharacters(text.slice(0, index)) + 1;
}

/** Converts a position counted from 1 to a string index. It is undefined past the end. */
export function indexAt(text: string, position: number): number | undefined {
  return position - 1 > countCharacters(text)
    ? undefined
    : sliceCharacters(text, 0, position - 1).length;
}

/** Swaps each character of `from` for the one at its place in `to`. */
export function translate(text: string, from: string, to: string): string {
  let result = '';
  for (const character of text) result += to[from.indexOf(character)] ?? character;
  return result;
}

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
