import { readNumber } from '../../data/read-number.ts';
import { unreadableNumber } from '../../messages/template.ts';
import { FillError } from '../../problems/errors.ts';
import { Digits } from '../fill/filled-value.ts';
import { defineCommand, fromText } from './define.ts';

export const NUM = defineCommand(
  'NUM',
  fromText((text) => {
    if (text.trim() === '') return { value: '' };
    const digits = readNumber(text);
    if (digits === undefined) throw new FillError(unreadableNumber(text));
    return { value: new Digits(digits.replace(/^(?:\+|(-))?0*(?=\d)/, '$1')) };
  }),
);
