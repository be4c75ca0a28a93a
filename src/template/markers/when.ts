import { isTrue } from '../../expression/convert.ts';
import { parseExpression } from '../../expression/parse.ts';
import { markerNotAlone } from '../../messages/template.ts';
import { FillError } from '../../problems/errors.ts';
import { expressionSource } from '../command.ts';
import { evaluateIn } from '../fill/evaluate-in.ts';
import { type MarkerDefinition, takeAllBrackets } from './define.ts';

/** `$WHEN(値引 > 0)` keeps its rows only if the condition holds. */
export const WHEN: MarkerDefinition = {
  name: 'WHEN',
  follows: /\s*(?=\()/y,
  read(scanner) {
    const [typed = '', surplus] = takeAllBrackets(scanner);
    if (surplus !== undefined) throw new FillError(markerNotAlone);
    const condition = parseExpression(typed);
    return {
      kind: 'when',
      sources: [expressionSource(condition)],
      passes: (scope) => (isTrue(evaluateIn(scope, condition)) ? [scope] : []),
      check(scope, checker) {
        checker.expression(condition, scope);
        return scope;
      },
    };
  },
};
