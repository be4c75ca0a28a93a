import { valuesEqual } from '../../../expression/comparison.ts';
import { toText } from '../../../expression/convert.ts';
import type { Expression } from '../../../expression/syntax/tree.ts';
import type { Value } from '../../../expression/value.ts';
import { noSuchChoice } from '../../../messages/template.ts';
import type { Localized } from '../../../problems/cause.ts';
import { comparisonsIn } from '../../../template/choices.ts';
import { compileExpression } from '../../../template/standalone.ts';
import { possibleValuesOf, type ThisApp, type TranslatedApp } from '../catalog/this-app.ts';
import { messageOf, type SettingFinding, type SettingPlace, warningIf } from './finding.ts';

interface Comparison {
  readonly code: string;
  readonly table?: string;
  readonly value: Value;
}

/** Warns where a condition compares a field with a value that the field can never hold. */
export async function choiceWarnings(
  app: ThisApp,
  where: SettingPlace,
  condition: string,
  loadTranslations: () => Promise<readonly TranslatedApp[]>,
): Promise<SettingFinding[]> {
  const suspects = compileExpression(condition)
    .outline.flatMap((entry) =>
      entry.kind === 'expression' ? fieldComparisonsIn(entry.expression) : [],
    )
    .filter((comparison) => hasChoices(app, comparison) && !isChoice(app, comparison));
  if (suspects.length === 0) return [];
  const translations = await loadTranslations();
  return suspects.flatMap((comparison) =>
    warningIf(
      !translations.some((translation) => isChoice(translation, comparison)),
      where,
      warningOf(app, comparison),
    ),
  );
}

function fieldComparisonsIn(expression: Expression): Comparison[] {
  return comparisonsIn(expression).flatMap(({ path, value }) => {
    const [code = '', table] = path.toReversed();
    return path.length > 2 ? [] : [{ code, table, value }];
  });
}

function hasChoices(app: TranslatedApp, { code, table }: Comparison): boolean {
  return possibleValuesOf(app, code, table).length > 0 || app.form[code]?.type === 'STATUS';
}

function isChoice(app: TranslatedApp, { code, table, value }: Comparison): boolean {
  return possibleValuesOf(app, code, table).some((choice) => valuesEqual(choice, value, 'UTC'));
}

function warningOf(app: TranslatedApp, { code, table, value }: Comparison): Localized {
  return messageOf(noSuchChoice(code, toText(value), possibleValuesOf(app, code, table)));
}
