/** A record as kintone's REST API returns it: fields by their codes. */
export type KintoneRecord = Readonly<Record<string, KintoneField | undefined>>;

/**
 * A field of any kintone type, or one of two that we add: `REFERENCE_TABLE` holds the related
 * records themselves, and `JSON` holds plain objects and arrays, whose members a template can reach.
 */
export interface KintoneField {
  readonly type: string;
  readonly value?: unknown;
  /** For a lookup, the record that it points at. */
  readonly record?: KintoneRecord;
  /** For a lookup or a Related records field, the form of the datasource app. */
  readonly fields?: FormFields;
}

/** A form's `properties`, as kintone returns them. */
export type FormFields = Readonly<Record<string, FieldProperty | undefined>>;

/** The settings of a field that matter to a report. */
export interface FieldProperty {
  readonly type: string;
  readonly code?: string;
  readonly label?: string;
  /** A table's columns. */
  readonly fields?: FormFields;
  readonly format?: string;
  readonly digit?: boolean;
  readonly displayScale?: string;
  readonly unit?: string;
  readonly unitPosition?: string;
  /** The choices of a drop-down, check box or the like, by their names. */
  readonly options?: Readonly<Record<string, { readonly label: string; readonly index: string }>>;
  /** The kind of a link field: `WEB`, `MAIL` or `CALL`. */
  readonly protocol?: string;
  /** This and `referenceTable` are null when the user may not view the datasource app. */
  readonly lookup?: {
    readonly relatedApp: { readonly app: string };
    readonly relatedKeyField: string;
  } | null;
  readonly referenceTable?: {
    readonly relatedApp: { readonly app: string };
    readonly condition: { readonly field: string; readonly relatedField: string };
    readonly filterCond?: string;
    readonly sort?: string;
  } | null;
}

export interface Attachment {
  readonly fileKey: string;
  readonly name: string;
  readonly contentType: string;
  readonly size: string;
}

export interface ReportUser {
  readonly code?: string;
  readonly name?: string;
  readonly email?: string;
}

/** All that a report is filled from. */
export interface ReportData {
  readonly records: readonly KintoneRecord[];
  /**
   * The app's form. When it is given, a field that a record lacks is blank instead of a problem.
   */
  readonly fields?: FormFields;
  readonly user?: ReportUser;
  /** The time of output. */
  readonly now: Date;
  /** The view's filter, in kintone's query language. */
  readonly query?: string;
  /**
   * The zone in which date-times are shown, unless a command names another. The default is
   * Asia/Tokyo.
   */
  readonly timeZone?: string;
  /** In a file per group, the value that the records share. Outside any loop, `$key` gives it. */
  readonly key?: KintoneField;
}

export function idOf(record: KintoneRecord): string {
  return String(record.$id?.value ?? '');
}
