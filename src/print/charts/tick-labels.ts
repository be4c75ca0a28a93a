import { type Axis, CLOSEST, type TickLabel } from './axis.ts';
import type { Chart } from './chart.ts';
import {
  type Label,
  largestOf,
  LEADING,
  plainLabel,
  type Setting,
  type Turn,
  turnOf,
} from './label.ts';
import { clamp, numberOf } from './settings.ts';

export interface SetLabels {
  readonly labels: readonly { readonly at: number; readonly label: Label }[];
  readonly turn: Turn;
}

/** Slanted labels need this much of the axis each, in sizes of their font. */
const SLANTED_PITCH = 1.7;

/**
 * Like Excel, it wraps the labels of a level axis between words, then slants them, then stands
 * them up, and at last leaves some out. `depth` is the most that they may take from the plot.
 */
export function setTickLabels(chart: Chart, axis: Axis, length: number, depth: number): SetLabels {
  const { labels, font, element } = axis;
  const line = font.size * LEADING;
  const [first, second] = labels;
  const pitch =
    first && second ? Math.abs(axis.shareOf(second.at) - axis.shareOf(first.at)) * length : length;
  const fixedSkip = Math.trunc(clamp(numberOf(element, 'tickLblSkip') ?? 0, 0, labels.length));
  const skipFor = (needed: number): number =>
    fixedSkip || clamp(Math.ceil(needed / pitch - 0.01), 1, labels.length);
  const set = (skip: number, setting: Setting): SetLabels => ({
    labels: labels
      .filter((_, index) => index % skip === 0)
      .map((each) => ({ at: each.at, label: plainLabel(chart, each.text, each.font, setting) })),
    turn: setting.turn ?? 0,
  });
  const chosen = turnOf(element);
  if (axis.kind === 'value') return set(1, { turn: chosen });
  if (axis.isUpright) {
    const skip = skipFor(font.size * CLOSEST);
    return set(skip, { turn: chosen, length: depth, mostLines: Math.floor((pitch * skip) / line) });
  }

  const turned = (turn: Turn): SetLabels => {
    const sine = turn === 'stacked' ? 1 : Math.abs(Math.sin((turn * Math.PI) / 180));
    const skip = skipFor((font.size * CLOSEST) / Math.max(sine, 0.25));
    const mostLines = sine === 1 ? Math.floor((pitch * skip) / line) : 1;
    return set(skip, { turn, mostLines, length: (depth - line * Math.sqrt(1 - sine ** 2)) / sine });
  };
  if (chosen) return turned(chosen);
  const word = longestWord(chart, labels) + font.size / 4;
  const isNumbered = labels.every(({ text }) => /^\d{0,4}$/.test(text));
  if (chosen === 0 || isNumbered || word <= pitch * (fixedSkip || 1)) {
    // Text that is held level wraps anywhere, but a number is never broken.
    const wrapsAnywhere =
      axis.kind === 'category' && labels.some(({ text }) => /[^\d\s,./:%-]/.test(text));
    const skip = skipFor(wrapsAnywhere ? Math.min(word, 2 * font.size) : word);
    return set(skip, {
      length: Math.max(pitch * skip, wrapsAnywhere ? 0 : word),
      mostLines: Math.floor(depth / line),
    });
  }
  const isRoomy = pitch * (fixedSkip || 1) >= font.size * SLANTED_PITCH;
  return turned(isRoomy && axis.groups.length === 0 ? -45 : -90);
}

function longestWord(chart: Chart, labels: readonly TickLabel[]): number {
  const words = new Set(labels.flatMap(({ text }) => text.split(/\s+/)));
  const font = labels[0]?.font ?? chart.font;
  return largestOf([...words].map((word) => plainLabel(chart, word, font))).width;
}
