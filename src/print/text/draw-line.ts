import { textWidthOf } from '../../measure/text/characters.ts';
import { isBetweenWords } from '../../measure/text/wrap.ts';
import type { BoxMark } from '../fonts/choose-glyph.ts';
import { isBoldFace } from '../fonts/typeface.ts';
import { polyline, rectangle } from '../geometry.ts';
import type { Operation, PathOperation, TextOperation } from '../page.ts';
import type { Glyph } from './glyphs.ts';
import { type Line, shareLeft } from './lines.ts';

/** These are ems from the baseline, downwards. */
const SCRIPT_OFFSET = { superscript: -0.33, subscript: 0.12 };
const UNDERLINE_OFFSETS = { single: [0.14], double: [0.12, 0.23] };
const STRIKE_OFFSET = -0.33;
const RULE_THICKNESS = 0.055;
/** A cell can hold a longer string than a PDF may. */
const LONGEST_RUN = 4000;

export interface Sizing {
  /** This scales the whole text. */
  readonly scale: number;
  /** This scales only its width. */
  readonly squeeze: number;
}

export const FULL_SIZE: Sizing = { scale: 1, squeeze: 1 };

/** Draws a line, aligned in the room from `left` across `width`. */
export function drawLine(
  line: Line,
  left: number,
  width: number,
  baseline: number,
  sizing: Sizing,
): Operation[] {
  const factor = sizing.scale * sizing.squeeze;
  const spare = width - line.width * factor;
  const spreads = spare > 0 && (line.align === 'justify' || line.align === 'distributed');
  const words = spreads ? splitWhere(line.glyphs, isBetweenWords) : [];
  if (words.length < 2) {
    return drawGlyphs(line.glyphs, left + spare * shareLeft(line.align), baseline, sizing);
  }
  const gap = spare / (words.length - 1);
  let x = left;
  const operations = words.flatMap((word, index) => {
    const drawn = drawGlyphs(word, x, baseline, sizing, index < words.length - 1 ? gap : 0);
    x += textWidthOf(word) * factor + gap;
    return drawn;
  });
  return [{ kind: 'group', reads: textOfGlyphs(line.glyphs), operations }];
}

/** `gap` is room after the last glyph, across which its underline runs on. */
export function drawGlyphs(
  glyphs: readonly Glyph[],
  left: number,
  baseline: number,
  { scale, squeeze }: Sizing,
  gap = 0,
): Operation[] {
  const operations: Operation[] = [];
  const runs = evenRuns(splitWhere(glyphs, drawnOtherwise));
  let x = left;
  for (const run of runs) {
    const glyph = run[0] as Glyph;
    const { typeface, style, size, mark, written } = glyph;
    const room = textWidthOf(run) * scale * squeeze;
    const { stretch, share } = stretchOfRun(run);
    const text: TextOperation = {
      kind: 'text',
      text: textOfGlyphs(run),
      x: x + (room * (1 - share)) / 2,
      y: baseline + (style.script ? SCRIPT_OFFSET[style.script] * style.size * scale : 0),
      typeface,
      size: size * scale,
      colour: style.colour,
      thickened: !!style.bold && !isBoldFace(typeface),
      slanted: !!style.italic,
      stretch: stretch * squeeze,
      width: room * share,
    };
    if (mark) {
      const parts = [{ ...text, text: glyph.text }, ...drawMark(mark, text)];
      operations.push({ kind: 'group', reads: written, operations: parts });
    } else if (text.text.trim() !== '' || runs.length > 1) operations.push(text);
    const offsets = style.underline ? UNDERLINE_OFFSETS[style.underline] : [];
    for (const offset of style.strike ? [...offsets, STRIKE_OFFSET] : offsets) {
      const width = room + (run === runs.at(-1) ? gap : 0);
      const box = { x, y: text.y + offset * text.size, width, height: RULE_THICKNESS * text.size };
      operations.push({ kind: 'path', segments: rectangle(box), fill: { colour: style.colour } });
    }
    x += room;
  }
  return operations;
}

export function textOfGlyphs(glyphs: readonly Glyph[]): string {
  let text = '';
  for (const glyph of glyphs) text += glyph.mark ? glyph.written : glyph.text;
  return text;
}

function drawnOtherwise(a: Glyph, b: Glyph): boolean {
  if (a.mark || b.mark) return true;
  return a.typeface !== b.typeface || a.style !== b.style;
}

function splitWhere(glyphs: readonly Glyph[], differ: (a: Glyph, b: Glyph) => boolean): Glyph[][] {
  const parts: Glyph[][] = [];
  let part: Glyph[] = [];
  for (const glyph of glyphs) {
    const previous = part.at(-1);
    if (!previous || part.length === LONGEST_RUN || differ(previous, glyph))
      parts.push((part = []));
    part.push(glyph);
  }
  return parts;
}

/** A word may lie this many ems from its place in the named font. */
const MOST_DRIFT = 0.25;
/**
 * A proportional face may stand in for a fixed pitch, and an i as wide as a digit would be a blot.
 */
const WIDEST = 1.3;

/**
 * The typeface that draws is seldom the one that measured. Stretching each letter to its
 * own room would make their strokes uneven, so a run is stretched as a whole, and parted only where
 * a word would then stray from its place.
 */
function evenRuns(alike: readonly (readonly Glyph[])[]): (readonly Glyph[])[] {
  const runs = [];
  const waiting = alike.toReversed();
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const at = worstDrift(next);
    if (at === 0) runs.push(next);
    else waiting.push(next.slice(at), next.slice(0, at));
  }
  return runs;
}

/** `share` is how much of its room the run then fills. */
function stretchOfRun(run: readonly Glyph[]): { stretch: number; share: number } {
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

/** Returns the index before which to split the run, or 0 if it can stay whole. */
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

/** Each point is given as a share of the box's width, and ems above the baseline. */
// prettier-ignore
const STROKES: Readonly<Record<BoxMark, readonly (readonly [number, number])[][]>> = {
  none: [],
  tick: [[[0.26, 0.4], [0.44, 0.18], [0.76, 0.62]]],
  cross: [[[0.27, 0.15], [0.73, 0.61]], [[0.27, 0.61], [0.73, 0.15]]],
};
const THICKNESS = 0.09;

/** Draws the strokes that make □ into ☑ or ☒. */
function drawMark(mark: BoxMark, { x, y, width, size, colour }: TextOperation): PathOperation[] {
  const segments = STROKES[mark].flatMap((points) =>
    polyline(...points.map(([across, up]) => [x + across * width, y - up * size] as const)),
  );
  if (segments.length === 0) return [];
  return [{ kind: 'path', segments, stroke: { colour, width: THICKNESS * size } }];
}
