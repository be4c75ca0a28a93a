import { toHalfWidthAscii } from '../../util/character-width.ts';
import { readKanjiNumber } from '../../util/kanji-numerals.ts';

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

// Without an address book, a name ends at its first 市, 区, 町 or 村. These are the exceptions.

const PREFECTURE =
  /^(?:北海道|東京都|(?:京都|大阪)府|(?:青森|岩手|宮城|秋田|山形|福島|茨城|栃木|群馬|埼玉|千葉|神奈川|新潟|富山|石川|福井|山梨|長野|岐阜|静岡|愛知|三重|滋賀|兵庫|奈良|和歌山|鳥取|島根|岡山|広島|山口|徳島|香川|愛媛|高知|福岡|佐賀|長崎|熊本|大分|宮崎|鹿児島|沖縄)県)/;

const MUNICIPALITIES = [
  // Tokyo's wards, and the designated cities with theirs.
  /^(?:千代田|中央|港|新宿|文京|台東|墨田|江東|品川|目黒|大田|世田谷|渋谷|中野|杉並|豊島|北|荒川|板橋|練馬|足立|葛[\u{e0100}-\u{e01ef}]?飾|江戸川)区/u,
  /^(?:札幌|仙台|さいたま|千葉|横浜|川崎|相模原|新潟|静岡|浜松|名古屋|京都|大阪|堺|神戸|岡山|広島|北九州|福岡|熊本)市\D{1,4}?区/u,
  // Cities with 市, 郡, 町 or 村 inside their names.
  /^(?:四日市|廿日市|野々市|大和郡山|蒲郡|小郡|十日町|大町|東村山|武蔵村山|羽村|田村|大村)市/u,
  // A district and its town or village.
  /^(?:余市|高市|[^市\d]{1,5}?)郡(?:大町町|玉村町|\D{1,7}?[町村])/u,
  /^(?:余市|上市|下市|大町|玉村)町/u,
  /^\D{1,7}?[市区町村]/u,
];

function prefectureAtStart(address: string): string {
  return PREFECTURE.exec(address)?.[0] ?? '';
}

function municipalityAtStart(address: string): string {
  return MUNICIPALITIES.find((pattern) => pattern.test(address))?.exec(address)?.[0] ?? '';
}
