import { readNumber } from '../../data/read-number.ts';
import { excerpt } from '../../messages/expression.ts';
import { type Cause, cause } from '../../problems/cause.ts';
import { FillError } from '../../problems/errors.ts';
import { Digits } from '../fill/filled-value.ts';
import { defineCommand, fromText } from './define.ts';

export const NUM = defineCommand(
  'NUM',
  fromText((text) => {
    if (text.trim() === '') return { value: '' };
    const digits = readNumber(text);
    if (digits === undefined) throw new FillError(notANumber(text));
    return { value: new Digits(digits.replace(/^(?:\+|(-))?0*(?=\d)/, '$1')) };
  }),
);

function notANumber(text: string): Cause {
  return cause(
    'not-a-number',
    {
      ja: `「${excerpt(text)}」は数値として読めません。`,
      en: `"${excerpt(text)}" cannot be read as a number.`,
    },
    {
      ja: 'レコードの値を直すか、文字のまま出すには $(フィールドコード) を使ってください。',
      en: "Correct the record's value, or use $(field code) to show it as text.",
    },
  );
}
