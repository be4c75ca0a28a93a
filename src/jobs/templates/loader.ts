import { idOf, type KintoneRecord } from '../../data/records.ts';
import type { Connection } from '../../kintone/connection/connection.ts';
import { digestOf } from '../../kintone/connection/receipts.ts';
import { attachmentsOf, downloadFile } from '../../kintone/files.ts';
import { chooserHidden, noOwnTemplate, noTemplateForValue } from '../../messages/jobs.ts';
import { nextTask } from '../../pacing/time-slice.ts';
import type { Cause } from '../../problems/cause.ts';
import { Refusal } from '../../problems/errors.ts';
import type * as Engine from '../../render/template.ts';
import type { CompiledTemplate } from '../../render/template.ts';
import { oncePer } from '../../util/once.ts';
import { listZip } from '../../zip/directory.ts';
import type { FileSource, StoredFile, TemplateByValue, TemplateSource } from '../job.ts';
import {
  candidatesFor,
  type FetchedFile,
  fetchFileSource,
  fieldKeyOf,
  withFileNamed,
} from './stored-files.ts';

/** Fetches and compiles each template once, however many records choose it. */
export interface Templates {
  load(source: FileSource): Promise<NamedTemplate>;
  /**
   * Starts loading the template if the job has only one. A failure is kept for `load` to report.
   */
  preload(): void;
  /** Loads the template that a field of the record chooses. Throws a Refusal if there is none. */
  chooseFor(record: KintoneRecord): Promise<NamedTemplate>;
}

/** Every template that is known without a record. */
export function fileSourcesOf(source: TemplateSource): FileSource[] {
  if (source.kind === 'own') return [];
  if (source.kind !== 'by-value') return [source];
  const chosen = source.choices.map(({ template }) => template);
  return source.otherwise ? [...chosen, source.otherwise] : chosen;
}

export function createTemplates(
  connection: Connection,
  appId: string,
  source: TemplateSource,
  reservedFiles: readonly StoredFile[] = [],
  download = downloadFile,
): Templates {
  const own = fileSourcesOf(source).filter((file) => file.kind === 'attachment');
  const load = oncePer(
    (file: FileSource) =>
      file.kind === 'bytes' ? file.bytes : `${fieldKeyOf(file)}/${file.fileName}`,
    async (file) => {
      // A source without a name asks for the field's only workbook, which another button may share.
      const others = file.kind === 'attachment' && file.fileName ? [...own, ...reservedFiles] : own;
      const fetching = fetchFileSource(connection, 'template', file, others, download);
      const [fetched] = await Promise.all([fetching, nextTask().then(loadEngine)]);
      return compile(fetched, file.kind === 'attachment' ? file : undefined);
    },
  );

  async function loadOwn(record: KintoneRecord, field: string): Promise<NamedTemplate> {
    const [file] = candidatesFor('template', attachmentsOf(record, field) ?? []);
    if (!file) throw new Refusal(noOwnTemplate(field, idOf(record)));
    const bytes = await withFileNamed('template', file.name, () =>
      download(connection, appId, file),
    );
    return compile(
      { name: file.name, bytes },
      { kind: 'attachment', appId, recordId: idOf(record), field },
    );
  }

  return {
    load,
    preload() {
      if (source.kind === 'attachment') load(source).catch(() => undefined);
    },
    async chooseFor(record) {
      if (source.kind === 'own') return loadOwn(record, source.field);
      return load(source.kind === 'by-value' ? chooseByValue(source, record) : source);
    },
  };
}

/** The engine takes a moment to evaluate, which is best spent while a request is under way. */
function loadEngine(): Promise<typeof Engine> {
  return import(/* webpackMode: "eager" */ '../../render/template.ts');
}

type Compiled = Pick<NamedTemplate, 'template' | 'digest'>;

/** A downloaded template stays compiled for as long as somebody keeps its bytes. */
const compiled = new WeakMap<Uint8Array, Promise<Compiled>>();

const MOST_XML_OF_A_LIGHT_TEMPLATE = 1_000_000;

/** Whether it compiles in a moment, and takes little memory once compiled. */
export function isLightTemplate(bytes: Uint8Array): boolean {
  const parts = [...listZip(bytes)].filter(([path]) => /\.(xml|vml)$/i.test(path));
  const size = parts.reduce((sum, [, each]) => sum + each, 0);
  return parts.length > 0 && size <= MOST_XML_OF_A_LIGHT_TEMPLATE;
}

async function compileBytes(bytes: Uint8Array): Promise<Compiled> {
  const { compileWorkbook } = await loadEngine();
  const [template, digest] = await Promise.all([compileWorkbook(bytes), digestOf(bytes)]);
  return { template, digest };
}

async function compile(
  { name, bytes, notes }: FetchedFile,
  at?: StoredFile,
): Promise<NamedTemplate> {
  // Bytes that the caller gave may have been changed since they were last compiled.
  const compiling = (at && compiled.get(bytes)) ?? compileBytes(bytes);
  if (at && isLightTemplate(bytes)) compiled.set(bytes, compiling);
  const { template, digest } = await withFileNamed('template', name, () => compiling);
  return { name, template, bytes, digest, notes, at: at && { ...at, fileName: name } };
}

function chooseByValue(source: TemplateByValue, record: KintoneRecord): FileSource {
  const field = record[source.field];
  // A value that is hidden from the user must not pass for a blank one.
  if (!field) throw new Refusal(chooserHidden(source.field, idOf(record)));
  const values = textsOf(field?.value);
  const choice = source.choices.find(({ value }) => values.includes(value.trim()));
  const chosen = choice?.template ?? source.otherwise;
  if (!chosen) throw new Refusal(noTemplateForValue(source.field, values.join(', '), idOf(record)));
  return chosen;
}

/** A list matches by any item, and a user, department or group by its code. */
function textsOf(value: unknown): string[] {
  if (Array.isArray(value)) return value.length === 0 ? [''] : value.flatMap(textsOf);
  const text = typeof value === 'object' ? (value as { code?: string } | null)?.code : value;
  return [String(text ?? '').trim()];
}

export interface NamedTemplate {
  readonly name: string;
  readonly template: CompiledTemplate;
  /** A worker compiles the template for itself from these. */
  readonly bytes: Uint8Array;
  readonly at?: StoredFile;
  /** A digest of its bytes, since a corrected template keeps its name. */
  readonly digest?: string;
  /** Says so if another file was used in place of the one that was named. */
  readonly notes?: readonly Cause[];
}
