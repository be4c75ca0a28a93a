import type { FieldDisplay } from '../../edit.ts';
import type { FormCell } from '../../form.ts';
import { isDateField, meaningsOf, type NamedField } from '../match-field.ts';

/** Matches `○○株式会社 御中`, and captures the name, the honorific with its spaces, and the honorific. */
export const HONORIFIC = /^(.*?)(\s*(御中|様|殿))\s*$/s;
/** Matches `請求日： 2026/4/1` and `No. 0001`, and captures the label and the value. */
export const LABEL_AND_VALUE = /^(.{1,12}?[:：]\s*|\s*(?:No\.?|Ｎｏ．?|№)\s*|\s*〒\s*)(.*)$/is;
/** Matches `令和○年○月○日` and the like, and captures the era. */
export const DATE_TO_FILL =
  /^\s*(令和|平成|西暦)?[\s\d０-９○〇×xyｘ]*年[\s\d０-９○〇×xmｘ]*月[\s\d０-９○〇×xdｘ]*日\s*$/i;

/** Shows a field as the cell's sample is written, with the same signs and the same style of date. */
export function likeSample({ text, value }: FormCell, field: NamedField): FieldDisplay {
  const plain = { field: field.code };
  if (typeof value !== 'string') return plain;
  const date = isDateField(field) ? DATE_TO_FILL.exec(text) : null;
  if (date) return { ...plain, display: date[1] && date[1] !== '西暦' ? 'date-era' : 'date-kanji' };
  if (field.type === 'NUMBER' || field.type === 'CALC') {
    if (/^\s*[¥￥\\]/.test(text))
      return { ...plain, display: 'yen-sign', after: /[-－ー]\s*$/.exec(text)?.[0] };
    if (/円\s*$/.test(text)) return { ...plain, display: 'yen-word' };
  }
  const isPostcode =
    /^\s*〒/.test(text) && meaningsOf(field.label ?? field.code).includes('postcode');
  return isPostcode ? { ...plain, before: '〒' } : plain;
}
