import type { FormFields } from '../../data/records.ts';
import type { Connection } from '../../kintone/connection/connection.ts';
import { createFormLoader, fetchForm, type LoadForm } from '../../kintone/forms.ts';
import { templateFieldGone } from '../../messages/jobs.ts';
import type { Problem } from '../../problems/cause.ts';
import { Refusal } from '../../problems/errors.ts';
import { inspect, type Inspectable } from '../../template/inspect.ts';
import { compileExpression, compileText } from '../../template/standalone.ts';
import { endsTheRun } from '../failures.ts';
import type { FileSource, Job } from '../job.ts';
import type { RunControl } from '../progress.ts';
import { createTemplates, fileSourcesOf, type Templates } from './loader.ts';

export type CheckParams = Pick<
  Job,
  'appId' | 'template' | 'fileName' | 'condition' | 'form' | 'reservedFiles'
> &
  Grouping;

/** A file per group has a `$key` outside any loop. */
export interface Grouping {
  readonly isPerGroup?: boolean;
}

export interface TemplateCheck {
  /**
   * The template's name. It is empty for problems of the file name, the condition or the choice of
   * template.
   */
  readonly name: string;
  readonly problems: readonly Problem[];
  /** These are harmless, but perhaps not what the author meant. */
  readonly notes: readonly Problem[];
}

/**
 * Checks each template against the app's form, without records. One that cannot be read has the
 * cause as its problem. A record's own attachment is not known yet, and so is not checked.
 */
export async function checkTemplates(
  shared: Connection,
  params: CheckParams,
  { signal = shared.signal, onProgress }: RunControl = {},
): Promise<TemplateCheck[]> {
  const connection = shared.withSignal(signal);
  const form = params.form ?? (await fetchForm(connection, params.appId));
  const loadForm = createFormLoader(connection, { [params.appId]: form });
  const templates = createTemplates(
    connection,
    params.appId,
    params.template,
    params.reservedFiles,
  );

  async function check(source: FileSource): Promise<TemplateCheck> {
    try {
      return await inspectTemplate(source, templates, form, loadForm, params);
    } catch (error) {
      if (!(error instanceof Refusal) || endsTheRun(error.cause)) throw error;
      return { name: nameOf(source) ?? '', problems: [error.cause], notes: [] };
    }
  }

  const sources = new Map(
    fileSourcesOf(params.template).map((each) => [
      each.kind === 'bytes' ? each.bytes : JSON.stringify(each),
      each,
    ]),
  );
  const checks: TemplateCheck[] = [];
  for (const source of sources.values()) {
    onProgress?.({ stage: 'template', done: checks.length, total: sources.size });
    checks.push(await check(source));
  }
  const settings = await inspect(expressionsOf(params), form, loadForm, params);
  const problems = [...chooserProblems(params, form), ...settings.problems];
  if (problems.length + settings.notes.length > 0) {
    checks.push({ name: '', problems, notes: settings.notes });
  }
  return checks;
}

/** Checks one template, and throws a Refusal if it cannot be read. */
export async function checkTemplate(
  connection: Connection,
  appId: string,
  source: FileSource,
  grouping: Grouping = {},
): Promise<TemplateCheck> {
  const form = await fetchForm(connection, appId);
  const loadForm = createFormLoader(connection, { [appId]: form });
  return inspectTemplate(
    source,
    createTemplates(connection, appId, source),
    form,
    loadForm,
    grouping,
  );
}

async function inspectTemplate(
  source: FileSource,
  templates: Templates,
  form: FormFields,
  loadForm: LoadForm,
  grouping: Grouping,
): Promise<TemplateCheck> {
  const { name, template, notes: standIns = [] } = await templates.load(source);
  const { problems, notes } = await inspect([template], form, loadForm, grouping);
  return { name, problems, notes: [...standIns, ...notes] };
}

function nameOf(source: FileSource): string | undefined {
  return source.kind === 'bytes' ? source.name : source.fileName;
}

function expressionsOf({ fileName, condition }: CheckParams): Inspectable[] {
  return [
    ...(fileName?.trim() ? [compileText(fileName)] : []),
    ...(condition?.trim() ? [compileExpression(condition)] : []),
  ];
}

function chooserProblems({ template }: CheckParams, form: FormFields): Problem[] {
  if (template.kind !== 'own' && template.kind !== 'by-value') return [];
  const type = form[template.field]?.type;
  const fits = template.kind === 'own' ? type === 'FILE' : type !== undefined;
  return fits ? [] : [templateFieldGone(template.field)];
}
