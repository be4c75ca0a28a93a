import { basename, parse } from 'node:path';
import { idOf, type KintoneRecord, type ReportData } from '../../data/records.ts';
import { fillFiles } from '../../jobs/filling/fill.ts';
import type { Batch, GivenFile, Output, TemplateSource } from '../../jobs/job.ts';
import { notesOf, splitIntoFiles, splitSetIntoFiles } from '../../jobs/planning/file-plans.ts';
import type { NamedTemplate } from '../../jobs/templates/loader.ts';
import { keepsName, withFileNamed } from '../../jobs/templates/stored-files.ts';
import type { Connection } from '../../kintone/connection/connection.ts';
import { conditionFailed, noRecords } from '../../messages/jobs.ts';
import { tuneForManySmallFiles } from '../../platform/node.ts';
import { FillError, Refusal } from '../../problems/errors.ts';
import { compileWorkbook } from '../../render/template.ts';
import { compileExpression } from '../../template/standalone.ts';
import { loginName, openConnection } from '../connection.ts';
import { readDataFile } from '../data-file/data-file.ts';
import { deliver } from '../deliver.ts';
import { checkOutput, readGivenFile, readInput } from '../files.ts';
import { sharpCodec } from '../picture-codec.ts';
import { shippedFonts } from '../shipped-fonts.ts';
import { EXIT, type Terminal } from '../terminal.ts';
import type { RenderFlags } from './render-flags.ts';
import { hasOwnFiles, idsOf, planRender } from './render-plan.ts';

export async function render(
  templatePaths: readonly string[],
  flags: RenderFlags,
  terminal: Terminal,
): Promise<number> {
  const { format, perRecord, destination } = planRender(templatePaths, flags);
  if (perRecord) tuneForManySmallFiles();
  const inputs = [...templatePaths, flags.data, flags.font].filter((path) => path !== undefined);
  if (destination && destination.kind !== 'folder') await checkOutput(destination.path, inputs);

  const templates = await Promise.all(templatePaths.map(readGivenFile));
  const { fileName, perGroup, problemSheet } = flags;
  const pictures = { codec: sharpCodec, keepOriginals: flags.keepOriginalPictures };
  const { language, workers } = terminal;
  const output = {
    format,
    perRecord,
    perGroup,
    separate: flags.separate,
    fileName,
    // A PDF's title and its headers hold the file's name.
    usualName: destination?.kind === 'file' ? parse(destination.path).name : undefined,
    problemSheet,
    pictures,
    language,
    shippedFonts,
    workers,
  };
  const connection =
    flags.app === undefined ? undefined : await openConnection(flags, terminal.env);
  for (const receipt of flags.unconfirmed ?? []) connection?.receipts.add(receipt);
  let batch: Batch;
  try {
    batch = connection
      ? await fromKintone(connection, templates, output, flags, terminal)
      : await fromDataFile(templates, output, flags, terminal);
  } catch (error) {
    // A nightly run that finds nothing to do has not failed.
    if (!(error instanceof Refusal) || error.cause.code !== 'no-records') throw error;
    terminal.report([error.cause]);
    return EXIT.done;
  }

  if (destination?.kind === 'file' && flags.fileName === undefined) {
    const name = basename(destination.path);
    batch = { ...batch, files: batch.files.map((file) => ({ ...file, name })) };
  }
  const { app: appId = '', saveTo: field, only, unconfirmed, updates, set, query } = flags;
  const mode = flags.replace ? 'replace' : 'add';
  // Where records share a file or a place, the ids alone would make another file, or another name.
  const retriesById = !only && hasOwnFiles(flags);
  const words = query?.split(/order\s+by/i)[0]?.split(/[\s=!<>()]+/);
  const leavesQuery = set?.some((mark) => words?.includes(mark.field));
  const retry = { only: set ? undefined : only, retriesById, leavesQuery, unconfirmed };
  const saving =
    connection && (field !== undefined || set)
      ? ({ connection, appId, field, mode, updates, ...retry } as const)
      : undefined;
  return deliver(batch, { destination, inputs, saving }, terminal);
}

async function fromDataFile(
  given: readonly GivenFile[],
  output: Output,
  flags: RenderFlags,
  { control }: Terminal,
): Promise<Batch> {
  const templates: NamedTemplate[] = [];
  for (const { name, bytes } of given)
    templates.push({
      name,
      bytes,
      template: await withFileNamed('template', name, () => compileWorkbook(bytes)),
    });
  const { data, loadFile } = await readDataFile(flags.data ?? '', flags.timeZone);
  const { records } = data;
  const font = flags.font === undefined ? undefined : await readInput(flags.font);

  const positions = new Map(records.map((each, index) => [each, index + 1]));
  const idOrPosition = (record: KintoneRecord): string =>
    idOf(record) || String(positions.get(record) ?? '');
  const named = templates[0] as NamedTemplate;
  const members = templates.map((template, index) => ({
    templateOf: () => template,
    records: new Set(recordsMeeting(flags.when?.get(index + 1), data)),
  }));
  const plans =
    members.length > 1
      ? splitSetIntoFiles(output, data, members)
      : splitIntoFiles(output, data, () => named, named);
  if (plans.length === 0) throw new Refusal(noRecords());
  const filled = await fillFiles(
    { ...output, plans, data, loadFile, font, idOf: idOrPosition },
    control,
  );
  return {
    ...filled,
    asked: records.map(idOrPosition),
    skipped: records
      .filter((record) => !members.some((each) => each.records.has(record)))
      .map(idOrPosition),
    problems: [],
    notes: notesOf(output, plans),
  };
}

function recordsMeeting(condition: string | undefined, data: ReportData): readonly KintoneRecord[] {
  if (condition === undefined) return data.records;
  const { holds } = compileExpression(condition);
  try {
    return data.records.filter((record) => holds({ ...data, records: [record] }));
  } catch (error) {
    throw error instanceof FillError ? new Refusal(conditionFailed(error.cause)) : error;
  }
}

async function fromKintone(
  connection: Connection,
  given: readonly GivenFile[],
  output: Output,
  flags: RenderFlags,
  { control, env }: Terminal,
): Promise<Batch> {
  const { makeFiles } = await import('../../jobs/make.ts');
  const own: TemplateSource = { kind: 'own', field: flags.templateField ?? '' };
  const [template = own, ...others] = flags.templateFrom ?? given;
  const ids = idsOf(flags);
  const job = {
    ...output,
    appId: flags.app ?? '',
    selection: ids ? { ids } : { query: flags.query ?? '' },
    only: flags.only,
    saveVia: flags.saveVia,
    marks: flags.set,
    saveField: flags.saveTo,
    template,
    set: {
      condition: flags.when?.get(1),
      others: others.map((other, index) => ({
        template: other,
        condition: flags.when?.get(index + 2),
      })),
    },
    font: flags.font === undefined ? undefined : await readGivenFile(flags.font),
    now: new Date(),
    timeZone: flags.timeZone,
    user: { code: loginName(flags, env) },
  };
  return withDoubtfulTemplate(await makeFiles(connection, job, control), flags);
}

/**
 * The tool cannot ask first, so a replacement template with a quite different name is a problem and
 * not a note.
 */
function withDoubtfulTemplate(batch: Batch, { templateFrom = [] }: RenderFlags): Batch {
  const wanted = templateFrom[0]?.fileName;
  const used = batch.files[0]?.templateAt?.fileName;
  // In a set, the replacement may just as well be another template that is kept in the same field.
  if (templateFrom.length < 2 && (!wanted || !used || keepsName(used, wanted))) return batch;
  const replacements = batch.notes.filter(({ code }) => code === 'template-renamed');
  const notes = batch.notes.filter((note) => !replacements.includes(note));
  return { ...batch, notes, problems: [...replacements, ...batch.problems] };
}
