import * as v from 'valibot';
import type { StoredFile, TemplateSource } from '../../jobs/job.ts';

// This is a stored format. Its keys and its defaults are a promise: see migrations.ts.
// Objects are strict, because a key that is ignored on reading would be lost at the next save.

export const SETTINGS_VERSION = 2;

const id = v.pipe(v.string(), v.regex(/^\d+$/));
const name = v.pipe(v.string(), v.nonEmpty());

const storedFile = v.strictObject({
  kind: v.literal('attachment'),
  appId: id,
  recordId: id,
  field: name,
  fileName: v.optional(name),
}) satisfies v.GenericSchema<StoredFile>;

const templateSource = v.variant('kind', [
  storedFile,
  v.strictObject({ kind: v.literal('own'), field: name }),
  v.strictObject({
    kind: v.literal('by-value'),
    field: name,
    choices: v.array(v.strictObject({ value: v.string(), template: storedFile })),
    otherwise: v.optional(storedFile),
  }),
]) satisfies v.GenericSchema<unknown, TemplateSource>;

/** A member is identified by its code. The name is only for the settings screen to show. */
const members = v.optional(v.array(v.strictObject({ code: name, name: v.string() })), () => []);

const buttonEntries = {
  id: name,
  /** The label may hold commands. */
  label: name,
  mobile: v.optional(v.boolean(), true),
  /** The button shows to those in any of the three lists, or to everyone if this is left out. */
  audience: v.optional(v.strictObject({ users: members, groups: members, organizations: members })),
  /** This expression must hold for the record. If it is empty, every record qualifies. */
  condition: v.optional(v.string(), ''),
};

const saveTo = v.strictObject({
  field: name,
  /** `replace` takes the place of a file of the same name, and keeps the others. */
  mode: v.picklist(['add', 'replace']),
  /** The file goes to the record that this lookup points at, and `field` is in that app. */
  lookup: v.optional(name),
  /** If this is left out, a combined file for the records of a list is only downloaded. */
  combined: v.optional(v.boolean()),
});

const trigger = v.strictObject({
  create: v.optional(v.boolean(), false),
  edit: v.optional(v.boolean(), false),
  /** Statuses go by their default names, whatever other languages call them. */
  statuses: v.optional(v.array(name), () => []),
});

/** The administrator types this value. A fixed value is taken as it is, and never calculated. */
const typedSource = v.variant('kind', [
  v.strictObject({ kind: v.literal('expression'), expression: name }),
  v.strictObject({ kind: v.literal('fixed'), value: name }),
]);

const templateSet = v.strictObject({
  /**
   * This condition is for the button's own template. Like the others, it narrows the button's
   * condition.
   */
  condition: v.optional(v.string(), ''),
  others: v.array(v.strictObject({ template: storedFile, condition: v.optional(v.string(), '') })),
  /** If this is true, each template gives a PDF of its own. Workbooks are always separate. */
  separate: v.optional(v.boolean(), false),
});

const reportButton = v.strictObject({
  ...buttonEntries,
  detail: v.optional(v.boolean(), true),
  list: v.optional(v.boolean(), true),
  /** The button shows on the views with these ids, or on all views if this is left out. */
  views: v.optional(v.array(id)),
  /** This says when the report is also made automatically. */
  trigger: v.optional(trigger),
  template: templateSource,
  /** The same button also fills these further templates. */
  set: v.optional(templateSet),
  /**
   * The name has no extension, and may hold commands. If it is empty, the template's name is used.
   */
  fileName: v.optional(v.string(), ''),
  format: v.optional(v.picklist(['xlsx', 'pdf', 'ask']), 'xlsx'),
  preview: v.optional(v.boolean(), false),
  /** If this is left out, photos are scaled down to the size at which they are shown. */
  keepOriginalPictures: v.optional(v.boolean()),
  download: v.optional(v.boolean(), true),
  saveTo: v.optional(saveTo),
  /** These fields are set once the report is delivered. */
  marks: v.optional(v.array(v.strictObject({ field: name, source: typedSource }))),
  /** If this is left out, a list's records are updated one by one, as fast as kintone answers. */
  updates: v.optional(v.picklist(['bulk', 'paced'])),
  listOutput: v.optional(v.picklist(['combined', 'per-record', 'per-group']), 'combined'),
  /** `per-group` groups the records by this field code or expression. */
  groupBy: v.optional(v.string()),
});

const valueSource = v.variant('kind', [
  v.strictObject({ kind: v.literal('field'), field: name }),
  ...typedSource.options,
]);

/** `target` is a code in the other app. The source is read from the open record, or from its row. */
const fieldMapping = v.strictObject({ target: name, source: valueSource });

const tableMapping = v.strictObject({ target: name, source: name, columns: v.array(fieldMapping) });

const handOverButton = v.strictObject({
  ...buttonEntries,
  targetAppId: id,
  fields: v.optional(v.array(fieldMapping), () => []),
  tables: v.optional(v.array(tableMapping), () => []),
});

/** Fills a field of this app's own new-record screen. An expression may call REQUEST. */
const initialValue = v.strictObject({ field: name, source: typedSource });

export const settingsSchema = v.strictObject({
  version: v.literal(SETTINGS_VERSION),
  reportButtons: v.optional(v.array(reportButton), () => []),
  handOverButtons: v.optional(v.array(handOverButton), () => []),
  initialValues: v.optional(v.array(initialValue), () => []),
  timeZone: v.optional(name, 'Asia/Tokyo'),
  pdfFont: v.optional(storedFile),
  /**
   * This is the zip of the fonts that come with the plugin. Without it, a PDF relies on its
   * reader's fonts.
   */
  fontPack: v.optional(storedFile),
  designTemplate: v.optional(storedFile),
});

export type Settings = v.InferOutput<typeof settingsSchema>;
/** In this form of the settings, whatever has a default may be left out. */
export type WrittenSettings = v.InferInput<typeof settingsSchema>;
export type ReportButton = v.InferOutput<typeof reportButton>;
export type HandOverButton = v.InferOutput<typeof handOverButton>;
export type Trigger = v.InferOutput<typeof trigger>;
export type Audience = NonNullable<ReportButton['audience']>;
export type FieldMapping = v.InferOutput<typeof fieldMapping>;
export type TableMapping = v.InferOutput<typeof tableMapping>;
export type ValueSource = v.InferOutput<typeof valueSource>;
export type TypedSource = v.InferOutput<typeof typedSource>;
export type InitialValue = v.InferOutput<typeof initialValue>;
