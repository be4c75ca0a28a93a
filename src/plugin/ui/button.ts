import { Button } from 'kintone-ui-component/lib/button/index.js';
import type { Localized } from '../../problems/cause.ts';
import { say } from './language.ts';

export type { Button };

/** A kintone button. The label goes in `text`, because `content` would be read as HTML. */
export function button(
  label: Localized | string,
  onClick: () => void,
  type: 'normal' | 'submit' | 'alert' = 'normal',
): Button {
  const made = new Button({ text: say(label), type, className: `sashikomi-${type}-button` });
  made.addEventListener('click', () => onClick());
  return made;
}
