import { foldName } from '../../util/similar-names.ts';
import type { Font } from '../../xlsx/styles.ts';
import * as WIDTHS from './width-tables.ts';

/** Describes a font that a workbook names, so that text takes the same room as it does in Excel. */
export interface Family {
  readonly serif: boolean;
  /** It is set if the name is that of a bold face, such as 游ゴシック Bold in a Mac's font menu. */
  readonly isBold?: boolean;
  /** Japanese fonts show a backslash as ¥, and signs such as × at full width. */
  readonly japanese: boolean;
  /** It is set if every Latin letter is as wide as a digit. */
  readonly fixedPitch: boolean;
  /** A digit is this many ems wide. */
  readonly digit: number;
  /**
   * A Latin letter that the table lacks has its width in Helvetica or Times, scaled to the digit.
   */
  readonly widths?: WIDTHS.WidthTable;
  /** This is either a table, or the factor by which Latin letters are wider in bold. */
  readonly boldWidths?: WIDTHS.WidthTable | number;
  readonly line: LineMetrics;
  /** It is set if these figures are borrowed from a similar font. */
  readonly isGuess?: boolean;
  /**
   * It is set if a Mac keeps the font's exact widths. It rounds those of other fonts to whole
   * points.
   */
  readonly isUnrounded?: boolean;
}

/** These figures decide how high Excel makes a line of text, and so a row. */
export interface LineMetrics {
  /** The font's ascent, descent and external leading, in ems. A device rounds each by itself. */
  readonly parts: readonly number[];
  /** On a screen, Excel adds `screenExtra` ems and `screenPad` pixels. */
  readonly screenExtra?: number;
  readonly screenPad: number;
  /**
   * On a printer, Excel adds this many dots. It was measured for ＭＳ, 游 and Calibri, and other
   * fonts get their mean.
   */
  readonly printerPad: number;
  /** Where hinting changes the result, this gives a line's pixels by the pixels of the em. */
  readonly hinted?: Readonly<Record<number, number>>;
}

const line = (parts: readonly number[], more?: Partial<LineMetrics>): LineMetrics => ({
  parts,
  screenPad: 2,
  printerPad: 8,
  ...more,
});

const MS_LINE = line([0.859, 0.141], { screenExtra: 0.141, screenPad: 1, printerPad: 10 });
const YU_LINE = line([0.985, 0.302, 0.315], {
  screenPad: 1,
  printerPad: 6,
  hinted: { 15: 25, 16: 26, 21: 34, 22: 36 },
});

const JAPANESE = { serif: false, japanese: true, fixedPitch: false };
const MS: Family = { ...JAPANESE, digit: 0.5, line: MS_LINE, boldWidths: 1 };
const MS_FIXED: Family = { ...MS, fixedPitch: true };
const MS_P_GOTHIC: Family = { ...MS, widths: WIDTHS.MS_P_GOTHIC };
const YU_GOTHIC: Family = {
  ...JAPANESE,
  digit: 0.556,
  widths: WIDTHS.YU_GOTHIC,
  boldWidths: WIDTHS.YU_GOTHIC_BOLD,
  line: YU_LINE,
  isUnrounded: true,
};
const MEIRYO: Family = {
  ...JAPANESE,
  digit: 0.621,
  widths: WIDTHS.MEIRYO,
  boldWidths: 1.09,
  line: line([1.06, 0.44]),
};
const MEIRYO_UI: Family = {
  ...MEIRYO,
  widths: WIDTHS.MEIRYO_UI,
  line: line([1.06, 0.21], { hinted: { 12: 16 } }),
};

const LATIN = { serif: false, japanese: false, fixedPitch: false };
const ARIAL: Family = { ...LATIN, digit: 0.556, line: line([0.905, 0.212, 0.033]) };
const TIMES: Family = {
  ...LATIN,
  digit: 0.5,
  line: line([0.891, 0.216, 0.042], { hinted: { 13: 17, 15: 20, 16: 21 } }),
};
const CALIBRI: Family = {
  ...LATIN,
  digit: 0.507,
  widths: WIDTHS.CALIBRI,
  boldWidths: WIDTHS.CALIBRI_BOLD,
  line: line([0.952, 0.269]),
};
const COURIER: Family = { ...LATIN, fixedPitch: true, digit: 0.6, line: line([0.833, 0.3]) };

const like = (family: Family, more?: Partial<Family>): Family => ({
  ...family,
  ...more,
  isGuess: true,
});

/** The first match wins. Names are made half-width and lower case before they are compared. */
const FAMILIES: readonly (readonly [RegExp, Family])[] = [
  [/^ms p(ゴシック|gothic)/, MS_P_GOTHIC],
  [/^ms p(明朝|mincho)/, { ...MS, widths: WIDTHS.MS_P_MINCHO }],
  [/^ms (ゴシック|明朝|gothic|mincho)|^n?simsun|^新?宋体/, MS_FIXED],
  [/^yu gothic ui/, like(MEIRYO_UI, { digit: 0.539, line: line([1.079, 0.251]) })],
  [/^(yu ?gothic|游ゴシック)/, YU_GOTHIC],
  [/^(yu ?mincho|游明朝)/, { ...YU_GOTHIC, digit: 0.542, widths: WIDTHS.YU_MINCHO, boldWidths: 1 }],
  [/^meiryo ui/, MEIRYO_UI],
  [/^(meiryo|メイリオ)/, MEIRYO],
  [/^(calibri|carlito)/, CALIBRI],
  [/^(arial|helvetica|liberation sans)$/, ARIAL],
  [/^(times|liberation serif)/, TIMES],
  [/^century$/, { ...ARIAL, widths: WIDTHS.CENTURY, boldWidths: 1, line: line([0.986, 0.216]) }],
  [/^(courier|liberation mono)/, COURIER],

  [/^游/, like(YU_GOTHIC)],
  [/^(noto|hiragino|ヒラギノ|源|source han)/, like(YU_GOTHIC, { line: line([1, 0.27]) })],
  [/^(等线|dengxian)/, like(YU_GOTHIC, { digit: 0.527, line: line([0.81, 0.232, 0.1]) })],
  [/^biz udp/, like(MS, { digit: 0.6 })],
  [/^(ms ui|hgp|ipa ?p)/, like(MS_P_GOTHIC)],
  [/^(hgs|ipaex)/, like(MS)],
  [/^(hg|biz ud|ipa)|[\u3000-\u9fff]/, like(MS_FIXED)],
  [/^aptos narrow/, like(CALIBRI)],
  [/^aptos/, like(CALIBRI, { digit: 0.534 })],
  [/narrow|condensed/, like(ARIAL, { digit: 0.456 })],
  [/^garamond/, like(TIMES)],
  [/^verdana/, like(ARIAL, { digit: 0.636, line: line([1.005, 0.21], { screenPad: 1 }) })],
  [/^tahoma/, like(ARIAL, { digit: 0.546, line: line([1, 0.207], { screenPad: 1 }) })],
  [/^segoe/, like(ARIAL, { digit: 0.539, line: line([1.079, 0.251]) })],
  [/consolas/, like(COURIER, { digit: 0.55 })],
  [/mono/, like(COURIER)],
];

const SERIF =
  /明朝|楷書|行書|教科書|mincho|(?<!sans[ -])serif|times|century(?! gothic)|cambria|georgia|garamond|antiqua|bookman|simsun|宋/;

const BOLD_FACE = /[ -](bold|ボールド)$/;

const MOST_REMEMBERED = 1000;
const remembered = new Map<string, Family>();

export function familyNamed(name: string): Family {
  const known = remembered.get(name);
  if (known) return known;
  const folded = foldName(name).replace(/^@/, '');
  const listed = FAMILIES.find(([pattern]) => pattern.test(folded))?.[1] ?? like(ARIAL);
  const family = { ...listed, serif: SERIF.test(folded), isBold: BOLD_FACE.test(folded) };
  if (remembered.size === MOST_REMEMBERED) remembered.clear();
  remembered.set(name, family);
  return family;
}

/** Measuring needs only a font's name and size. */
export type NamedFont = Pick<Font, 'name' | 'size'>;
