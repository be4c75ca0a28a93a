import type { Datum } from '../../data/datum.ts';
import { holdsItems, itemsOf } from '../../data/items.ts';
import { Moment } from '../../data/moment.ts';
import { readMoment } from '../../data/read-moment.ts';
import { leavesOf, toText } from '../../expression/convert.ts';
import { type Expression, parseExpression } from '../../expression/parse.ts';
import {
  badStamp,
  severalDates,
  severalNames,
  takesNoOption,
  unclosed,
} from '../../messages/template.ts';
import { FillError } from '../../problems/errors.ts';
import { expressionSource } from '../command.ts';
import { evaluateIn } from '../fill/evaluate-in.ts';
import { fieldText } from '../fill/field-value.ts';
import { follow } from '../fill/follow.ts';
import type { Scope } from '../fill/scope.ts';
import { splitAtCommas } from '../syntax/scanner.ts';
import type { CommandDefinition } from './define.ts';

const STORED_DATE = /^\d{4}-\d\d-\d\d(?:$|[T ]\d\d:)/;

/** Reads `$STAMP(氏名)`, `$STAMP(氏名, 日付)` and `$STAMP(氏名, 日付, "承認")`. */
export const STAMP: CommandDefinition = {
  name: 'STAMP',
  read({ options, scanner }) {
    const inside = scanner.takeBracket('(');
    if (inside === undefined) throw new FillError(unclosed(')'));
    if (options.length > 0) throw new FillError(takesNoOption(options.join(',')));
    const typed = splitAtCommas(inside);
    if (typed.length > 3 || typed.includes('')) throw new FillError(badStamp);
    const expressions = typed.map((each) => parseExpression(each));
    const [who, when, what] = expressions as [Expression, Expression?, Expression?];
    return {
      kind: 'command',
      sources: expressions.map(expressionSource),
      showsPicture: true,
      fill(scope) {
        const name = nameOf(who, scope);
        if (name === '') return { value: '' };
        const date = when && dateOf(when, scope);
        const word = what && toText(evaluateIn(scope, what));
        return { value: '', picture: { kind: 'stamp', name, date, word } };
      },
      check(scope, checker) {
        for (const expression of expressions) checker.expression(expression, scope);
      },
    };
  },
};

/** A user field gives its user's name here, since nobody's seal bears a login name. */
function nameOf(expression: Expression, scope: Scope): string {
  const texts =
    expression.kind === 'name'
      ? leavesIn(follow(scope, expression.path)).map((each) => fieldText(each, 'name'))
      : leavesOf(evaluateIn(scope, expression)).map(toText);
  const names = texts.map((text) => text.trim()).filter(Boolean);
  if (names.length > 1) throw new FillError(severalNames(names));
  return names[0] ?? '';
}

function leavesIn(datum: Datum): Datum[] {
  return holdsItems(datum) ? itemsOf(datum).flatMap(leavesIn) : [datum];
}

/**
 * Only a date in kintone's stored form is reformatted. Other text stays, so that `TEXT` can give a
 * Japanese era.
 */
function dateOf(expression: Expression, scope: Scope): string {
  const values = leavesOf(evaluateIn(scope, expression)).filter((each) => toText(each) !== '');
  if (values.length > 1) throw new FillError(severalDates);
  const [value = ''] = values;
  const isStored = typeof value === 'string' && STORED_DATE.test(value);
  const moment = isStored ? readMoment(value, scope.report.timeZone) : value;
  if (!(moment instanceof Moment) || moment.kind === 'time') return toText(value);
  return String(moment).slice(0, 10).replaceAll('-', '.');
}
