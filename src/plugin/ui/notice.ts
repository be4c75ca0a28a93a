import { moreProblems } from '../../messages/dialogs.ts';
import type { Cause, Localized, Problem } from '../../problems/cause.ts';
import { type Child, element } from './element.ts';

export type Tone = 'success' | 'info' | 'warning' | 'error';

/** A coloured box that a screen reader announces. */
export function notice(tone: Tone, ...children: readonly Child[]): HTMLElement {
  const role = tone === 'error' ? 'alert' : 'status';
  return element('div', { className: `sashikomi-notice sashikomi-${tone}`, role }, ...children);
}

/** Shows why something failed, and what to do about it. */
export function causeNotice({ reason, advice }: Cause, tone: Tone = 'error'): HTMLElement {
  return notice(tone, element('p', {}, reason), advice && element('p', {}, advice));
}

const MOST_SHOWN = 100;

/** Lists each problem with its place, what was written, its cause and its likely fix. */
export function problemList<Item extends Problem>(
  problems: readonly Item[],
  more?: (problem: Item) => Child,
): HTMLElement {
  const rest = problems.length - MOST_SHOWN;
  return element(
    'ul',
    { className: 'sashikomi-problems' },
    ...problems.slice(0, MOST_SHOWN).map((problem) => problemItem(problem, more?.(problem))),
    rest > 0 && element('li', {}, moreProblems(rest)),
  );
}

function problemItem({ sheet, cell, written, reason, advice }: Problem, more: Child): HTMLElement {
  const address = [sheet, cell].filter(Boolean).join('!');
  return element(
    'li',
    {},
    (address || written) &&
      element(
        'div',
        { className: 'sashikomi-problem-place' },
        address && element('b', {}, address),
        written && element('code', {}, written),
      ),
    element('div', {}, reason),
    advice && element('div', { className: 'sashikomi-hint' }, advice),
    more,
  );
}

const SHOWN_MS = 6000;
const MS_A_LETTER = 80;

/**
 * Shows news that needs no answer. It disappears by itself, so it must hold nothing that is needed
 * later.
 */
export function toast(
  message: Localized,
  tone: 'success' | 'info' = 'success',
  more?: Child,
): void {
  document.querySelector('.sashikomi-toast')?.remove();
  const box = notice(tone, element('p', {}, message), more);
  const shown = element('div', { className: 'sashikomi sashikomi-toast' }, box);
  document.body.append(shown);
  setTimeout(() => shown.remove(), Math.max(SHOWN_MS, box.innerText.length * MS_A_LETTER));
}
