import { badBoxes, boxesNotAlone, tooLongForBoxes } from '../../messages/template.ts';
import { FillError } from '../../problems/errors.ts';
import { LAST_COLUMN } from '../../xlsx/address.ts';
import type { Command } from '../command.ts';
import { parseSource } from '../syntax/parse-source.ts';
import { narrow } from '../syntax/scanner.ts';
import { type CommandDefinition, displayed } from './define.ts';
import { AS_TEXT } from './value.ts';

/**
 * Matches a character with its accents and variation selector. A half-width ﾞ has its own box, as
 * on bank forms.
 */
const CHARACTER = /\P{M}\p{M}*/gu;

/** `$BOXES,7(f)` and `$BOXES,7,right(f)` put one character in each of 7 cells. */
export const BOXES: CommandDefinition = {
  name: 'BOXES',
  read({ options, scanner }) {
    const whole = displayed(parseSource(scanner), AS_TEXT);
    const [size = '', side = 'left', surplus] = options.map((each) => narrow(each).toLowerCase());
    const count = /^\d+$/.test(size) ? Number(size) : 0;
    if (count < 1 || count > LAST_COLUMN || !/^(left|right)$/.test(side) || surplus !== undefined)
      throw new FillError(badBoxes);

    const boxAt = (index: number): Command => ({
      ...whole,
      fill(scope) {
        const text = String(whole.fill(scope).value).trim();
        const characters = text.replace(/\s*\n\s*/g, ' ').match(CHARACTER) ?? [];
        if (characters.length > count)
          throw new FillError(tooLongForBoxes(text, characters.length, count));
        const character = characters[index - (side === 'right' ? count - characters.length : 0)];
        return { value: character?.trim() ?? '' };
      },
    });
    // When it is alone in its cell, only `spread` is used. So a call to `fill` means that it is
    // misplaced.
    const fail = (): never => {
      throw new FillError(boxesNotAlone);
    };
    return { ...whole, fill: fail, check: fail, spread: { count, at: boxAt } };
  },
};
