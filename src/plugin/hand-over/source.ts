import { compileExpression, type RecordExpression } from '../../template/standalone.ts';
import type { ValueSource } from '../settings/schema.ts';

export function compileSource(source: ValueSource): Omit<RecordExpression, 'holds'> {
  if (source.kind === 'fixed') return { outline: [], evaluate: () => source.value };
  return compileExpression(source.kind === 'field' ? `$(${source.field})` : source.expression);
}

/** As the settings screen shows it. */
export function writtenOf(source: ValueSource): string {
  if (source.kind === 'field') return source.field;
  return source.kind === 'fixed' ? source.value : source.expression;
}
