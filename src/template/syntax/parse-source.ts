import { parseExpression } from '../../expression/parse.ts';
import { missingName, unclosed } from '../../messages/template.ts';
import { FillError } from '../../problems/errors.ts';
import {
  type CommandSource,
  type ExpressionSource,
  expressionSource,
  type PathSource,
} from '../command.ts';
import { narrow, type Scanner } from './scanner.ts';

const UP = /\(\s*\.\.\s*\)/y;
const STEP = /\(\s*(?:[^\s()"$]|\$(?!\{))+\s*\)/y;

/** Reads the brackets of a command: `(顧客名)`, `(..)(明細)(0)`, `("text")`, `(${…})` or `()`. */
export function parseSource(scanner: Scanner): CommandSource {
  const text = scanner.takeQuotedText();
  if (text !== undefined) return { kind: 'literal', text };
  const up = takeUps(scanner);
  if (up > 0 && scanner.next !== '(') throw new FillError(missingName);
  const inside = scanner.takeBracket('(')?.trim();
  if (inside === undefined) throw new FillError(unclosed(')'));
  if (inside === '') return { kind: 'literal', text: '' };
  return (
    readBracedExpression(inside) ?? {
      kind: 'path',
      up,
      path: splitName(inside),
      brackets: takeBrackets(scanner),
    }
  );
}

/** Returns undefined for text that is not `${…}`. */
export function readBracedExpression(typed: string): ExpressionSource | undefined {
  const opener = /^\$ *\{(?=.*\}$)/s.exec(narrow(typed))?.[0];
  return opener ? expressionSource(parseExpression(typed.slice(opener.length, -1))) : undefined;
}

export function takeUps(scanner: Scanner): number {
  let count = 0;
  while (scanner.take(UP)) count++;
  return count;
}

/** No field code has a dot in it, so `$gusuku.meta.timestamp` is a path like any other. */
export function splitName(name: string): string[] {
  const steps = name.split(/[.．]/).map((step) => step.trim());
  return steps.includes('') ? [name] : steps;
}

function takeBrackets(scanner: Scanner): PathSource['brackets'] {
  const found: string[] = [];
  for (let step = scanner.takeTyped(STEP); step; step = scanner.takeTyped(STEP)) found.push(step);
  return found.map((step, index) => ({
    step: step.slice(1, -1).trim(),
    rest: found.slice(index).join(''),
  }));
}
