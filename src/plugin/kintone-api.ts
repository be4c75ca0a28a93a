import type { FormFields, KintoneRecord } from '../data/records.ts';
import type { StatusChange } from '../data/status-history.ts';

export interface LoginUser {
  readonly id: string;
  readonly code: string;
  readonly name: string;
  readonly email: string;
  readonly timezone: string;
  readonly language: string;
  readonly isGuest: boolean;
}

export interface DetailEvent {
  readonly appId: number;
  readonly recordId: number;
  readonly record: KintoneRecord;
}

export interface ListEvent {
  readonly appId: number;
  readonly viewId: number;
  readonly viewName: string;
  readonly viewType: 'list' | 'calendar' | 'custom';
  /** A calendar gives its records by day. */
  readonly records: readonly KintoneRecord[] | Readonly<Record<string, readonly KintoneRecord[]>>;
}

/** A field of the new-record form. kintone takes the changes when the handler returns the event. */
export interface FormField {
  type: string;
  value?: unknown;
  /** Setting this starts the lookup. */
  lookup?: boolean;
}

/** A user, a department or a group in a field. */
export interface Member {
  readonly code: string;
  readonly name: string;
}

export type FormRecord = Record<string, FormField | undefined>;

export interface CreateEvent {
  readonly appId: number;
  /** Whether the form is a copy of an existing record. */
  readonly reuse: boolean;
  readonly record: FormRecord;
}

export interface SavedEvent {
  readonly appId: number;
  readonly recordId: string;
  /** This is null if the user may add records but may not view this one. */
  readonly record: KintoneRecord | null;
}

/**
 * This event fires before an action of process management. Statuses are named in the user's
 * language.
 */
export interface ProceedEvent {
  readonly record: KintoneRecord;
  readonly status: { readonly value: string };
  readonly nextStatus: { readonly value: string };
  /** A script that refuses the action sets this. */
  readonly error?: string;
}

/** The keys are field codes. The system fields are not among them. */
export type FieldPermissions = Readonly<
  Record<string, { readonly readField: boolean; readonly editField: boolean } | undefined>
>;

/** A row of fields, a table of them, or a group of rows. */
export interface LayoutRow {
  readonly fields?: readonly { readonly code?: string }[];
  readonly layout?: readonly LayoutRow[];
}

/** A list view has `fields`, and a calendar view has `date` and `title`. */
export interface View {
  readonly fields?: readonly string[];
  readonly date?: string;
  readonly title?: string;
}

interface Events {
  'app.record.detail.show': DetailEvent;
  'app.record.index.show': ListEvent;
  'app.record.create.show': CreateEvent;
  'app.record.edit.show': DetailEvent;
  'app.record.create.submit.success': SavedEvent;
  'app.record.edit.submit.success': SavedEvent;
  /** If a handler returns nothing, kintone changes only the status. */
  'app.record.detail.process.proceed': ProceedEvent | undefined;
}

type MobileEvents = { [Name in keyof Events as `mobile.${Name}`]: Events[Name] };
type AnyEvents = Events & MobileEvents & { 'app.record.index.edit.submit.success': SavedEvent };

/**
 * The desktop and the mobile screens each have these functions. One gives null where it does not
 * apply.
 */
interface AppScreen {
  getId(): number | null;
  getQuery(): string | null;
  getQueryCondition(): string | null;
  getHeaderSpaceElement(): HTMLElement | null;
}

/** The form that is open. While an event's handlers run, `get` gives null and `set` fails. */
export interface OpenForm {
  get(): { record: FormRecord } | null;
  set(changed: { record: FormRecord }): void;
}

interface OpenRecord extends OpenForm {
  getId(): number | null;
}

/** The part of kintone's JavaScript API that the plugin calls. */
interface Kintone {
  /** Later plugins overwrite this, so it must be read while the script loads. */
  readonly $PLUGIN_ID: string;
  getLoginUser(): LoginUser;
  /** This is false in a phone's browser. */
  isMobileApp(): Promise<boolean>;
  /**
   * This knows whether the app is in a guest space. The settings screen lacks it, and kintone
   * allows it 50 requests a minute.
   */
  buildPageUrl(
    page: `APP_${'CREATE' | 'DETAIL'}${'' | '_MOBILE'}`,
    params: { readonly appId: string; readonly recordId?: string },
  ): Promise<string>;
  readonly api: {
    /** A failure rejects with the body of kintone's reply. */
    (url: string, method: 'GET', params: object): Promise<unknown>;
    url(path: string, detectGuestSpace?: boolean): string;
  };
  readonly events: {
    on<Name extends keyof AnyEvents>(
      name: Name,
      handler: (event: AnyEvents[Name]) => AnyEvents[Name] | Promise<AnyEvents[Name]>,
    ): void;
  };
  readonly app: AppScreen & {
    getHeaderMenuSpaceElement(): HTMLElement | null;
    getFormFields(): Promise<FormFields>;
    getFormLayout(): Promise<readonly LayoutRow[]>;
    /** This gives the view as it is saved, without the user's own filter and order. */
    getView(): Promise<View>;
    /** The settings screen lacks this. */
    isTestEnvironment(): Promise<boolean>;
    readonly record: OpenRecord & {
      getHeaderMenuSpaceElement(): HTMLElement | null;
      /** This works on the mobile screens too. */
      getFieldPermissions(): Promise<FieldPermissions>;
      /**
       * This gives the open record's history, newest first and at most 100 at a time. It works on
       * the mobile screens too.
       */
      getStatusHistory(offset: number, limit: number): Promise<readonly StatusChange[]>;
    };
  };
  readonly mobile: { readonly app: AppScreen & { readonly record: OpenRecord } };
  /** The settings screen lacks this. */
  readonly user: {
    getGroups(): Promise<readonly { readonly code: string }[]>;
    getOrganizations(): Promise<readonly { readonly organization: { readonly code: string } }[]>;
  };
  readonly plugin: {
    readonly app: {
      getConfig(pluginId: string): Readonly<Record<string, string>> | null;
      setConfig(config: Readonly<Record<string, string>>, onSaved?: () => void): void;
    };
  };
}

declare global {
  const kintone: Kintone;
}
