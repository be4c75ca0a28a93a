import { completeForm, plainLayout, type FormSeed } from './seed-form.ts';
import { seedRecord, type RecordSeed } from './seed-record.ts';
import type {
  App,
  AppSettings,
  Denial,
  Domain,
  Entity,
  LayoutRow,
  Organization,
  PluginConfig,
  Quirks,
  Right,
  User,
  View,
} from './types.ts';

export interface AppSeed {
  id: string | number;
  name?: string;
  /** Record numbers then read "CODE-7". */
  code?: string;
  description?: string;
  guestSpaceId?: string | number;
  properties: FormSeed;
  layout?: readonly object[];
  /** By name, as in app/views.json; a view is a list of all records unless it says otherwise. */
  views?: Readonly<Record<string, object>>;
  processManagement?: AppSettings['processManagement'];
  actions?: AppSettings['actions'];
  customize?: object;
  rights?: Partial<AppSettings['rights']>;
  records?: readonly RecordSeed[];
  /** Null for an app to which the plugin has not been added. */
  pluginConfig?: PluginConfig | null;
  denials?: readonly Denial[];
  apiTokens?: Readonly<Record<string, readonly Right[]>>;
}

export type UserSeed = Partial<User> & { code: string };

export interface DomainSeed {
  apps: readonly AppSeed[];
  /** The first is an administrator, and is who the pages log in as. A password is its user's code. */
  users?: readonly UserSeed[];
  groups?: readonly Entity[];
  organizations?: readonly Organization[];
  quirks?: Partial<Quirks>;
  now?: () => Date;
}

const USERS: UserSeed[] = [
  { code: 'admin', name: '見本 管理者', groups: ['Administrators'], organizations: ['general'] },
  { code: 'clerk', name: '見本 花子', groups: ['accounting'], organizations: ['sales-east'] },
  { code: 'english', name: 'Sample User', language: 'en', admin: true },
];

const GROUPS = [
  { code: 'everyone', name: 'Everyone' },
  { code: 'Administrators', name: 'Administrators' },
  { code: 'accounting', name: '経理担当' },
];

const ORGANIZATIONS = [
  { code: 'general', name: '総務部' },
  { code: 'sales', name: '営業部' },
  { code: 'sales-east', name: '東日本営業課', parentCode: 'sales' },
];

const NEW_APPS_RIGHTS = [
  { type: 'CREATOR', code: null },
  { type: 'GROUP', code: 'everyone' },
].map((entity) => ({
  entity,
  includeSubs: false,
  appEditable: entity.type === 'CREATOR',
  recordViewable: true,
  recordAddable: true,
  recordEditable: true,
  recordDeletable: true,
  recordImportable: entity.type === 'CREATOR',
  recordExportable: entity.type === 'CREATOR',
}));

export function createDomain(seed: DomainSeed): Domain {
  const domain: Domain = {
    apps: new Map(),
    newApps: new Map(),
    users: (seed.users ?? USERS).map(completeUser),
    groups: [...(seed.groups ?? GROUPS)],
    organizations: [...(seed.organizations ?? ORGANIZATIONS)],
    uploads: new Map(),
    attachments: new Map(),
    cursors: new Map(),
    logins: new Map(),
    plugin: { id: 'a'.repeat(32), name: 'Sashikomi' },
    lastRowId: 1000,
    quirks: {
      fileKeysChange: true,
      uploadKeysAreSingleUse: true,
      readOnlyFieldsAreSkipped: true,
      slotsAreKept: true,
      blankCalculationsAreAbsent: true,
      ...seed.quirks,
    },
    now: seed.now ?? (() => new Date()),
  };
  for (const app of seed.apps) seedApp(domain, app);
  return domain;
}

export function firstUser({ users: [user] }: Domain): User {
  if (!user) throw new Error('The mock kintone needs a user');
  return user;
}

function completeUser(seed: UserSeed, index: number): User {
  return {
    id: String(index + 1),
    name: seed.code,
    password: seed.code,
    email: `${seed.code}@example.com`,
    language: 'ja',
    timezone: 'Asia/Tokyo',
    admin: index === 0,
    isGuest: false,
    groups: [],
    organizations: [],
    ...seed,
  };
}

/** Without its records. */
export function createApp(seed: AppSeed): App {
  const live = completeSettings(seed);
  return {
    id: String(seed.id),
    code: seed.code ?? '',
    guestSpaceId: seed.guestSpaceId?.toString(),
    live,
    preview: structuredClone(live),
    records: new Map(),
    histories: new Map(),
    lastRecordId: 0,
    denials: [...(seed.denials ?? [])],
    apiTokens: seed.apiTokens ?? {},
  };
}

function seedApp(domain: Domain, seed: AppSeed): void {
  const app = createApp(seed);
  domain.apps.set(app.id, app);
  for (const record of seed.records ?? []) seedRecord(domain, app, record, firstUser(domain));
}

function completeSettings(seed: AppSeed): AppSettings {
  const { processManagement = { enable: false, states: null, actions: null } } = seed;
  const properties = completeForm(seed.properties, processManagement.enable);
  const noFiles = { js: [], css: [] };
  const views = Object.entries(seed.views ?? {}).map(([name, view], index): [string, View] => {
    const id = String(Number(seed.id) * 1000 + index + 1);
    return [
      name,
      { type: 'LIST', id, name, index: String(index), filterCond: '', sort: '', ...view },
    ];
  });
  return {
    revision: 1,
    name: seed.name ?? `App ${seed.id}`,
    description: seed.description ?? '',
    properties,
    layout: (seed.layout as LayoutRow[] | undefined) ?? plainLayout(properties),
    views: Object.fromEntries(views),
    processManagement,
    actions: seed.actions ?? [],
    customize: seed.customize ?? { scope: 'ALL', desktop: noFiles, mobile: noFiles },
    rights: { app: NEW_APPS_RIGHTS, record: [], field: [], ...seed.rights },
    pluginConfig: seed.pluginConfig === undefined ? {} : seed.pluginConfig,
  };
}
