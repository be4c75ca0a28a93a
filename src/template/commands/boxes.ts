import { excerpt } from '../../messages/expression.ts';
import { type Cause, cause } from '../../problems/cause.ts';
import { FillError } from '../../problems/errors.ts';
import { LAST_COLUMN } from '../../xlsx/address.ts';
import type { Command } from '../command.ts';
import { parseSource } from '../syntax/parse-source.ts';
import { narrow } from '../syntax/scanner.ts';
import { type CommandDefinition, displayed } from './define.ts';
import { AS_TEXT } from './value.ts';

/** With its accents and variation selector. A half-width ﾞ has a box of its own, as on bank forms. */
const CHARACTER = /\P{M}\p{M}*/gu;

/** `$BOXES,7(f)` and `$BOXES,7,right(f)`: a character in each of 7 cells. */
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
        if (characters.length > count) throw new FillError(tooLong(text, characters.length, count));
        const character = characters[index - (side === 'right' ? count - characters.length : 0)];
        return { value: character?.trim() ?? '' };
      },
    });
    // Where it has a cell to itself, it is never filled as one command.
    const fail = (): never => {
      throw new FillError(boxesNotAlone);
    };
    return { ...whole, fill: fail, check: fail, spread: { count, at: boxAt } };
  },
};

const badBoxes = cause(
  'bad-command',
  { ja: '$BOXES の書き方が正しくありません。', en: 'This $BOXES is not written correctly.' },
  {
    ja: 'マスの数を付けて $BOXES,7(フィールドコード)、右詰めなら $BOXES,7,right(フィールドコード) のように書いてください。',
    en: 'Give the number of boxes, as in $BOXES,7(field code), or $BOXES,7,right(field code) to fill them from the right.',
  },
);

const boxesNotAlone = cause(
  'boxes-not-alone',
  {
    ja: '$BOXES は、セルに単独で書きます。ほかの文字や $IF と一緒には使えず、シート名、ヘッダー、図形にも書けません。',
    en: '$BOXES stands alone in a cell: not with other text or in $IF, nor in a sheet name, header or shape.',
  },
  {
    ja: '文字を足すには、$BOXES,7(${"¥" & 金額}) のように式を使ってください。',
    en: 'To add text, use an expression, as in $BOXES,7(${"¥" & amount}).',
  },
);

function tooLong(text: string, length: number, count: number): Cause {
  return cause(
    'too-long-for-boxes',
    {
      ja: `「${excerpt(text)}」は ${length} 文字あり、${count} マスに入りません。`,
      en: `"${excerpt(text)}" has ${length} characters, too many for ${count} boxes.`,
    },
    {
      ja: 'レコードの値を直すか、マスを増やしてください。ハイフンは ${SUBSTITUTE(番号, "-", "")} で除けます。',
      en: 'Correct the record, or add boxes. ${SUBSTITUTE(code, "-", "")} leaves out hyphens.',
    },
  );
}
