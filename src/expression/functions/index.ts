import { CHECK_FUNCTIONS, CONVERSION_FUNCTIONS } from './conversions.ts';
import { DATE_FUNCTIONS } from './dates.ts';
import type { FunctionDefinition } from './define.ts';
import { FORMATTING_FUNCTIONS } from './formatting.ts';
import { LIST_FUNCTIONS } from './lists.ts';
import { LOOKUP_FUNCTIONS } from './lookups.ts';
import { MATH_FUNCTIONS } from './math.ts';
import { TEXT_EDITING_FUNCTIONS, TEXT_FORM_FUNCTIONS } from './text-editing.ts';
import { TEXT_SEARCH_FUNCTIONS } from './text-search.ts';
import { TIME_FUNCTIONS } from './times.ts';

/** This is a Map, so that `constructor` and `__proto__` are merely unknown names. */
export const EXPRESSION_FUNCTIONS: ReadonlyMap<string, FunctionDefinition> = new Map(
  Object.entries({
    ...CONVERSION_FUNCTIONS,
    ...DATE_FUNCTIONS,
    ...FORMATTING_FUNCTIONS,
    ...LIST_FUNCTIONS,
    ...LOOKUP_FUNCTIONS,
    ...MATH_FUNCTIONS,
    ...TEXT_EDITING_FUNCTIONS,
    ...TEXT_FORM_FUNCTIONS,
    ...TEXT_SEARCH_FUNCTIONS,
    ...CHECK_FUNCTIONS,
    ...TIME_FUNCTIONS,
  }),
);
