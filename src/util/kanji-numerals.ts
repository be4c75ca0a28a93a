/** One way to write numbers in Japanese. */
export interface Numerals {
  /** The characters for 0 to 9. */
  readonly digits: string;
  /** The characters for 10, 100 and 1,000. */
  readonly places: string;
  /** The characters for 10,000 and for each further power of it. */
  readonly myriads: string;
}

export const KANJI_NUMERALS: Numerals = {
  digits: '〇一二三四五六七八九',
  places: '十百千',
  myriads: '万億兆京',
};

/** These are used for sums of money, because adding a stroke cannot turn one into another. */
export const FORMAL_NUMERALS: Numerals = {
  digits: '〇壱弐参四伍六七八九',
  places: '拾百阡',
  myriads: '萬億兆京',
};

export const FULL_WIDTH_NUMERALS: Numerals = { ...KANJI_NUMERALS, digits: '０１２３４５６７８９' };

/** Gives the digits of a number below 10,000, written either as 二百三 or as 二〇三. */
export function readKanjiNumber(kanji: string): string {
  let [total, digits] = [0, ''];
  for (const character of kanji) {
    const power = KANJI_NUMERALS.places.indexOf(character) + 1;
    if (power > 0) [total, digits] = [total + Number(digits || 1) * 10 ** power, ''];
    else digits += KANJI_NUMERALS.digits.indexOf(character);
  }
  return total > 0 ? String(total + Number(digits)) : digits;
}
