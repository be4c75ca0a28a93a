import { CellError } from '../../xlsx/cell-value.ts';
import { isCellValue } from '../cells/value.ts';
import { toTruth } from '../values/coerce.ts';
import { fail, unknown, VALUE_ERROR } from '../values/errors.ts';
import { forEachValue, separated } from './aggregate/gather.ts';
import { define, type Definition, type Definitions } from './define.ts';
import { anything, many, truth } from './parameters.ts';

function ofTruths(combine: (trues: number, all: number) => boolean): Definition {
  return define([many(anything)], (values) => {
    let [trues, all] = [0, 0];
    const add = (holds: boolean, times: number): void => {
      all += times;
      if (holds) trues += times;
    };
    for (const value of separated(values)) {
      // Whether other text is an error or is passed over depends on where it came from.
      if (typeof value === 'string' && !/^(?:true|false)$/i.test(value) && values.length > 1)
        unknown();
      if (isCellValue(value)) add(toTruth(value), 1);
      else {
        forEachValue(value, (element, times) => {
          if (element instanceof CellError) fail(element);
          if (element !== null && typeof element !== 'string') add(Boolean(element), times);
        });
      }
    }
    return all === 0 ? VALUE_ERROR : combine(trues, all);
  });
}

export const LOGICAL: Definitions = {
  TRUE: define([], () => true),
  FALSE: define([], () => false),
  NOT: define([truth], (holds) => !holds),
  AND: ofTruths((trues, all) => trues === all),
  OR: ofTruths((trues) => trues > 0),
  XOR: ofTruths((trues) => trues % 2 === 1),
};
