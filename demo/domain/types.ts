import type { StatusChange } from '../../src/data/status-history.ts';

/** A field's settings, in the shape of app/form/fields.json. */
export interface Property {
  type: string;
  code: string;
  label: string;
  enabled?: boolean;
  required?: boolean;
  unique?: boolean;
  maxLength?: string;
  defaultValue?: unknown;
  defaultNowValue?: boolean;
  options?: Record<string, { label: string; index: string }>;
  expression?: string;
  format?: string;
  digit?: boolean;
  displayScale?: string;
  unit?: string;
  unitPosition?: string;
  fields?: Form;
  lookup?: Lookup | null;
  referenceTable?: ReferenceTable | null;
}

export type Form = Record<string, Property>;

export interface Lookup {
  relatedApp: { app: string; code?: string };
  relatedKeyField: string;
  fieldMappings?: { field: string; relatedField: string }[];
  filterCond?: string;
}

export interface ReferenceTable {
  relatedApp: { app: string; code?: string };
  condition: { field: string; relatedField: string };
  displayFields?: string[];
  filterCond?: string;
  sort?: string;
  size?: string;
}

export interface LayoutRow {
  type: string;
  code?: string;
  fields?: { type: string; code?: string; label?: string; elementId?: string }[];
  layout?: LayoutRow[];
}

export interface View {
  type: string;
  id: string;
  name: string;
  index: string;
  filterCond: string;
  sort: string;
  fields?: string[];
  date?: string;
  title?: string;
  html?: string;
  pager?: boolean;
  device?: string;
}

/** One of kintone's own Actions, in the shape of app/actions.json. */
export interface AppAction {
  id: string;
  name: string;
  destApp: { app: string };
  mappings: readonly { srcField: string; destField: string }[];
}

export interface Field {
  type: string;
  value: unknown;
}

/** A record, or the cells of a table's row. */
export type Fields = Record<string, Field>;

export interface Row {
  id: string | null;
  value: Fields;
}

export interface Entity {
  code: string;
  name: string;
}

export interface FileValue {
  fileKey: string;
  name: string;
  contentType: string;
  size: string;
}

export interface FileContent {
  name: string;
  contentType: string;
  data: Uint8Array;
}

export interface User extends Entity {
  id: string;
  password: string;
  email: string;
  language: string;
  timezone: string;
  /** May manage every app. */
  admin: boolean;
  /** Left out, those who may manage apps may create them. */
  createsApps?: boolean;
  isGuest: boolean;
  /** Codes. Everyone is in the group "everyone" besides. */
  groups: readonly string[];
  organizations: readonly string[];
}

export interface Organization extends Entity {
  parentCode?: string | null;
}

export type Right = 'view' | 'add' | 'edit' | 'delete' | 'admin';

/** What a user may not do in an app. Records go by id, fields by code. */
export interface Denial {
  /** Everyone, if left out. */
  user?: string;
  app?: readonly Right[];
  viewRecords?: readonly string[];
  editRecords?: readonly string[];
  viewFields?: readonly string[];
  editFields?: readonly string[];
  /** Limits `viewFields` and `editFields` to these records, as a user selection field can. */
  onRecords?: readonly string[];
}

export type PluginConfig = Record<string, string>;

/** What an administrator edits, and then makes live by updating the app. */
export interface AppSettings {
  revision: number;
  name: string;
  description: string;
  properties: Form;
  layout: LayoutRow[];
  views: Record<string, View>;
  processManagement: { enable: boolean; states: object | null; actions: readonly object[] | null };
  actions: readonly AppAction[];
  customize: object;
  /** As the three acl.json tell them. It is `denials` that take effect. */
  rights: Record<'app' | 'record' | 'field', readonly object[]>;
  /** Null if the plugin has not been added to the app. */
  pluginConfig: PluginConfig | null;
}

export interface IndexEntry {
  id: number;
  key: string;
  record: Fields;
}

export interface App {
  id: string;
  code: string;
  guestSpaceId: string | undefined;
  live: AppSettings;
  preview: AppSettings;
  records: Map<string, Fields>;
  /** The records from the lowest id. A search makes this index, and a write drops it. */
  index?: IndexEntry[];
  /** By record id, newest first. */
  histories: Map<string, readonly StatusChange[]>;
  lastRecordId: number;
  denials: Denial[];
  apiTokens: Readonly<Record<string, readonly Right[]>>;
  /** Of an app that was made through the API. Its `denials` follow from its permissions. */
  creator?: string;
  isDeploying?: boolean;
}

export interface Cursor {
  appId: string;
  owner: string;
  remaining: Fields[];
  size: number;
  lastUsed: number;
}

/** Where kintone's behaviour is not confirmed. Each is true, the harsher choice, by default. */
export interface Quirks {
  /** Updating an attachment field gives the files that stay new keys. */
  fileKeysChange: boolean;
  /** An upload's key can be attached only once. */
  uploadKeysAreSingleUse: boolean;
  /** A write to a field that the user may not edit is left out without an error. */
  readOnlyFieldsAreSkipped: boolean;
  /** What a script put in the header is still there when a screen's event fires again. */
  slotsAreKept: boolean;
  /** A calculated field with no result is left out of its record, as a hidden field is. */
  blankCalculationsAreAbsent: boolean;
}

export interface Directory {
  users: Entity[];
  groups: Entity[];
  organizations: Entity[];
}

/** All that one kintone domain holds. */
export interface Domain {
  apps: Map<string, App>;
  /** Added, but never deployed. They answer only under preview/. */
  newApps: Map<string, App>;
  users: User[];
  groups: Entity[];
  organizations: Organization[];
  /** Files that were uploaded and wait to be attached. Their keys do not download. */
  uploads: Map<string, FileContent>;
  /** Files in records. Their keys download, and attach only to the record that holds them. */
  attachments: Map<string, FileContent & { appId: string; recordId: string; code: string }>;
  cursors: Map<string, Cursor>;
  /** By the value of the login cookie. */
  logins: Map<string, { user: User; requestToken: string }>;
  /** The plugin that is installed. */
  plugin: { id: string; name: string };
  lastRowId: number;
  quirks: Quirks;
  now: () => Date;
}

/** Who makes a request. With API tokens, the tokens decide the rights. */
export interface Caller {
  user: User;
  apiTokens?: readonly string[];
}
