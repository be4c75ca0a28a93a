import { Moment } from '../../data/moment.ts';
import { toText } from '../../expression/convert.ts';
import { isDecimal } from '../../expression/decimal.ts';
import { fieldText, isNumber } from '../fill/field-value.ts';
import { Digits } from '../fill/filled-value.ts';
import { type CommandDisplay, defineCommand, fromText } from './define.ts';

/**
 * Shows a number field as a number, and any other field as text. An expression's result keeps its
 * type.
 */
export const AS_STORED: CommandDisplay = {
  field(datum) {
    const text = fieldText(datum);
    return { value: isNumber(datum, text) ? new Digits(text) : text };
  },
  value(value) {
    if (typeof value === 'boolean' || value instanceof Moment) return { value };
    return { value: isDecimal(value) ? new Digits(toText(value)) : toText(value) };
  },
};

export const AS_TEXT = fromText((value) => ({ value }));

/** The plain command, `$(f)`. */
export const UNNAMED_COMMAND = defineCommand('', AS_STORED);

export const STR = defineCommand('STR', AS_TEXT);
