import type { FileSource, StoredFile } from '../../jobs/job.ts';
import { fileSourcesOf } from '../../jobs/templates/loader.ts';
import type { ReportButton, Settings } from './schema.ts';

export function templatesOf({ template, set }: ReportButton): FileSource[] {
  return [...fileSourcesOf(template), ...(set?.others.map((other) => other.template) ?? [])];
}

/**
 * Lists every stored file that the settings name, so that none is taken as the replacement for a
 * missing one.
 */
export function filesNamedIn({ reportButtons, designTemplate, pdfFont }: Settings): StoredFile[] {
  const templates = reportButtons.flatMap(templatesOf);
  return [...templates, designTemplate, pdfFont].filter((file) => file?.kind === 'attachment');
}
