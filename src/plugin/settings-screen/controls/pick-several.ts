import { CONTROL_WORDS } from '../../../messages/settings-screen/controls.ts';
import type { Localized } from '../../../problems/cause.ts';
import { element } from '../../ui/element.ts';
import { offer, select } from './inputs.ts';
import { focusInside, link, region, stack } from './layout.ts';
import { createStatus } from './status.ts';

interface Several<Item> {
  readonly label: Localized;
  /** The control changes this array in place. */
  readonly chosen: Item[];
  readonly load: () => Promise<readonly Item[]>;
  readonly keyOf: (item: Item) => string;
  readonly nameOf: (item: Item) => string;
}

/** Picks from a long list. What is picked shows under it, each with a way to take it out again. */
export function pickSeveral<Item>({
  label,
  chosen,
  load,
  keyOf,
  nameOf,
}: Several<Item>): HTMLElement {
  let known: readonly Item[] = [];
  const picker = select({ label, value: '', onChange: add });
  const list = region(() => [
    chosen.length > 0 && element('ul', { className: 'sashikomi-chips' }, ...chosen.map(chip)),
  ]);

  function add(key: string): void {
    const hasKey = (item: Item): boolean => keyOf(item) === key;
    if (!chosen.some(hasKey)) chosen.push(...known.filter(hasKey));
    list.redraw();
    offerKnown();
  }

  function offerKnown(): void {
    offer(
      picker,
      known.map((item) => ({ value: keyOf(item), label: nameOf(item) })),
      '',
    );
  }

  function chip(item: Item, index: number): HTMLElement {
    const name = nameOf(item);
    const remove = (): void => {
      chosen.splice(index, 1);
      list.redraw();
      focusInside(picker);
    };
    return element('li', {}, name, link('×', remove, CONTROL_WORDS.remove(name)));
  }

  const status = createStatus();
  status.follow(load, (items) => {
    known = items;
    offerKnown();
    return undefined;
  });
  return stack(picker, status.element, list.element);
}
