import { actionsFor, changeStatus } from '../domain/process.ts';
import { viewableRecord } from '../domain/rights.ts';
import { appOf, id, integer, type Routes } from './call.ts';

export const statusRoutes: Routes = {
  'PUT record/status': (call) => {
    const { domain, caller, params } = call;
    const change = { id: id(params, 'id'), action: params.action, revision: params.revision };
    return { revision: changeStatus(domain, appOf(call, 'view'), caller, change) };
  },
};

/** What kintone tells only its own pages. REST has neither. */
export const pageRoutes: Routes = {
  'GET record/actions': (call) => ({
    actions: actionsFor(call.domain, appOf(call, 'view'), call.caller, id(call.params, 'id')),
  }),
  'GET record/history': (call) => {
    const { caller, params } = call;
    const [app, recordId] = [appOf(call, 'view'), id(params, 'id')];
    viewableRecord(app, caller, recordId);
    const offset = integer(params, 'offset', 0, 2 ** 31 - 1, 0);
    const limit = integer(params, 'limit', 1, 100, 100);
    return { history: (app.histories.get(recordId) ?? []).slice(offset, offset + limit) };
  },
};
