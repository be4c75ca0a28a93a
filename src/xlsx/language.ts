import { rowsWithCells } from './row-map.ts';
import type { Sheet } from './sheet.ts';
import type { Cell } from './sheet-rows.ts';
import type { Workbook } from './workbook.ts';

const JAPANESE = /[\u3040-\u30ff\u4e00-\u9fff\uff01-\uff9f¥￥]/;
const JAPANESE_FONT = /^(MS (P|UI )?(Gothic|Mincho)|Meiryo|Yu |Noto \w+ (CJK )?JP|IPA|BIZ |HG)/i;
const JAPANESE_LOCALE = /-(0*411|ja)\b/i;

/**
 * Whether it is a workbook for Japanese Excel, where DOLLAR means yen and LENB counts bytes. A file
 * does not say, so any sign will do: its Normal font, a style, a number format, or Japanese text.
 */
export function isJapanese({ styles, tabs }: Workbook, sheets: readonly Sheet[]): boolean {
  const attributes = (list: string, name: string): string[] =>
    (styles.root?.child(list)?.children() ?? []).map((each) => each.get(name) ?? '');
  const { name: font, element } = styles.normalFont;
  const codes = attributes('numFmts', 'formatCode');
  const names = [font, ...tabs.map(({ name }) => name), ...attributes('cellStyles', 'name')];
  return (
    JAPANESE_FONT.test(font) ||
    element?.child('charset')?.get('val') === '128' ||
    codes.some((code) => JAPANESE_LOCALE.test(code)) ||
    names.concat(codes).some((text) => JAPANESE.test(text)) ||
    sheets.some(({ rows }) => rowsWithCells(rows).some(({ cells }) => cells.some(holdsJapanese)))
  );
}

function holdsJapanese({ value, formula }: Cell): boolean {
  if (typeof value === 'string' && JAPANESE.test(value)) return true;
  return formula?.literals.some((literal) => JAPANESE.test(literal)) ?? false;
}
