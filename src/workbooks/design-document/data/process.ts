import { PROCESS_VALUES } from '../../../messages/workbooks/design-values.ts';
import type { Reply } from '../read-design.ts';
import { BLANK_ACTION } from './blanks.ts';
import { describeHolder, inIndexOrder, lines, type Context, type Holder } from './context.ts';

type Process = Reply<'process'> | undefined;

export function listStatuses(process: Process, context: Context): object[] {
  const { say } = context;
  const rules = {
    ONE: say(PROCESS_VALUES.oneWhoIsChosen),
    ALL: say(PROCESS_VALUES.allOfThem),
    ANY: say(PROCESS_VALUES.anyOneOfThem),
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
        : context.say(PROCESS_VALUES.assignee),
  }));
}

function describePeople(people: readonly Holder[], context: Context): string {
  return lines(...people.map((each) => describeHolder(each, context)));
}
