import { isTrue } from '../../expression/convert.ts';
import { parseExpression } from '../../expression/parse.ts';
import { unclosed } from '../../messages/template.ts';
import { cause } from '../../problems/cause.ts';
import { FillError } from '../../problems/errors.ts';
import { causeOf } from '../../problems/problem-log.ts';
import { expressionSource, type Part, type Piece } from '../command.ts';
import { Scanner } from '../syntax/scanner.ts';
import { type CommandDefinition, type Display, displayed } from './define.ts';

const OPENING = /\$ *SHOWIF\s*(?=\()/gi;

/** A drawing's conditions are taken out of its text before that is read, so any other is misplaced. */
export const SHOWIF: CommandDefinition = {
  name: 'SHOWIF',
  read({ scanner }) {
    scanner.takeBracket('(');
    throw new FillError(onlyInDrawing);
  },
};

const AS_CONDITION: Display = {
  value: (value) => ({ value: isTrue(value) }),
  field: () => ({ value: '' }),
};

/** Each `$SHOWIF(…)` in a drawing's text, as a command that gives true or false. */
export function conditionsIn(text: string): Piece[] {
  if (!/[$＄]/.test(text)) return [];
  const scanner = new Scanner(text);
  const pieces: Piece[] = [];
  for (const { 0: opening, index: start } of scanner.narrowed.matchAll(OPENING)) {
    if (start < scanner.position) continue;
    scanner.position = start + opening.length;
    const inside = scanner.takeBracket('(');
    if (inside === undefined) scanner.position = text.length;
    pieces.push({ ...readCondition(inside), start, written: text.slice(start, scanner.position) });
  }
  return pieces;
}

function readCondition(typed: string | undefined): Part {
  if (typed === undefined) return { kind: 'invalid', cause: unclosed(')') };
  try {
    return displayed(expressionSource(parseExpression(typed)), AS_CONDITION);
  } catch (error) {
    return { kind: 'invalid', cause: causeOf(error) };
  }
}

const onlyInDrawing = cause(
  'showif-outside-drawing',
  {
    ja: '$SHOWIF を書けるのは、図形の文字と、図形や画像の代替テキストだけです。',
    en: "$SHOWIF goes only in a shape's text, or in the alt text of a shape or a picture.",
  },
  {
    ja: '行を出し分けるには $WHEN(条件) を、文字を出し分けるには ${IF(条件, "文字", "")} を使ってください。',
    en: 'To leave out rows use $WHEN(condition), and for text use ${IF(condition, "text", "")}.',
  },
);
