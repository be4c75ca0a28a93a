import { TOOLBAR } from '../../messages/preview.ts';
import type { Language, Localized } from '../../problems/cause.ts';
import { element } from '../ui/element.ts';

const PERCENTAGES = [50, 75, 100, 125, 150, 200, 300];
const CONTROL =
  'box-sizing:border-box;height:36px;margin:0;border:1px solid #c3ccd0;background:#fff;color:#333;font:inherit';

/** A percentage, or what to fit in the window. */
export type Zoom = number | 'width' | 'whole';

export interface Toolbar {
  readonly element: HTMLElement;
  /** Pages count from 0. */
  show(index: number, sheet: string): void;
  showZoom(zoom: Zoom): void;
}

export function createToolbar(
  pageCount: number,
  language: Language,
  onTurn: (index: number) => void,
  onZoom: (zoom: Zoom) => void,
): Toolbar {
  let current = 0;
  const turnButton = (label: Localized, sign: string, step: number): HTMLButtonElement => {
    const name = label[language];
    const made = element('button', { type: 'button', ariaLabel: name, title: name }, sign);
    made.addEventListener('click', () => onTurn(current + step));
    made.style.cssText = `${CONTROL};width:40px;padding:0;font-size:20px;cursor:pointer`;
    return made;
  };
  const [previous, next] = [
    turnButton(TOOLBAR.previous, '‹', -1),
    turnButton(TOOLBAR.next, '›', 1),
  ];

  const number = element('input', { inputMode: 'numeric', ariaLabel: TOOLBAR.page[language] });
  number.style.cssText = `${CONTROL};width:4em;text-align:center`;
  number.addEventListener('change', () => {
    // A Japanese input method gives full-width digits.
    const typed = parseInt(number.value.normalize('NFKC').replaceAll(',', ''));
    onTurn(Number.isNaN(typed) ? current : typed - 1);
  });

  const zoom = element(
    'select',
    { ariaLabel: TOOLBAR.zoom[language] },
    element('option', { value: 'whole' }, TOOLBAR.whole[language]),
    element('option', { value: 'width' }, TOOLBAR.width[language]),
    ...PERCENTAGES.map((each) => element('option', { value: String(each) }, `${each}%`)),
  );
  zoom.style.cssText = `${CONTROL};padding:0 4px`;
  zoom.addEventListener('change', () => onZoom(Number(zoom.value) || (zoom.value as Zoom)));

  const sheetName = element('span');
  sheetName.style.cssText =
    'flex:1 1 0;min-width:0;overflow:hidden;text-overflow:ellipsis;white-space:nowrap;color:#555';
  const total = element('span', {}, `/ ${pageCount}`);
  const bar = element('div', {}, previous, number, total, next, sheetName, zoom);
  bar.style.cssText =
    'display:flex;flex-wrap:wrap;align-items:center;gap:6px;padding:6px 8px;background:#f7f9fa;font-size:14px';

  return {
    element: bar,
    show(index, sheet) {
      current = index;
      number.value = String(index + 1);
      sheetName.textContent = sheet;
      setUsable(previous, index > 0);
      setUsable(next, index < pageCount - 1);
    },
    showZoom(shown) {
      zoom.value = String(shown);
    },
  };
}

/**
 * This does not use `disabled`, which would drop the keyboard's focus on reaching the last page.
 */
function setUsable(button: HTMLElement, usable: boolean): void {
  button.ariaDisabled = String(!usable);
  button.style.opacity = usable ? '1' : '0.4';
}
