import type { Cause } from '../../problems/cause.ts';
import { nearestNames } from '../../problems/suggest.ts';
import { looksLikeCommand } from '../causes.ts';
import { OUTPUTS } from './parse-command.ts';
import { narrow } from './scanner.ts';

const COMMANDS = [...OUTPUTS.keys(), 'IF', 'FOREACH', 'WHEN', 'END'].filter(Boolean);

/** `$FORECH(明細)` stays as typed, as `$Client` does, but the template check points it out. */
export function mistypedCommand(text: string): Cause | undefined {
  if (!/[$＄]/.test(text)) return undefined;
  for (const [, word = ''] of narrow(text).matchAll(/\$([a-z]{2,})(?=[(,]|$)/gi)) {
    const nearest = nearestNames(word, COMMANDS);
    if (nearest.length > 0 && !nearest.includes(word.toUpperCase()))
      return looksLikeCommand(nearest);
  }
  return undefined;
}
