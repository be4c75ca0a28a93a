import { RIGHTS_VALUES } from '../../../messages/workbooks/design-values.ts';
import type { Reply } from '../read-design.ts';
import { type AppContext, describeHolder } from './context.ts';

// In each of these lists the first entry that fits a user decides, so kintone's order is kept.

export function listAppRights(
  reply: Reply<'appRights'> | undefined,
  context: AppContext,
): object[] {
  return (reply?.rights ?? []).map((right) => ({ ...right, who: describeHolder(right, context) }));
}

export function listRecordRights(
  reply: Reply<'recordRights'> | undefined,
  context: AppContext,
): object[] {
  return (reply?.rights ?? []).map((rule) => ({
    ...rule,
    records: rule.filterCond || context.say(RIGHTS_VALUES.allRecords),
    entities: rule.entities.map((right) => ({ ...right, who: describeHolder(right, context) })),
  }));
}

export function listFieldRights(
  reply: Reply<'fieldRights'> | undefined,
  context: AppContext,
): object[] {
  return (reply?.rights ?? []).map((rule) => ({
    ...rule,
    label: context.labelOf(rule.code),
    entities: rule.entities.map((right) => ({
      ...right,
      who: describeHolder(right, context),
      viewable: right.accessibility !== 'NONE',
      editable: right.accessibility === 'WRITE',
    })),
  }));
}
