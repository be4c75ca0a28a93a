import type { Expression } from '../expression/parse.ts';
import type { Place, Problem } from '../problems/cause.ts';
import type { CommandText } from './command.ts';
import type { MarkedLoop, Repeat } from './repeat.ts';
import { columnOf } from './side-by-side.ts';

/** Every command of a template, nested as its loops are. It is all that `inspect` needs. */
export type TemplateOutline = readonly OutlineEntry[];

export type OutlineEntry =
  | { readonly kind: 'text'; readonly text: CommandText; readonly place: Place }
  | { readonly kind: 'expression'; readonly expression: Expression; readonly place: Place }
  | OutlineBlock
  | { readonly kind: 'problem' | 'note'; readonly problem: Problem };

export interface OutlineBlock extends MarkedLoop {
  readonly kind: 'block';
  readonly repeat: Repeat;
  readonly body: TemplateOutline;
}

export interface Inspectable {
  readonly outline: TemplateOutline;
}

/** Lists the block and the blocks nested in it that have the same rows. */
export function sharingRows(block: OutlineBlock): OutlineBlock[] {
  const inner = block.body.find((entry) => entry.kind === 'block' && entry.sharesRows);
  return inner?.kind === 'block' ? [block, ...sharingRows(inner)] : [block];
}

/**
 * Keeps what stands from column `left` up to, but not including, `end`. A loop whose marker is
 * elsewhere is replaced by its contents.
 */
export function inColumns(outline: TemplateOutline, left: number, end: number): TemplateOutline {
  return outline.flatMap((entry): TemplateOutline => {
    const column = columnOf('place' in entry ? entry.place : entry.problem);
    const isInside = left <= column && column < end;
    if (entry.kind !== 'block') return isInside ? [entry] : [];
    const body = inColumns(entry.body, left, end);
    return isInside ? [{ ...entry, body }] : body;
  });
}
