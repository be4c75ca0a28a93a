import { isTrue } from '../../expression/convert.ts';
import { parseExpression } from '../../expression/parse.ts';
import { evaluateIn } from '../fill/evaluate-in.ts';
import { mapInItemScope, type OptionDefinition } from './define.ts';

/** `(where 数量 > 0)` keeps the items for which the condition holds. */
export const WHERE: OptionDefinition = {
  name: 'where',
  isForSheets: true,
  read(argument) {
    const condition = parseExpression(argument);
    return {
      kind: 'where',
      expressions: [condition],
      async apply(items, loop) {
        const kept = await mapInItemScope(items, loop, (inner) =>
          isTrue(evaluateIn(inner, condition)),
        );
        return items.filter((_, index) => kept[index]);
      },
    };
  },
};
