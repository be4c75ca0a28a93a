import {
  limitTooLarge,
  noRights,
  noSuchApi,
  noSuchRecord,
  offsetTooLarge,
} from '../domain/errors.ts';
import { idOf, valueFields } from '../domain/form.ts';
import {
  answeredFields,
  hasRight,
  mayEditField,
  mayEditRecord,
  mayViewField,
  mayViewRecord,
  viewableRecord,
} from '../domain/rights.ts';
import type { App, Fields } from '../domain/types.ts';
import {
  draftNewRecord,
  draftUpdate,
  requireRevision,
  type Write,
} from '../domain/write-record.ts';
import { parseQuery } from '../query/parse.ts';
import { search } from '../query/search.ts';
import { appOf, id, list, requiredList, type Call, type Params, type Routes } from './call.ts';

const MAX_WRITES = 100;
const MAX_BULK_REQUESTS = 20;

/** Keeps the fields that the call asks for. Unknown codes, and a table's columns, select nothing. */
export function selectFields(
  { domain, caller, params }: Call,
  app: App,
  records: Fields[],
): Fields[] {
  const asked = list(params, 'fields', 1000);
  const codes = asked?.length ? new Set(asked.map(String)) : undefined;
  return records.map((record) => answeredFields(domain, app, caller, record, codes));
}

function getRecords(call: Call): object {
  const { caller, domain, params } = call;
  const app = appOf(call, 'view');
  const query = parseQuery(String(params.query ?? ''));
  const { limit = 100, offset = 0 } = query;
  if (limit > 500) throw limitTooLarge();
  if (offset > 10_000) throw offsetTooLarge();
  const isCounted = String(params.totalCount) === 'true';
  const scope = { app, caller, now: domain.now() };
  const found = search(scope, query, isCounted ? Infinity : offset + limit);
  return {
    records: selectFields(call, app, found.slice(offset, offset + limit)),
    totalCount: isCounted ? String(found.length) : null,
  };
}

/** All or nothing, as in kintone. */
function commitAll(writes: Write[]): { id: string; revision: unknown }[] {
  for (const { commit } of writes) commit();
  return writes.map(({ record }) => ({ id: idOf(record), revision: record.$revision?.value }));
}

function add(call: Call, records: unknown[]): { id: string; revision: unknown }[] {
  const app = appOf(call, 'add');
  return commitAll(
    records.map((sent, index) =>
      draftNewRecord(call.domain, app, call.caller, sent, String(app.lastRecordId + index + 1)),
    ),
  );
}

function draftUpdates(call: Call, changes: Params[]): Write[] {
  const app = appOf(call, 'edit');
  return changes.map((change) =>
    draftUpdate(call.domain, app, call.caller, {
      id: id(change, 'id'),
      revision: change.revision,
      sent: change.record,
    }),
  );
}

const draftMany = (call: Call): Write[] =>
  draftUpdates(call, requiredList(call.params, 'records', MAX_WRITES) as Params[]);

/** Of the requests that kintone takes in bulk, the mock kintone has only the multi-record update. */
function bulkRequest(call: Call): object {
  const requests = requiredList(call.params, 'requests', MAX_BULK_REQUESTS) as Params[];
  const drafts = requests.map(({ method, api, payload }) => {
    if (method !== 'PUT' || api !== call.path.replace('bulkRequest', 'records')) throw noSuchApi();
    return draftMany({ ...call, params: payload as Params });
  });
  return { results: drafts.map((writes) => ({ records: commitAll(writes) })) };
}

function remove(call: Call): object {
  const app = appOf(call, 'delete');
  const ids = requiredList(call.params, 'ids', MAX_WRITES).map(String);
  const revisions = list(call.params, 'revisions', MAX_WRITES);
  ids.forEach((each, index) =>
    requireRevision(viewableRecord(app, call.caller, each), revisions?.[index]),
  );
  for (const each of ids) app.records.delete(each);
  return {};
}

function evaluateRights(call: Call): object {
  const { caller, params } = call;
  if (caller.apiTokens) throw noRights();
  const app = appOf(call, 'view');
  const codes = valueFields(app.live.properties).flatMap(({ code, fields }) =>
    fields ? Object.keys(fields) : code,
  );
  const rights = requiredList(params, 'ids', 100)
    .map(String)
    .map((recordId) => {
      if (!app.records.has(recordId)) throw noSuchRecord(recordId);
      const viewable = mayViewRecord(app, caller, recordId);
      const editable = mayEditRecord(app, caller, recordId);
      const fields = codes.map((code) => [
        code,
        {
          viewable: viewable && mayViewField(app, caller, code, recordId),
          editable: editable && mayEditField(app, caller, code, recordId),
        },
      ]);
      const deletable = viewable && hasRight(app, caller, 'delete');
      return {
        id: recordId,
        record: { viewable, editable, deletable },
        fields: Object.fromEntries(fields),
      };
    });
  return { rights };
}

export const recordRoutes: Routes = {
  'GET record': (call) => {
    const app = appOf(call, 'view');
    return {
      record: answeredFields(
        call.domain,
        app,
        call.caller,
        viewableRecord(app, call.caller, id(call.params, 'id')),
      ),
    };
  },
  'GET records': getRecords,
  'POST record': (call) => ({ ...add(call, [call.params.record])[0] }),
  'POST records': (call) => {
    const added = add(call, requiredList(call.params, 'records', MAX_WRITES));
    return { ids: added.map((each) => each.id), revisions: added.map((each) => each.revision) };
  },
  'PUT record': (call) => ({ revision: commitAll(draftUpdates(call, [call.params]))[0]?.revision }),
  'PUT records': (call) => ({
    records: commitAll(draftMany(call)),
  }),
  'POST bulkRequest': bulkRequest,
  'DELETE records': remove,
  'GET records/acl/evaluate': evaluateRights,
};
