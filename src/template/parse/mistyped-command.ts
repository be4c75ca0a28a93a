import { looksLikeCommand } from '../../messages/template.ts';
import type { Cause } from '../../problems/cause.ts';
import { nearestNames } from '../../problems/suggest.ts';
import { COMMANDS } from '../commands/index.ts';
import { isLoopName } from '../fill/look-up.ts';
import { MARKERS } from '../markers/index.ts';
import { narrow } from '../syntax/scanner.ts';

const NAMES = [...COMMANDS, ...MARKERS].map(({ name }) => name);

/** `$FORECH(明細)` stays as typed, as `$Client` does, but the template check points it out. */
export function mistypedCommand(text: string): Cause | undefined {
  if (!/[$＄]/.test(text)) return undefined;
  for (const [, word = ''] of narrow(text).matchAll(/\$([a-z]{2,})(?=[(,]|$)/gi)) {
    if (isLoopName(`$${word}`)) continue;
    const nearest = nearestNames(word, NAMES);
    if (nearest.length > 0 && !nearest.includes(word.toUpperCase()))
      return looksLikeCommand(nearest);
  }
  return undefined;
}
