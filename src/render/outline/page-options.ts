import { type Cause, cause } from '../../problems/cause.ts';
import type { ProblemLog } from '../../problems/problem-log.ts';
import type { Block } from '../../template/blocks.ts';
import type { LoopOption } from '../../template/repeat.ts';
import type { AxisStructure } from '../layout/axis-structure.ts';
import { allBlocks, asks, optionsOf } from '../layout/loop-layout.ts';
import type { SheetOutline } from './sheet-outline.ts';

/** Logs each option about pages that can't work where it stands. Such an option has no effect. */
export function checkPageOptions(
  sheet: SheetOutline,
  sheetOptions: readonly LoopOption[],
  log: ProblemLog,
): void {
  const check = (block: Block, outer: readonly Block[]): void => {
    const around = [...sheetOptions, ...outer.flatMap(optionsOf)];
    const misuse = misuseOfAuto(block, outer) ?? misuseOfPad(block, around);
    if (misuse) log.add(misuse, block.place);
    for (const child of block.children) check(child, [...outer, block]);
  };
  check(sheet.structure.root, []);
  for (const block of allBlocks(sheet.columns)) {
    const wishes = ['fillsPages', 'fixedHeight', 'keepsTogether'] as const;
    if (wishes.some((wish) => asks(block, wish))) log.add(forRowsOnly, block.place);
  }
}

/** The `(chunk auto)` loops that can be measured, from the top down. */
export function measuredChunkLoops(structure: AxisStructure): Block[] {
  const within = ({ children }: Block): Block[] =>
    children.flatMap((child) => {
      if (!asks(child, 'fillsPages')) return within(child);
      return misuseOfAuto(child, []) ? [] : child;
    });
  return within(structure.root);
}

function misuseOfAuto(block: Block, outer: readonly Block[]): Cause | undefined {
  const options = optionsOf(block);
  const at = options.findIndex(({ layout }) => layout?.fillsPages);
  if (at < 0) return undefined;
  if (outer.some((each) => asks(each, 'fillsPages'))) return autoInAuto;
  if (options.slice(at + 1).some(({ apply }) => apply)) return autoNotLast;
  return holdsLoop(block) ? undefined : autoWithoutItems;
}

function holdsLoop({ children }: Block): boolean {
  return children.some((child) => child.repeat?.kind !== 'when' || holdsLoop(child));
}

function misuseOfPad(block: Block, around: readonly LoopOption[]): Cause | undefined {
  if (!asks(block, 'padsChunk') || block.repeat?.kind !== 'foreach') return undefined;
  const isInChunk = around.findLast(({ groupOf }) => groupOf)?.kind === 'chunk';
  return isInChunk && !block.repeat.source ? undefined : padOutsideChunk;
}

const autoInAuto = cause(
  'misplaced-option',
  {
    ja: '(chunk auto) の繰り返しの中では、(chunk auto) を使えません。',
    en: '(chunk auto) cannot be used inside another (chunk auto) loop.',
  },
  {
    ja: 'どちらか一方を削除するか、(chunk 20) のように件数を指定してください。',
    en: 'Remove one of them, or give it a number, as in (chunk 20).',
  },
);

const autoNotLast = cause(
  'misplaced-option',
  {
    ja: '(chunk auto) でページに分けた後で、項目を絞り込んだり並べ替えたりすることはできません。',
    en: 'Items cannot be chosen or arranged after (chunk auto) has shared them out among pages.',
  },
  {
    ja: '(chunk auto) を、where、sort、group、pad、範囲の指定より後ろに書いてください。',
    en: 'Write (chunk auto) after where, sort, group, pad and any slice.',
  },
);

const autoWithoutItems = cause(
  'misplaced-option',
  {
    ja: '(chunk auto) の繰り返しの中に、そのページの項目を並べる繰り返しがありません。',
    en: "The (chunk auto) loop has no loop inside it that lists the page's items.",
  },
  {
    ja: '1 件分の行を、フィールドコードのない $FOREACH と $END で囲んでください。',
    en: "Put one item's rows between a $FOREACH without a field code and an $END.",
  },
);

const padOutsideChunk = cause(
  'misplaced-option',
  {
    ja: '(pad chunk) は、chunk で分けた項目を並べる繰り返しでしか使えません。',
    en: "(pad chunk) works only on the loop that lists a chunk's items.",
  },
  {
    ja: '$FOREACH(明細)(chunk 20) の内側に $FOREACH(pad chunk) と書くか、(pad 20) のように件数を指定してください。',
    en: 'Write $FOREACH(pad chunk) inside $FOREACH(Lines)(chunk 20), or give a number, as in (pad 20).',
  },
);

const forRowsOnly = cause(
  'misplaced-option',
  {
    ja: '(chunk auto)、(fixed height)、(keep together) は、列の繰り返しでは使えません。',
    en: '(chunk auto), (fixed height) and (keep together) do not work on a loop of columns.',
  },
  { ja: '行を繰り返す $FOREACH に指定してください。', en: 'Put the option on a $FOREACH of rows.' },
);
