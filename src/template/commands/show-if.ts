import { isTrue } from '../../expression/convert.ts';
import { parseExpression } from '../../expression/parse.ts';
import { showIfOutsideDrawing, unclosed } from '../../messages/template.ts';
import { causeOf, FillError } from '../../problems/errors.ts';
import { expressionSource, type Piece, type TextPart } from '../command.ts';
import { Scanner } from '../syntax/scanner.ts';
import { type CommandDefinition, type CommandDisplay, displayed } from './define.ts';

const OPENING = /\$ *SHOWIF\s*(?=\()/gi;

/**
 * A drawing's conditions are removed from its text before parsing, so any `$SHOWIF` found here is
 * misplaced.
 */
export const SHOWIF: CommandDefinition = {
  name: 'SHOWIF',
  read({ scanner }) {
    scanner.takeBracket('(');
    throw new FillError(showIfOutsideDrawing);
  },
};

const AS_CONDITION: CommandDisplay = {
  value: (value) => ({ value: isTrue(value) }),
  field: () => ({ value: '' }),
};

/** Finds each `$SHOWIF(…)` in a drawing's text, and makes it a command that gives true or false. */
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

function readCondition(typed: string | undefined): TextPart {
  if (typed === undefined) return { kind: 'invalid', cause: unclosed(')') };
  try {
    return displayed(expressionSource(parseExpression(typed)), AS_CONDITION);
  } catch (error) {
    return { kind: 'invalid', cause: causeOf(error) };
  }
}
