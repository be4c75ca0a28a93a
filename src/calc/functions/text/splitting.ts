import { valuesOf } from '../../cells/value.ts';
import { toExcelText } from '../../values/coerce.ts';
import { CALC_ERROR, NA_ERROR, unknown, VALUE_ERROR } from '../../values/errors.ts';
import { ValueArray } from '../../values/value-array.ts';
import { define, type Definition, type Definitions } from '../define.ts';
import {
  anything,
  anyValue,
  array,
  converted,
  integer,
  skippable,
  taking,
  text,
  truth,
} from '../parameters.ts';

const delimiters = converted(array, (grid) => valuesOf(grid).map(toExcelText));
const flag = skippable(truth, false);

function patternOf(texts: readonly string[], anyCase: boolean): RegExp {
  if (texts.includes('')) unknown();
  const escaped = texts.map((each) => each.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  return new RegExp(escaped.join('|'), anyCase ? 'gi' : 'g');
}

function beside(cut: (value: string, start: number, end: number) => string): Definition {
  return define(
    [text, delimiters, skippable(integer, 1), flag, flag, skippable(anything, NA_ERROR)],
    (value, wanted, which, anyCase, endMatches, otherwise) => {
      if (which === 0 || (value !== '' && Math.abs(which) > value.length)) return VALUE_ERROR;
      const places = [...value.matchAll(patternOf(wanted, anyCase))].map(
        (match) => [match.index, match.index + match[0].length] as const,
      );
      if (which < 0) places.reverse();
      if (endMatches) places.push(which < 0 ? [0, 0] : [value.length, value.length]);
      const place = places[Math.abs(which) - 1];
      return place ? cut(value, ...place) : otherwise;
    },
  );
}

export const SPLITTING: Definitions = {
  TEXTBEFORE: beside((value, start) => value.slice(0, start)),
  TEXTAFTER: beside((value, _, end) => value.slice(end)),
  TEXTSPLIT: define(
    [
      taking('single', text),
      skippable(delimiters, []),
      skippable(delimiters, []),
      flag,
      flag,
      skippable(anyValue, NA_ERROR),
    ],
    (value, across, down, skipsEmpty, anyCase, padding) => {
      if (value === '' || across.length + down.length === 0) unknown();
      const split = (whole: string, by: readonly string[]): string[] =>
        (by.length > 0 ? whole.split(patternOf(by, anyCase)) : [whole]).filter(
          (part) => part !== '' || !skipsEmpty,
        );
      const rows = split(value, down)
        .map((row) => split(row, across))
        .filter((row) => row.length > 0);
      const columns = Math.max(0, ...rows.map((row) => row.length));
      return columns === 0
        ? CALC_ERROR
        : new ValueArray(rows.length, columns, (row, at) => rows[row]?.[at] ?? padding);
    },
  ),
};
