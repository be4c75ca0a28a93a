import { CONTROL_WORDS } from '../../../messages/settings-screen/controls.ts';
import type { Localized } from '../../../problems/cause.ts';
import { type Child, element, setChildren } from '../../ui/element.ts';
import { causeToShow } from '../../ui/failure.ts';
import { causeNotice } from '../../ui/notice.ts';
import { hint, link, stack } from './layout.ts';

/** Shows that a piece of work is running, and then shows its outcome. */
export interface Status {
  readonly element: HTMLElement;
  /** `draw` gets the result and returns what to display. Work that a later call overtook is dropped. */
  follow<T>(work: () => Promise<T>, draw: (result: T) => Child, waiting?: Localized): void;
  /** Shows these in place of any work that is running, whose outcome is then ignored. */
  show(...children: readonly Child[]): void;
}

export function createStatus(): Status {
  const root = stack();
  let latest: object | undefined;

  function display(...children: readonly Child[]): void {
    root.ariaBusy = null;
    setChildren(root, ...children);
  }

  function follow<T>(
    work: () => Promise<T>,
    draw: (result: T) => Child,
    waiting = CONTROL_WORDS.loading,
  ): void {
    const turn = (latest = {});
    display(element('div', { role: 'status' }, hint(waiting)));
    root.ariaBusy = 'true';
    work()
      .then((result) => turn === latest && display(draw(result)))
      .catch((error: unknown) => {
        if (turn !== latest) return;
        const failure = causeNotice(causeToShow(error));
        failure.append(link(CONTROL_WORDS.retry, () => follow(work, draw, waiting)));
        display(failure);
      });
  }

  return {
    element: root,
    follow,
    show(...children) {
      latest = undefined;
      display(...children);
    },
  };
}
