import type { FileSource, StoredFile } from '../../jobs/job.ts';
import { fileSourcesOf } from '../../jobs/templates.ts';
import type { ReportButton, Settings } from './schema.ts';

export function templatesOf({ template, set }: ReportButton): FileSource[] {
  return [...fileSourcesOf(template), ...(set?.others.map((other) => other.template) ?? [])];
}

/** Every stored file that the settings name. Each has its purpose, and stands in for no other. */
export function filesNamedIn({ reportButtons, designTemplate, pdfFont }: Settings): StoredFile[] {
  const templates = reportButtons.flatMap(templatesOf);
  return [...templates, designTemplate, pdfFont].filter((file) => file?.kind === 'attachment');
}
