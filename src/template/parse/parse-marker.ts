import { causeOf } from '../../problems/problem-log.ts';
import { invalidRepeat } from '../markers/define.ts';
import { MARKERS } from '../markers/index.ts';
import type { ColumnMarker, Marker } from '../repeat.ts';
import { Scanner } from '../syntax/scanner.ts';

const NAME = new RegExp(`\\$ *(${MARKERS.map(({ name }) => name).join('|')})`, 'iy');

/** Undefined for a cell that is no marker. */
export function parseMarker(text: string): Marker | ColumnMarker | undefined {
  if (!/^\s*[$＄]/.test(text)) return undefined;
  const scanner = new Scanner(text.trim());
  const typed = scanner.take(NAME)?.[1]?.toUpperCase();
  const definition = MARKERS.find(({ name }) => name === typed);
  if (!definition || !scanner.take(definition.follows)) return undefined;
  try {
    return definition.read(scanner);
  } catch (error) {
    return (definition.invalid ?? invalidRepeat)(causeOf(error));
  }
}
