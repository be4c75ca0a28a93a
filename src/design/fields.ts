import type { FieldProperty, FormFields } from '../data/records.ts';
import { BUILT_IN } from './edit.ts';

const BUILT_IN_TYPES: FormFields = {
  [BUILT_IN.lineNumber]: { type: 'LINE_NUMBER' },
  [BUILT_IN.now]: { type: 'DATETIME' },
  [BUILT_IN.userName]: { type: 'SINGLE_LINE_TEXT' },
};

/**
 * Looks for a code as the engine does: among the columns of the loops around the cell, then in the
 * record.
 */
export function findField(
  fields: FormFields,
  code: string,
  sources: readonly (string | undefined)[] = [],
): FieldProperty | undefined {
  const scopes = sources.map((source) => (source ? fields[source]?.fields : undefined)).reverse();
  return [...scopes, fields, BUILT_IN_TYPES].find((each) => each && Object.hasOwn(each, code))?.[
    code
  ];
}
