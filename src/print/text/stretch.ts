import { isBetweenWords } from '../../measure/text/wrap.ts';
import type { Glyph } from './glyphs.ts';

/** How far a word may lie from its place in the named font, in ems. */
const MOST_DRIFT = 0.25;
/** A proportional face may stand in for a fixed pitch, and an i as wide as a digit would be a blot. */
const WIDEST = 1.3;

/**
 * The typeface that draws is seldom the one that measured. Stretching each letter to its own room
 * would make their strokes uneven, so a run is stretched as a whole, and parted only where a word
 * would then stray from its place.
 */
export function evenRuns(run: readonly Glyph[]): (readonly Glyph[])[] {
  const runs = [];
  const waiting = [run];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const at = worstDrift(next);
    if (at === 0) runs.push(next);
    else waiting.push(next.slice(at), next.slice(0, at));
  }
  return runs;
}

/** `share` is how much of its room the run then fills. */
export function stretchOf(run: readonly Glyph[]): { stretch: number; share: number } {
  const wanted = fullStretch(run);
  const isBlank = wanted > WIDEST && run.every(({ written }) => written.trim() === '');
  const stretch = isBlank ? wanted : Math.min(wanted, WIDEST);
  return { stretch, share: stretch / wanted };
}

function fullStretch(run: readonly Glyph[]): number {
  let room = 0;
  let natural = 0;
  for (const { width, advance, size } of run) {
    room += width;
    natural += advance * size;
  }
  return room > 0 && natural > 0 ? room / natural : 1;
}

/** The glyph before which to part the run; 0 if it can stay whole. */
function worstDrift(run: readonly Glyph[]): number {
  const stretch = fullStretch(run);
  let worst = 0;
  let most = MOST_DRIFT;
  let drift = 0;
  for (let at = 1; at < run.length; at++) {
    const before = run[at - 1] as Glyph;
    const after = run[at] as Glyph;
    drift += before.advance * stretch - before.width / before.size;
    if (Math.abs(drift) > most && (after.written === ' ' || isBetweenWords(before, after)))
      [worst, most] = [at, Math.abs(drift)];
  }
  return worst;
}
