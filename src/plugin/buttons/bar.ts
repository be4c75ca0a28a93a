import * as words from '../../messages/run/page.ts';
import type { Cause, Localized } from '../../problems/cause.ts';
import { element } from '../ui/element.ts';
import { causeToShow } from '../ui/failure.ts';

export interface PageButton {
  readonly label: Localized | string;
  readonly warning?: boolean;
  /** It settles when the user has finished with the button. */
  press(): Promise<void>;
  /** The pointer, a finger or the focus has reached it. `rests` tells whether it then stayed. */
  readonly approach?: (rests: Promise<boolean>) => void;
}

/** A pointer that leaves sooner was on its way to something else. */
const REST_MS = 60;

let bar: HTMLElement | undefined;
let turn = 0;
let busy = false;

export function clearButtons(): void {
  turn++;
  bar?.remove();
}

/** Replaces the buttons. Of two calls that overlap, the later one wins. */
export async function showButtons(
  slot: () => HTMLElement | null,
  mobile: boolean,
  findButtons: () => Promise<readonly PageButton[]>,
): Promise<void> {
  clearButtons();
  const ownTurn = turn;
  const shown = await findButtons().catch((error: unknown) => [warningButton(causeToShow(error))]);
  if (ownTurn !== turn || shown.length === 0) return;
  const className = `sashikomi sashikomi-bar${mobile ? ' sashikomi-bar-mobile' : ''}`;
  bar = element('div', { className }, ...shown.map(buttonElement));
  slot()?.append(bar);
}

/** This takes the place of buttons that cannot be shown, and tells why when it is pressed. */
export function warningButton(cause: Cause): PageButton {
  return {
    label: words.BUTTONS_UNAVAILABLE,
    warning: true,
    press: () => explain(words.BUTTONS_UNAVAILABLE, cause),
  };
}

/**
 * This is a plain element, since kintone-ui-component's button would make every page load evaluate
 * its framework.
 */
function buttonElement(pageButton: PageButton): HTMLElement {
  const className = `sashikomi-button${pageButton.warning ? ' sashikomi-button-warning' : ''}`;
  const onclick = (event: MouseEvent): void => {
    // A quick run can be over before the second click of a double click.
    if (busy || event.detail > 1) return;
    busy = true;
    void pageButton
      .press()
      .catch((error: unknown) => explain(pageButton.label, causeToShow(error)))
      .finally(() => (busy = false));
  };
  // An Enter key that is held down must not press it again either.
  const onkeydown = (event: KeyboardEvent): void => {
    if (event.repeat && event.key === 'Enter') event.preventDefault();
  };
  const made = element(
    'button',
    { type: 'button', className, onclick, onkeydown },
    pageButton.label,
  );
  for (const [arrives, leaves] of [
    ['pointerenter', 'pointerleave'],
    ['focus', 'blur'],
  ] as const) {
    made.addEventListener(arrives, () => pageButton.approach?.(staysOn(made, leaves)));
  }
  return made;
}

function staysOn(button: HTMLElement, leaves: 'pointerleave' | 'blur'): Promise<boolean> {
  return new Promise((resolve) => {
    // A dialog that a press has opened takes the pointer and the focus, but the user means it.
    button.addEventListener(leaves, () => busy || resolve(false), { once: true });
    setTimeout(() => resolve(true), REST_MS);
  });
}

async function explain(title: Localized | string, cause: Cause): Promise<void> {
  const [{ tell }, { causeNotice }] = await Promise.all([
    import(/* webpackMode: "eager" */ '../ui/ask.ts'),
    import(/* webpackMode: "eager" */ '../ui/notice.ts'),
  ]);
  await tell(title, causeNotice(cause));
}
