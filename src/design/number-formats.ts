import { builtInFormat } from '../calc/format/format-value.ts';
import { type CellFormat, isGeneral, isTextFormat } from '../xlsx/styles.ts';
import type { FormCell } from './form.ts';

export function numberFormatOf(format: CellFormat): Pick<FormCell, 'numberFormat' | 'formatKind'> {
  const numberFormat = format.numberFormatCode ?? builtInFormat(format.numberFormatId) ?? 'General';
  const codes = numberFormat.replace(
    /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General|G\/標準/gi,
    '',
  );
  if (isGeneral(format)) return { numberFormat, formatKind: 'general' };
  if (isTextFormat(format)) return { numberFormat, formatKind: 'text' };
  return { numberFormat, formatKind: /[ymdhsg]|aaa/i.test(codes) ? 'date' : 'number' };
}
