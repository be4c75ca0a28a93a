import { FIELD_VALUES } from '../../../messages/workbooks/design-values.ts';
import type { Localized } from '../../../problems/cause.ts';
import { lines, type Context } from './context.ts';
import type { FullProperty } from './field-property.ts';

/** What a lookup or a related-records list reads from another app. Its fields are named by code. */
export function describeLink(field: FullProperty, { say, appTitle }: Context): string {
  const { lookup, referenceTable: related } = field;
  if (lookup === null || related === null) {
    return say(FIELD_VALUES.linkUnreadable);
  }
  const link = lookup ?? related;
  if (!link) return '';
  const item = (name: Localized, value = ''): string => value && `${say(name)}: ${value}`;
  const copies = lookup?.fieldMappings.map((copy) => `${copy.relatedField} → ${copy.field}`);
  const condition = related && `${related.condition.field} = ${related.condition.relatedField}`;
  return lines(
    item(FIELD_VALUES.linkedApp, appTitle(link.relatedApp.app)),
    item(FIELD_VALUES.key, lookup?.relatedKeyField),
    item(FIELD_VALUES.copies, copies?.join(', ')),
    item(FIELD_VALUES.condition, condition),
    item(FIELD_VALUES.shows, related?.displayFields.join(', ')),
    item(FIELD_VALUES.filter, link.filterCond),
    item(FIELD_VALUES.sort, link.sort),
  );
}
