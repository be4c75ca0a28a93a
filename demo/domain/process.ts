import type { StatusChange } from '../../src/data/status-history.ts';
import { parseQuery } from '../query/parse.ts';
import { search } from '../query/search.ts';
import { invalidInput, noRights } from './errors.ts';
import { idOf } from './form.ts';
import { viewableRecord } from './rights.ts';
import { markUpdated, wholeMinute } from './system-fields.ts';
import type { App, Caller, Domain, Entity, Field, Fields } from './types.ts';
import { requireRevision } from './write-record.ts';

/** One of process management's actions, in the shape of app/status.json. */
export interface StatusAction {
  name: string;
  from: string;
  to: string;
  filterCond?: string;
}

interface State {
  assignee?: { entities?: { entity: { type: string; code: string | null } }[] };
}

const ofType = (record: Fields, type: string): Field | undefined =>
  Object.values(record).find((field) => field.type === type);

/** None for a user who is not an assignee, if the record has any. */
export function actionsFor(domain: Domain, app: App, caller: Caller, id: string): StatusAction[] {
  const record = viewableRecord(app, caller, id);
  const assignees = (ofType(record, 'STATUS_ASSIGNEE')?.value ?? []) as Entity[];
  if (assignees.length > 0 && !assignees.some(({ code }) => code === caller.user.code)) return [];
  const holds = (condition: string): boolean =>
    search({ app, caller, now: domain.now() }, parseQuery(condition)).some(
      (each) => idOf(each) === id,
    );
  return ((app.live.processManagement.actions ?? []) as StatusAction[]).filter(
    ({ from, filterCond }) =>
      from === ofType(record, 'STATUS')?.value && (!filterCond || holds(filterCond)),
  );
}

/** Takes an action, and returns the new revision. */
export function changeStatus(
  domain: Domain,
  app: App,
  caller: Caller,
  { id, action, revision }: { id: string; action: unknown; revision: unknown },
): unknown {
  const record = viewableRecord(app, caller, id);
  requireRevision(record, revision);
  const offered = actionsFor(domain, app, caller, id);
  const taken = offered.find(({ name }) => name === action);
  if (offered.length === 0) throw noRights();
  if (!taken)
    throw invalidInput('action', 'このアクションは実行できません。', 'No such action here.');

  const assignees = assigneesAt(domain, app, record, taken.to);
  Object.assign(ofType(record, 'STATUS') ?? {}, { value: taken.to });
  Object.assign(ofType(record, 'STATUS_ASSIGNEE') ?? {}, { value: assignees });
  // kintone counts the action and the change of status as an update each.
  markUpdated(domain, record, caller.user);
  markUpdated(domain, record, caller.user);
  const change: StatusChange = {
    changedAt: wholeMinute(domain.now()),
    status: taken.to,
    assignees,
  };
  app.histories.set(id, [change, ...(app.histories.get(id) ?? [])]);
  return record.$revision?.value;
}

/** Everyone whom the status names, where kintone would have the user pick one. */
function assigneesAt(domain: Domain, app: App, record: Fields, status: string): Entity[] {
  const states = app.live.processManagement.states as Record<string, State> | null;
  return (states?.[status]?.assignee?.entities ?? [])
    .flatMap(({ entity: { type, code } }) =>
      type === 'FIELD_ENTITY'
        ? ((record[code ?? '']?.value ?? []) as Entity | Entity[])
        : domain.users.filter((user) => user.code === code),
    )
    .map(({ code, name }) => ({ code, name }));
}
