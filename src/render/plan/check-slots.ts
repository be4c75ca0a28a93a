import { type Cause, cause } from '../../problems/cause.ts';
import type { ProblemLog } from '../../problems/problem-log.ts';
import { inColumns, type TemplateOutline } from '../../template/outline.ts';
import { columnLetters } from '../../xlsx/address.ts';

/** A slot of `$NEXT` with no command in it takes its items, and shows none of them. */
export function checkSlots(outline: TemplateOutline, log: ProblemLog): void {
  for (const entry of outline) {
    if (entry.kind !== 'block') continue;
    const { slots = [], body, place } = entry;
    const starts = slots.length > 0 ? [1, ...slots] : [];
    const unused = starts.find(
      (left, index) => !hasCommand(inColumns(body, left, slots[index] ?? Infinity)),
    );
    if (unused !== undefined) log.add(slotShowsNothing(columnLetters(unused)), place);
    checkSlots(body, log);
  }
}

function hasCommand(outline: TemplateOutline): boolean {
  return outline.some(
    (each) => each.kind === 'text' || (each.kind === 'block' && hasCommand(each.body)),
  );
}

function slotShowsNothing(column: string): Cause {
  return cause(
    'slot-shows-nothing',
    {
      ja: `$NEXT で分けた枠のうち、${column} 列から始まる枠にコマンドがないため、そこに入る分が出力されません。`,
      en: `Of the slots that $NEXT makes, the one from column ${column} has no command, so its items are not shown.`,
    },
    {
      ja: '$NEXT は 2 つ目以降の枠の左端の列に書き、どの枠にも同じコマンドを書いてください。',
      en: 'Write $NEXT in the first column of each further slot, and copy the commands into every slot.',
    },
  );
}
