import { areEqual } from '../../../expression/comparison.ts';
import { isBlank, toText } from '../../../expression/convert.ts';
import { childrenOf, type Expression } from '../../../expression/syntax/tree.ts';
import type { Value } from '../../../expression/value.ts';
import type { Localized } from '../../../problems/cause.ts';
import { didYouMean, nearestNames } from '../../../problems/suggest.ts';
import { compileExpression } from '../../../template/standalone.ts';
import { type ThisApp, valuesOf, type Vocabulary } from '../catalog/this-app.ts';
import { type Finding, warningIf, type Where } from './finding.ts';

const MOST_LISTED = 10;

/** `ステータス == "承認済"`, or `明細.区分 != "値引"`. */
interface Comparison {
  readonly code: string;
  readonly table?: string;
  readonly value: Value;
}

/** Where a condition compares a field with a value that the field can never hold. */
export async function choiceWarnings(
  app: ThisApp,
  where: Where,
  condition: string,
  loadTranslations: () => Promise<readonly Vocabulary[]>,
): Promise<Finding[]> {
  const suspects = compileExpression(condition)
    .outline.flatMap((entry) =>
      entry.kind === 'expression' ? comparisonsIn(entry.expression) : [],
    )
    .filter((comparison) => hasChoices(app, comparison) && !isChoice(app, comparison));
  if (suspects.length === 0) return [];
  const translations = await loadTranslations();
  return suspects.flatMap((comparison) =>
    warningIf(
      !translations.some((translation) => isChoice(translation, comparison)),
      where,
      noSuchChoice(app, comparison),
    ),
  );
}

function comparisonsIn(node: Expression): Comparison[] {
  const sides = childrenOf(node);
  const compares =
    (node.kind === 'operation' && ['==', '!='].includes(node.operator)) ||
    (node.kind === 'call' && node.name === 'EXACT');
  const name = sides.find((side) => side.kind === 'name');
  const literal = sides.find((side) => side.kind === 'literal');
  if (!compares || !name || !literal) return sides.flatMap(comparisonsIn);
  const { path } = name;
  if (isBlank(literal.value) || path.length > 2) return [];
  const [code = '', table] = path.toReversed();
  return [{ code, table, value: literal.value }];
}

function hasChoices(app: Vocabulary, { code, table }: Comparison): boolean {
  return valuesOf(app, code, table).length > 0 || app.form[code]?.type === 'STATUS';
}

function isChoice(app: Vocabulary, { code, table, value }: Comparison): boolean {
  return valuesOf(app, code, table).some((choice) => areEqual(choice, value, 'UTC'));
}

function noSuchChoice(app: Vocabulary, { code, table, value }: Comparison): Localized {
  const text = toText(value);
  const choices = valuesOf(app, code, table);
  const advice = didYouMean(nearestNames(text, choices)) ?? listOf(choices);
  return {
    ja: `「${code}」に「${text}」という値はありません。${advice.ja}`,
    en: `"${code}" has no value "${text}". ${advice.en}`,
  };
}

function listOf(choices: readonly string[]): Localized {
  if (choices.length === 0)
    return { ja: 'プロセス管理が設定されていません。', en: 'Process management is not set up.' };
  const listed = [...choices.slice(0, MOST_LISTED), ...(choices.length > MOST_LISTED ? ['…'] : [])];
  return { ja: `値は ${listed.join('、')} です。`, en: `Its values are ${listed.join(', ')}.` };
}
