import { refusedByTemplate } from '../../messages/expression.ts';
import { FillError } from '../../problems/errors.ts';
import { toText } from '../convert.ts';
import { defineFunction, type Functions } from './define.ts';

export const CHECK_FUNCTIONS: Functions = {
  ERROR: defineFunction([toText], [toText], ([message, english = message]) => {
    throw new FillError(refusedByTemplate(message, english));
  }),
};
