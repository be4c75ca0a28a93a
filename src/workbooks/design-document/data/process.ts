import type { Reply } from '../read-design.ts';
import { BLANK_ACTION } from './blanks.ts';
import { describeHolder, inIndexOrder, lines, type Context, type Holder } from './context.ts';

type Process = Reply<'process'> | undefined;

export function listStatuses(process: Process, context: Context): object[] {
  const { t } = context;
  const rules = {
    ONE: t('次の中から作業者を選ぶ', 'One who is chosen'),
    ALL: t('次の全員', 'All of them'),
    ANY: t('次のうち1人', 'Any one of them'),
  };
  return inIndexOrder(process?.states).map((status) => ({
    ...status,
    rule: status.assignee.entities.length > 0 ? rules[status.assignee.type] : '',
    assignees: describePeople(status.assignee.entities, context),
  }));
}

export function listActions(process: Process, context: Context): object[] {
  return (process?.actions ?? []).map((action) => ({
    ...BLANK_ACTION,
    ...action,
    performers:
      action.type === 'SECONDARY'
        ? describePeople(action.executableUser.entities, context)
        : context.t('作業者', 'The assignee'),
  }));
}

function describePeople(people: readonly Holder[], context: Context): string {
  return lines(...people.map((each) => describeHolder(each, context)));
}
