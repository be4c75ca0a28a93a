import { FillError } from '../../problems/errors.ts';
import type { FilledPart, Part } from '../command.ts';
import type { Scope } from './scope.ts';

/** Every command is evaluated through here, wherever it was written. Throws a FillError. */
export function fillPart(part: Part, scope: Scope): FilledPart {
  if (part.kind === 'command') return part.fill(scope);
  if (part.kind === 'invalid') throw new FillError(part.cause);
  return { value: part.text };
}
