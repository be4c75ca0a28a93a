import { formatValue } from '../../../calc/format/format-value.ts';
import type {
  Attachment,
  FormFields,
  KintoneField,
  KintoneRecord,
  ReportData,
} from '../../../data/records.ts';
import { writeShown } from '../../../design/cell-command.ts';
import { BUILT_IN, type FieldDisplay } from '../../../design/edit.ts';
import type { FormCell } from '../../../design/form.ts';
import { createRecordReader } from '../../../jobs/planning/record-reader.ts';
import { attachmentsOf, downloadFile } from '../../../kintone/files.ts';
import { compileText } from '../../../template/standalone.ts';
import { oncePer } from '../../../util/once.ts';
import { isNumeric, momentKindOf } from '../../../workbooks/field-types.ts';
import { toSerial } from '../../../xlsx/serial.ts';
import { listFields } from '../catalog/fields.ts';
import type { ListedRecord } from '../catalog/records.ts';
import type { Editing } from '../editing.ts';
import type { FieldEntry } from './app-fields.ts';

type CellFormat = Pick<FormCell, 'numberFormat' | 'formatKind'>;

const GENERAL: CellFormat = { numberFormat: 'General', formatKind: 'general' };

/** The examples and the result are made with this real record of the app. */
export class SampleRecord {
  records: readonly ListedRecord[] = [];
  id?: string;
  private record: KintoneRecord = {};
  private readonly editing: Editing;
  private readonly fields: FormFields;
  private readonly download = oncePer(
    (file: Attachment) => file.fileKey,
    (file) => downloadFile(this.editing.connection, this.editing.app.id, file),
  );

  constructor(editing: Editing, fields: FormFields) {
    this.editing = editing;
    this.fields = fields;
  }

  /** Lists the app's records, and chooses the newest. */
  async load(): Promise<void> {
    const { catalog, app } = this.editing;
    this.records = await catalog.records(app.id, { keyword: '' });
    if (this.records[0]) await this.choose(this.records[0].id);
  }

  async choose(id: string): Promise<void> {
    const { catalog, app, connection } = this.editing;
    this.id = id;
    const live = await catalog.form(app.id);
    const related = listFields(this.fields, 'REFERENCE_TABLE').flatMap(({ code, fields }) =>
      listFields(fields).map((column) => compileText(`$(${code})(0)(${column.code})`)),
    );
    const reader = createRecordReader(connection, app.id, live, undefined);
    const { records } = await reader.read({ ids: [id] }, related, Object.keys(live));
    if (this.id === id) this.record = records[0] ?? {};
  }

  /** Gives the record's own value as plain text. */
  valueOf(entry: FieldEntry): string {
    const shown = {
      field: entry.code,
      display: entry.property.type === 'FILE' ? 'value' : undefined,
    } as const;
    return this.text(entry, shown, GENERAL, this.fieldOf(entry));
  }

  /** Gives what the cell would show. Where the record has no value, it uses a made-up one. */
  exampleOf(entry: FieldEntry, shown: FieldDisplay, format: CellFormat): string {
    const field = this.valueOf(entry) === '' ? madeUp(entry) : this.fieldOf(entry);
    return this.text(entry, shown, format, field);
  }

  /** Downloads the field's first file, if that is a picture. */
  async pictureOf(entry: FieldEntry): Promise<Blob | undefined> {
    const [file] = attachmentsOf({ files: this.fieldOf(entry) }, 'files') ?? [];
    if (!file || !/^image\/(png|jpeg|gif|webp)$/.test(file.contentType)) return undefined;
    return new Blob([(await this.download(file)) as BlobPart], { type: file.contentType });
  }

  private fieldOf({ code, source }: FieldEntry): KintoneField | undefined {
    if (source === undefined) return this.record[code];
    const { type, value } = this.record[source] ?? {};
    const [first] = Array.isArray(value) ? (value as unknown[]) : [];
    const row = type === 'SUBTABLE' ? (first as KintoneField | undefined)?.value : first;
    return (row as KintoneRecord | undefined)?.[code];
  }

  private text(
    entry: FieldEntry,
    shown: FieldDisplay,
    format: CellFormat,
    field?: KintoneField,
  ): string {
    const { code, property } = entry;
    if (code === BUILT_IN.lineNumber) return `${shown.before ?? ''}1${shown.after ?? ''}`;
    const data: ReportData = {
      records: [{ [code]: field }],
      fields: code.startsWith('$') ? {} : { [code]: property },
      now: new Date(),
      timeZone: this.editing.draft.timeZone,
      user: kintone.getLoginUser(),
    };
    const fill = (text: string): string => compileText(text).fill(data).text;
    const written = writeShown(shown, property, { ...format, isReadByFormula: false });
    const { before, command, after, numberFormat = format.numberFormat } = written;
    const text = fill(before + command + after);
    if (before + after !== '' || text === '') return text;
    if (command.startsWith('$DATE')) return dateInCell(text, format);
    if (momentKindOf(property) || numberFormat === 'General') return text;
    return formatValue(isNumeric(property) ? Number(text) : text, numberFormat, 1900).text.trim();
  }
}

/** A cell in General format gets a date format from the engine. A time alone reads as it is. */
function dateInCell(text: string, { numberFormat, formatKind }: CellFormat): string {
  const hasTime = text.includes(' ');
  const ms = Date.parse(hasTime ? `${text.replace(' ', 'T')}Z` : text);
  if (!/^\d{4}-/.test(text) || formatKind === 'text') return text;
  const given = hasTime ? 'yyyy/m/d h:mm' : 'yyyy/m/d';
  return formatValue(toSerial(ms, 1900), formatKind === 'general' ? given : numberFormat, 1900)
    .text;
}

function madeUp({ label, property }: FieldEntry): KintoneField {
  const { type } = property;
  const now = new Date().toISOString();
  const moments = { date: now.slice(0, 10), datetime: now, time: '09:30', duration: '09:30' };
  const moment = momentKindOf(property);
  if (moment) return { type, value: moments[moment] };
  if (isNumeric(property)) return { type, value: '12345' };
  const isList = /_SELECT$|^(FILE|STATUS_ASSIGNEE)$/.test(type) && type !== 'MULTI_SELECT';
  if (isList) return { type, value: [{ code: label, name: label }] };
  if (/^(CREATOR|MODIFIER)$/.test(type)) return { type, value: { code: label, name: label } };
  return { type, value: /^(CHECK_BOX|MULTI_SELECT|CATEGORY)$/.test(type) ? [label] : label };
}
