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

/** The code decides. The name is only what the settings screen shows. */
const members = v.optional(v.array(v.strictObject({ code: name, name: v.string() })), () => []);

const buttonEntries = {
  id: name,
  /** May hold commands. */
  label: name,
  mobile: v.optional(v.boolean(), true),
  /** Left out, it is everyone. Otherwise it is those in any of the three lists. */
  audience: v.optional(v.strictObject({ users: members, groups: members, organizations: members })),
  /** An expression that must hold for the record. Empty, it is every record. */
  condition: v.optional(v.string(), ''),
};

const saveTo = v.strictObject({
  field: name,
  /** `replace` takes the place of a file of the same name, and keeps the others. */
  mode: v.picklist(['add', 'replace']),
  /** The file goes to the record that this lookup points at, and `field` is in that app. */
  lookup: v.optional(name),
  /** Left out, one file for all the records of a list is only downloaded. */
  combined: v.optional(v.boolean()),
});

const trigger = v.strictObject({
  create: v.optional(v.boolean(), false),
  edit: v.optional(v.boolean(), false),
  /** By their default names, whatever other languages call them. */
  statuses: v.optional(v.array(name), () => []),
});

/** What the administrator types. A fixed value is taken as it is, and never calculated. */
const typedSource = v.variant('kind', [
  v.strictObject({ kind: v.literal('expression'), expression: name }),
  v.strictObject({ kind: v.literal('fixed'), value: name }),
]);

const templateSet = v.strictObject({
  /** For the button's own template. Like the others, it narrows the button's condition. */
  condition: v.optional(v.string(), ''),
  others: v.array(v.strictObject({ template: storedFile, condition: v.optional(v.string(), '') })),
  /** A PDF for each template, and not one for all. Workbooks are always separate. */
  separate: v.optional(v.boolean(), false),
});

const reportButton = v.strictObject({
  ...buttonEntries,
  detail: v.optional(v.boolean(), true),
  list: v.optional(v.boolean(), true),
  /** The ids of the views on which it shows. Left out, it is all of them. */
  views: v.optional(v.array(id)),
  /** When it also runs with no press. */
  trigger: v.optional(trigger),
  template: templateSource,
  /** Further templates that the same press fills. */
  set: v.optional(templateSet),
  /** Without its extension, and with commands. Empty, it is the template's name. */
  fileName: v.optional(v.string(), ''),
  format: v.optional(v.picklist(['xlsx', 'pdf', 'ask']), 'xlsx'),
  preview: v.optional(v.boolean(), false),
  /** Left out, photos are scaled down to the size at which they are shown. */
  keepOriginalPictures: v.optional(v.boolean()),
  download: v.optional(v.boolean(), true),
  saveTo: v.optional(saveTo),
  /** The fields to set once the report is delivered. */
  marks: v.optional(v.array(v.strictObject({ field: name, source: typedSource }))),
  /** Left out, a list's records are updated one by one, as fast as kintone answers. */
  updates: v.optional(v.picklist(['bulk', 'paced'])),
  listOutput: v.optional(v.picklist(['combined', 'per-record', 'per-group']), 'combined'),
  /** For `per-group`: a field's code, or an expression. */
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
  /** The zip of the fonts that come with the plugin. Left out, a PDF relies on its reader's. */
  fontPack: v.optional(storedFile),
  designTemplate: v.optional(storedFile),
});

export type Settings = v.InferOutput<typeof settingsSchema>;
/** Settings as they may be written, with what has a default left out. */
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
