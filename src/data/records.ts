/** A record as kintone's REST API returns it: fields by their codes. */
export type KintoneRecord = Readonly<Record<string, KintoneField | undefined>>;

/**
 * A field of any kintone type, or one of two that we add: `REFERENCE_TABLE` holds the related
 * records themselves, and `JSON` holds plain objects and arrays, whose members a template can reach.
 */
export interface KintoneField {
  readonly type: string;
  readonly value?: unknown;
  /** Of a lookup: the record that it points at. */
  readonly record?: KintoneRecord;
  /** Of a lookup or of related records: the other app's form. */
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
  /** Of a field with choices, by their names. */
  readonly options?: Readonly<Record<string, { readonly label: string; readonly index: string }>>;
  /** Of a link field: `WEB`, `MAIL` or `CALL`. */
  readonly protocol?: string;
  /** Null when the user has no rights to the other app; so is `referenceTable`. */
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
  /** With the form, a field that a record lacks is blank and no problem. */
  readonly fields?: FormFields;
  readonly user?: ReportUser;
  /** The time of output. */
  readonly now: Date;
  /** The list's filter, in kintone's query language. */
  readonly query?: string;
  /** In which date-times are shown, unless a command names another. Asia/Tokyo if left out. */
  readonly timeZone?: string;
  /** Of a file per group: the value that its records share, which is `$key` outside any loop. */
  readonly key?: KintoneField;
}
