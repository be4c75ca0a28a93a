import type { KintoneRecord, ReportData } from '../data/records.ts';
import { createCheckpoint } from '../kintone/waiting.ts';
import type { Cause } from '../problems/cause.ts';
import { Refusal } from '../problems/errors.ts';
import type { RenderOptions, Template } from '../render/template.ts';
import { compileText } from '../template/standalone.ts';
import { endsTheRun } from './causes.ts';
import { safeFileName, withoutExtension } from './file-name.ts';
import type { FailedRecord, MadeFile, Output, StoredFile } from './job.ts';
import { refuseBadFont, toPdf } from './pdf.ts';
import type { Control } from './progress.ts';

export interface NamedTemplate {
  readonly name: string;
  readonly template: Template;
  readonly at?: StoredFile;
  /** That another file stands in for the one that was named. */
  readonly notes?: readonly Cause[];
}

/** Records that share a template. */
export interface Group extends NamedTemplate {
  readonly records: readonly KintoneRecord[];
}

export interface Filling extends Output {
  readonly appId?: string;
  readonly groups: readonly Group[];
  readonly data: Omit<ReportData, 'records'>;
  readonly loadFile: RenderOptions['loadFile'];
  readonly font?: Uint8Array;
  /** What a record is called in a default file name, and in a list of failures. */
  readonly idOf: (record: KintoneRecord) => string;
}

export interface Filled {
  readonly files: readonly MadeFile[];
  readonly failed: readonly FailedRecord[];
}

/** Makes the files from records that are at hand. Throws the first refusal if none can be made. */
export async function fillFiles(filling: Filling, control: Control = {}): Promise<Filled> {
  const { signal, onProgress } = control;
  const { groups, perRecord, language, loadFile, idOf } = filling;
  const checkpoint = createCheckpoint(signal);
  const fileName = filling.fileName?.trim() ? compileText(filling.fileName) : undefined;
  const parts = perRecord
    ? groups.flatMap((group) => group.records.map((record) => ({ ...group, records: [record] })))
    : groups;
  const fillingShare = filling.format === 'pdf' ? 0.3 : 1;

  async function fill({ name, template, at, records }: Group, index: number): Promise<MadeFile> {
    const advance = (fraction: number): Promise<void> | undefined => {
      onProgress?.({ stage: 'files', done: index + fraction, total: parts.length });
      return checkpoint();
    };
    await advance(0);
    const data = { ...filling.data, records };
    const { bytes, problems } = await template.render(data, {
      loadFile,
      signal,
      language,
      onProgress: (fraction) => advance(fraction * fillingShare),
    });
    const recordIds = records.map(idOf);
    const named = fileName?.fill(data) ?? { text: '', problems: [] };
    const isOwn =
      recordIds.length === 1 && at?.recordId === recordIds[0] && at?.appId === filling.appId;
    const fallback = withoutExtension(name) + (perRecord || isOwn ? `_${recordIds[0]}` : '');
    const file: MadeFile = {
      name: safeFileName(named.text, 'xlsx', fallback),
      bytes,
      format: 'xlsx',
      workbook: bytes,
      recordIds,
      templateAt: at,
      problems: [...problems, ...named.problems],
      notices: [],
    };
    if (filling.format !== 'pdf') return file;
    return toPdf(file, {
      now: data.now,
      timeZone: data.timeZone,
      font: filling.font,
      signal,
      onProgress: (fraction) => advance(fillingShare + fraction * (1 - fillingShare)),
    });
  }

  if (filling.font) await refuseBadFont(filling.font);
  const files: MadeFile[] = [];
  const failed: FailedRecord[] = [];
  let firstRefusal: Refusal | undefined;
  let stopped: Cause | undefined;
  for (const [index, part] of parts.entries()) {
    let cause = stopped;
    try {
      if (!stopped) files.push(await fill(part, index));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      firstRefusal ??= error;
      cause = error.cause;
      if (endsTheRun(cause)) stopped = cause;
    }
    if (cause) for (const record of part.records) failed.push({ recordId: idOf(record), cause });
  }
  if (files.length === 0 && firstRefusal) throw firstRefusal;
  return { files, failed };
}
