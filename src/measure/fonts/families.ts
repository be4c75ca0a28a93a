import { foldName } from '../../problems/suggest.ts';
import type { Font } from '../../xlsx/styles.ts';
import { PIXELS_PER_POINT } from '../../xlsx/units.ts';

/** What matters of a font that a workbook names, for text to take the room that it takes in Excel. */
export interface Family {
  readonly serif: boolean;
  /** Japanese fonts show a backslash as ¥, and signs such as × at full width. */
  readonly japanese: boolean;
  /** Whether kana and Japanese punctuation are narrower than kanji. */
  readonly narrowKana: boolean;
  /** Whether every Latin letter is as wide as a digit. */
  readonly fixedPitch: boolean;
  /** In ems. */
  readonly digit: number;
  /** Where the screen shows a digit wider than its design says. Columns are counted in this. */
  readonly screenDigit?: number;
  /** In ems, chosen to give Excel's row heights at the usual sizes. */
  readonly line: number;
}

const PLAIN = { serif: false, narrowKana: false, fixedPitch: false };
const JAPANESE: Family = { ...PLAIN, japanese: true, digit: 0.556, line: 1.4 };
/** ＭＳ ゴシック and the fonts that are made to stand in for it. */
const HALF_EM: Family = { ...JAPANESE, digit: 0.5, screenDigit: 0.52, line: 1.23 };
const LATIN: Family = { ...PLAIN, japanese: false, digit: 0.556, line: 1.28 };

/** The first match wins. Names are folded: half-width, lower case. */
const FAMILIES: readonly (readonly [RegExp, Family])[] = [
  [/^yu gothic ui/, { ...JAPANESE, narrowKana: true, digit: 0.54 }],
  [/^meiryo ui/, { ...JAPANESE, narrowKana: true, digit: 0.621, line: 1.43 }],
  [/^(yu ?gothic|yu ?mincho|游)/, { ...JAPANESE, line: 1.7 }],
  [/^(meiryo|メイリオ)/, { ...JAPANESE, digit: 0.621, line: 1.7 }],
  [/^(noto|hiragino|ヒラギノ|源|source han)/, JAPANESE],
  [/^biz udp/, { ...HALF_EM, digit: 0.6 }],
  [/^(ms p|ms ui|hgp|ipa ?p)/, { ...HALF_EM, narrowKana: true }],
  [/^(hgs|ipaex)/, HALF_EM],
  [/^(ms (gothic|mincho)|hg|biz ud|ipa|simsun)|[\u3000-\u9fff]/, { ...HALF_EM, fixedPitch: true }],
  [/^(calibri|carlito|aptos narrow)/, { ...LATIN, digit: 0.507, line: 1.36 }],
  [/narrow|condensed/, { ...LATIN, digit: 0.48, line: 1.3 }],
  [/^(times|garamond|liberation serif)/, { ...LATIN, digit: 0.5, line: 1.3 }],
  [/^verdana/, { ...LATIN, digit: 0.636 }],
  [/courier|consolas|mono/, { ...LATIN, fixedPitch: true }],
];

const SERIF =
  /明朝|楷書|行書|教科書|mincho|(?<!sans[ -])serif|times|century(?! gothic)|cambria|georgia|garamond|antiqua|bookman|simsun|宋/;

export function familyNamed(name: string): Family {
  const folded = foldName(name).replace(/^@/, '');
  const family = FAMILIES.find(([pattern]) => pattern.test(folded))?.[1] ?? LATIN;
  return { ...family, serif: SERIF.test(folded) };
}

/** In pixels: 8 for 11 pt ＭＳ Ｐゴシック or 游ゴシック, 7 for Calibri. */
export function digitWidth({ name, size }: Font): number {
  const { digit, screenDigit = digit } = familyNamed(name);
  return Math.max(1, Math.round(size * PIXELS_PER_POINT * screenDigit));
}

/** In points, a whole number of pixels. */
export function lineHeight({ name, size }: Font): number {
  return Math.round(size * PIXELS_PER_POINT * familyNamed(name).line) / PIXELS_PER_POINT;
}
