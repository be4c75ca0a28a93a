import { KintoneRestAPIClient } from '@kintone/rest-api-client';
import { findField, rowsOf } from '../../demo/domain/form.ts';
import { createDomain, type DomainSeed, firstUser } from '../../demo/domain/seed.ts';
import { type RecordSeed, seedFields, seedRecord } from '../../demo/domain/seed-record.ts';
import { markUpdated } from '../../demo/domain/system-fields.ts';
import type { Denial, Domain, FileValue, PluginConfig } from '../../demo/domain/types.ts';
import type { RestRequest } from '../../demo/rest/call.ts';
import type { Fault } from '../../demo/server/faults.ts';
import { type ServerOptions, startServer } from '../../demo/server/server.ts';

export type { AppSeed, DomainSeed, UserSeed } from '../../demo/domain/seed.ts';
export type { FileSeed, RecordSeed } from '../../demo/domain/seed-record.ts';
export type MockKintone = Awaited<ReturnType<typeof startMockKintone>>;

type Id = string | number;

/** "PUT record", "records/cursor" (any method), "*" (all), or a test of your own. */
export type RequestPattern = string | ((request: RestRequest) => boolean);

const matcher = (pattern: RequestPattern) =>
  typeof pattern === 'function'
    ? pattern
    : ({ method, api }: RestRequest) => ['*', api, `${method} ${api}`].includes(pattern);

/** Starts a mock kintone on a free port. Close it after the test. */
export async function startMockKintone(
  seed: DomainSeed,
  pages?: (domain: Domain) => ServerOptions['servePage'],
) {
  const domain = createDomain(seed);
  const { url, traffic, close } = await startServer(domain, { servePage: pages?.(domain) });

  const app = (id: Id) => domain.apps.get(String(id)) ?? missing(`app ${id}`);
  const record = (appId: Id, id: Id): Record<string, any> =>
    app(appId).records.get(String(id)) ?? missing(`record ${id} in app ${appId}`);
  const user = (code?: string) =>
    code
      ? (domain.users.find((each) => each.code === code) ?? missing(`user ${code}`))
      : firstUser(domain);
  const auth = (code?: string) => ({ username: user(code).code, password: user(code).password });

  /** The next request that matches meets the fault. `times: Infinity` makes it last. */
  const inject = (pattern: RequestPattern, fault: Fault, { times = 1, skip = 0 } = {}) => {
    traffic.faults.push({ fault, applies: matcher(pattern), times, skip });
  };

  /** Changes fields as a colleague would, so the revision goes up. */
  const editRecord = (appId: Id, id: Id, changes: RecordSeed) => {
    const fields = seedFields(domain, app(appId), String(id), changes, app(appId).live.properties);
    for (const code of Object.keys(changes)) record(appId, id)[code] = fields[code];
    markUpdated(domain, record(appId, id), firstUser(domain));
  };

  /** The files in an attachment field, each with its `data`. */
  const files = (appId: Id, id: Id, code: string) =>
    (record(appId, id)[code].value as FileValue[]).map((file) => ({
      ...file,
      data: domain.attachments.get(file.fileKey)!.data,
    }));

  return {
    url,
    close,
    /** All the state, such as `cursors`, `uploads` and `quirks`, to read or change. */
    domain,
    app,
    record,
    files,
    user,
    auth,
    /** The real REST client, logged in by password. */
    client: (options: { user?: string; guestSpaceId?: Id } = {}) =>
      new KintoneRestAPIClient({
        baseUrl: url,
        auth: auth(options.user),
        guestSpaceId: options.guestSpaceId,
      }),

    /** The REST requests so far. What the mock kintone's own pages load is not among them. */
    requests: (pattern: RequestPattern = '*') => traffic.requests.filter(matcher(pattern)),
    /** Those that the requests so far would have fired. */
    webhooks: () => traffic.webhooks!,
    mostRequestsAtOnce: () => traffic.mostAtOnce,
    clearRequests: () => {
      traffic.requests.length = 0;
      traffic.mostAtOnce = 0;
    },

    inject,
    clearFaults: () => void traffic.faults.splice(0),
    /** Keeps the next matching request waiting, before it takes effect, until `release`. */
    hold(pattern: RequestPattern, { skip = 0 } = {}) {
      let release!: () => void;
      const released = new Promise<void>((resolve) => (release = resolve));
      const reached = new Promise<RestRequest>((resolve) => {
        inject(pattern, (request) => (resolve(request), released), { skip });
      });
      return { reached, release };
    },
    /** Ends every cookie login, as time would. */
    expireLogins: () => domain.logins.clear(),
    deny: (appId: Id, denial: Denial) => void app(appId).denials.push(denial),

    editRecord,
    addRecord: (appId: Id, fields: RecordSeed) =>
      seedRecord(domain, app(appId), fields, firstUser(domain)),
    deleteApp: (appId: Id) => void domain.apps.delete(app(appId).id),
    deleteRecord: (appId: Id, id: Id) =>
      void app(appId).records.delete(record(appId, id).$id.value),
    deleteFile(appId: Id, id: Id, code: string, name: string) {
      const field = record(appId, id)[code];
      field.value = field.value.filter((file: FileValue) => file.name !== name);
      markUpdated(domain, record(appId, id), firstUser(domain));
    },
    deleteField(appId: Id, code: string) {
      const { live, preview, records } = app(appId);
      const { table } = findField(live.properties, code) ?? missing(`field ${code}`);
      const holders = [
        ...[live, preview].map(({ properties }) =>
          table ? properties[table]!.fields! : properties,
        ),
        ...[...records.values()].flatMap((each) =>
          table ? rowsOf(each, table).map((row) => row.value) : each,
        ),
      ];
      for (const holder of holders) Reflect.deleteProperty(holder, code);
    },

    /** What the settings screen last saved. It goes live with `updateApp`. */
    savedConfig: (appId: Id) => app(appId).preview.pluginConfig,
    updateApp: (appId: Id) => void (app(appId).live = structuredClone(app(appId).preview)),
    /** Saves the plugin's settings and makes them live. */
    setConfig(appId: Id, config: PluginConfig) {
      app(appId).live.pluginConfig = { ...config };
      app(appId).preview.pluginConfig = { ...config };
    },
  };
}

function missing(what: string): never {
  throw new Error(`The mock kintone has no ${what}`);
}
