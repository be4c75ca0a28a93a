import type { Localized } from '../../problems/cause.ts';
import { type Child, element } from './element.ts';
import { notice } from './notice.ts';

const SHOWN_MS = 6000;
const MS_A_LETTER = 80;

/** News that needs no answer. It goes by itself, so nothing in it may be needed later. */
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
