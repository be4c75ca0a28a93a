import { type Datum, textDatum } from '../../data/datum.ts';
import { holdsItems, itemsOf } from '../../data/items.ts';
import { readNumber } from '../../data/read-number.ts';
import { leavesOf, toText } from '../../expression/convert.ts';
import { decimal } from '../../expression/decimal.ts';
import type { Expression } from '../../expression/syntax/tree.ts';
import { badIf } from '../../messages/template.ts';
import { FillError, ProblemLog } from '../../problems/errors.ts';
import {
  type CommandSource,
  mergesDown,
  showsPicture,
  showsStyles,
  sourcesOf,
  type TextPart,
} from '../command.ts';
import { evaluateIn } from '../fill/evaluate-in.ts';
import { fieldText, isNumber } from '../fill/field-value.ts';
import { fillPart } from '../fill/fill-text.ts';
import { follow, followSource } from '../fill/follow.ts';
import type { Scope } from '../fill/scope.ts';
import { parseSource } from '../syntax/parse-source.ts';
import type { CommandDefinition } from './define.ts';

interface Branches {
  readonly subject: CommandSource;
  readonly match: TextPart;
  readonly then: TextPart;
  readonly otherwise: TextPart;
}

/**
 * Reads `$IF(f)match$(then)else`, whose parts take up the rest of the text, and `$IF,then,else(f)`.
 */
export const IF: CommandDefinition = {
  name: 'IF',
  read({ options, scanner, takeRest }) {
    const subject = parseSource(scanner);
    const parts = options.length > 0 ? ['true', ...options].map(bareText) : takeRest().map(strict);
    const [match, then, otherwise = bareText(''), surplus] = parts;
    if (!match || !then || surplus) throw new FillError(badIf);
    const choice = { subject, match, then, otherwise };
    return {
      kind: 'command',
      sources: [subject, ...parts.flatMap(sourcesOf)],
      showsPicture: parts.some(showsPicture),
      mergesDown: parts.some(mergesDown),
      showsStyles: parts.some(showsStyles),
      fill: (scope) => fillPart(chosenPart(choice, scope), scope),
      check(scope, checker) {
        for (const part of parts) checker.part(part, scope);
        const field = checker.source(subject, scope);
        const comparison = comparisonOf(choice, field, scope);
        if (comparison) checker.expression(comparison, scope);
      },
    };
  },
};

function bareText(text: string): TextPart {
  return { kind: 'text', text: text.trim() };
}

function strict(part: TextPart): TextPart {
  if (part.kind === 'invalid') throw new FillError(part.cause);
  return part.kind === 'text' ? bareText(part.text) : { ...part, tentative: false };
}

/** In `$IF(区分)（未定）…`, only the field's type tells that the bracket starts the text to match. */
function chosenPart({ subject, match, then, otherwise }: Branches, scope: Scope): TextPart {
  const { items, rest } = readSubject(subject, scope);
  if (rest !== '' && match.kind !== 'text') return matches(items, rest) ? match : then;
  return matches(items, rest + String(fillPart(match, scope).value)) ? then : otherwise;
}

/**
 * Restates the test as an expression, so that the template check can compare a fixed value with the
 * field's choices.
 */
function comparisonOf(
  { subject, match }: Branches,
  { code, property }: Datum,
  scope: Scope,
): Expression | undefined {
  const isFixed = sourcesOf(match).every(({ kind }) => kind === 'literal');
  if (!isFixed || !code || !property?.options) return undefined;
  const left = { kind: 'name', path: [code] } as const;
  // A field of another app or of a numbered row cannot be reached by its code alone.
  const reached = new ProblemLog().attempt({}, () => follow(scope, left.path));
  if (reached?.property?.options !== property.options) return undefined;
  const { rest } = readSubject(subject, scope);
  const value =
    rest !== '' && match.kind !== 'text' ? rest : rest + String(fillPart(match, scope).value);
  return { kind: 'operation', operator: '==', left, right: { kind: 'literal', value } };
}

/** A list matches when any item does. A user matches by code or by name. */
function matches(items: readonly Datum[], wanted: string): boolean {
  if (items.length === 0) return wanted === '';
  return items.some((item) => {
    const text = fieldText(item);
    const number = isNumber(item, text) ? readNumber(wanted) : undefined;
    if (number !== undefined) return decimal(text).eq(decimal(number));
    return text === wanted || fieldText(item, 'name') === wanted;
  });
}

function readSubject(subject: CommandSource, scope: Scope): { items: Datum[]; rest: string } {
  if (subject.kind === 'literal') return { items: [textDatum(subject.text)], rest: '' };
  if (subject.kind === 'expression') {
    const values = leavesOf(evaluateIn(scope, subject.expression));
    return { items: values.map((value) => textDatum(toText(value))), rest: '' };
  }
  const { datum, rest } = followSource(scope, subject);
  return { items: holdsItems(datum) ? itemsOf(datum) : [datum], rest };
}
