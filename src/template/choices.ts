import { isBlank } from '../expression/convert.ts';
import { childrenOf, type Expression } from '../expression/syntax/tree.ts';
import type { Path, Value } from '../expression/value.ts';
import { didYouMean } from '../messages/common.ts';
import { type Cause, cause, type Localized } from '../problems/cause.ts';
import { nearestNames } from '../problems/suggest.ts';

const MOST_LISTED = 10;

/** `ステータス == "承認済"`, or `明細.区分 != "値引"`. */
export interface Comparison {
  readonly path: Path;
  readonly value: Value;
}

export function comparisonsIn(node: Expression): Comparison[] {
  const sides = childrenOf(node);
  const compares =
    (node.kind === 'operation' && ['==', '!='].includes(node.operator)) ||
    (node.kind === 'call' && node.name === 'EXACT');
  const name = sides.find((side) => side.kind === 'name');
  const literal = sides.find((side) => side.kind === 'literal');
  if (!compares || !name || !literal) return sides.flatMap(comparisonsIn);
  return isBlank(literal.value) ? [] : [{ path: name.path, value: literal.value }];
}

export function noSuchChoice(code: string, text: string, choices: readonly string[]): Cause {
  return cause(
    'no-such-choice',
    {
      ja: `「${code}」に「${text}」という値はありません。`,
      en: `"${code}" has no value "${text}".`,
    },
    didYouMean(nearestNames(text, choices)) ?? listOf(choices),
  );
}

function listOf(choices: readonly string[]): Localized {
  if (choices.length === 0)
    return { ja: 'プロセス管理が設定されていません。', en: 'Process management is not set up.' };
  const listed = [...choices.slice(0, MOST_LISTED), ...(choices.length > MOST_LISTED ? ['…'] : [])];
  return { ja: `値は ${listed.join('、')} です。`, en: `Its values are ${listed.join(', ')}.` };
}
