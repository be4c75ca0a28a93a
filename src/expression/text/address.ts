import { toHalfWidthAscii } from '../../util/character-width.ts';
import { readKanjiNumber } from '../../util/kanji-numerals.ts';
import { municipalityAtStart, prefectureAtStart } from './municipality.ts';

export const ADDRESS_PARTS = [
  'PREF',
  'CTV',
  'AREA',
  'KOAZA',
  'BANCHI_GO',
  'AREA_NUMBER',
  'NAME',
  'CLASS',
] as const;

export type Address = Readonly<Record<(typeof ADDRESS_PARTS)[number], string>>;

const KANJI_NUMBER = /([二三四五六七八九]?十[一二三四五六七八九]?|[一二三四五六七八九])(?=丁目)/;
const POSTAL_CODE = /^〒?\s*\d{3}-?\d{4}\s*/;
/** The numbers in 北1条西, 東5線, 1番町 and 第2地割 belong to the area's name. */
const AREA =
  /^(?:[^\d\s]|\d{1,2}(?:条|線|番町|番丁|地割|区)|\s(?=[^\d\s]{1,12}\d{1,2}(?:丁目|-)))*/;
const CHOME = /^\s*(\d{1,3})\s*丁目?[\s-]*/;
const NUMBERS = /^\s*\d+(?:(?:-|番地の?|番の?|号-|の)\d+)*(?:番地|番|号(?!室))?/;
const FLOOR = /(?:B|地下)?\d{1,3}(?:F(?![A-Za-z])|階)/;
/** In `1-9-1` the first number is a 丁目, unless it is too large for one. */
const LAST_CHOME = 50;

/** Splits a Japanese address by its wording alone. Digits and letters come out half-width. */
export function splitAddress(typed: string): Address {
  let rest = tidy(typed);
  const cut = (part: string): string => {
    rest = rest.slice(part.length).trimStart();
    return part;
  };
  const PREF = cut(prefectureAtStart(rest));
  const CTV = cut(municipalityAtStart(rest));
  const place = cut(AREA.exec(rest)?.[0] ?? '').replace(/\s/g, '');
  const chome = digitsOf(cut(CHOME.exec(rest)?.[0] ?? ''))[0];
  const lot = cut(NUMBERS.exec(rest)?.[0] ?? '');

  const numbers = digitsOf(lot);
  const azaAt = place.search(/[^大十文]小字|[^大小十文]字/) + 1 || place.length;
  const opensWithChome =
    numbers.length > 2 && /^\d+-/.test(lot) && Number(numbers[0]) <= LAST_CHOME;
  const KOAZA = place.slice(azaAt) + (chome ?? (opensWithChome ? numbers.shift() : ''));
  const BANCHI_GO = numbers.join('-');
  return {
    PREF,
    CTV,
    AREA: place.slice(0, azaAt),
    KOAZA,
    BANCHI_GO,
    AREA_NUMBER: [KOAZA, BANCHI_GO].filter(Boolean).join('-'),
    NAME: rest.replace(FLOOR, '').trim(),
    CLASS: FLOOR.exec(rest)?.[0] ?? '',
  };
}

function tidy(address: string): string {
  return toHalfWidthAscii(address)
    .replace(/\s+/g, ' ')
    .replace(/(\d)[ーｰ−‐‑–—―](?=\d)/g, '$1-')
    .trim()
    .replace(POSTAL_CODE, '')
    .replace(KANJI_NUMBER, readKanjiNumber);
}

function digitsOf(text: string): string[] {
  return text.match(/\d+/g) ?? [];
}
