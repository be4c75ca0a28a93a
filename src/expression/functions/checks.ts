import { cause } from '../../problems/cause.ts';
import { FillError } from '../../problems/errors.ts';
import { toText } from '../convert.ts';
import { defineFunction, type Functions } from './define.ts';

export const CHECK_FUNCTIONS: Functions = {
  ERROR: defineFunction([toText], [toText], ([message, english = message]) => {
    throw new FillError(
      cause('refused-by-template', {
        ja: `テンプレートが、この値を受け付けません。${message}`,
        en: `The template does not accept this value. ${english}`,
      }),
    );
  }),
};
