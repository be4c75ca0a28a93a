import type { FieldProperty, FormFields } from '../../data/records.ts';
import { hasRows, hasValue, momentKindOf } from '../field-types.ts';
import { formRows, type PlacedField, shownColumnsOf } from '../form-order.ts';

/**
 * Gives what to type in a template to show a field, or undefined if it has no value. A table or a
 * Related records field gives a whole loop, in lines and tabs that Excel pastes as rows and cells.
 */
export function commandFor(
  code: string,
  field: FieldProperty,
  otherForm?: FormFields,
): string | undefined {
  const [placed] = formRows({ [code]: field }).flatMap((row) => row.fields);
  if (!placed || !hasValue(field)) return undefined;
  if (!hasRows(field)) return valueCommand(placed);
  const body = shownColumnsOf(placed, otherForm).map(valueCommand).join('\t');
  return [loopCommand(placed), body, '$END'].join('\n');
}

export function loopCommand({ code }: PlacedField): string {
  return `$FOREACH(${code})`;
}

export function valueCommand({ code, property }: PlacedField): string {
  if (momentKindOf(property)) return `$DATE(${code})`;
  switch (property.type) {
    case 'CREATOR':
    case 'MODIFIER':
      return `$(${code})(name)`;
    case 'USER_SELECT':
    case 'ORGANIZATION_SELECT':
    case 'GROUP_SELECT':
    case 'STATUS_ASSIGNEE':
      return `\${JOIN(${code}.name, ", ")}`;
    case 'FILE':
      return `$IMG(${code})(0)`;
    case 'LINK':
      return `$LINK(${code})`;
    default:
      return `$(${code})`;
  }
}

/** Writes a label or a name so that the engine will not take it for a command. */
export function literal(text: string): string {
  const couldBeCommand = /\$\s*[({a-z]|^\s*\$\s*$/i.test(text.normalize('NFKC'));
  return couldBeCommand ? `\${"${text.replace(/["\\]/g, '\\$&')}"}` : text;
}
