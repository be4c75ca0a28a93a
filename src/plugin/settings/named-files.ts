import type { StoredFile } from '../../jobs/job.ts';
import { fileSourcesOf } from '../../jobs/templates.ts';
import type { Settings } from './schema.ts';

/** Every stored file that the settings name. Each has its purpose, and stands in for no other. */
export function filesNamedIn({ reportButtons, designTemplate, pdfFont }: Settings): StoredFile[] {
  const templates = reportButtons.flatMap(({ template }) => fileSourcesOf(template));
  return [...templates, designTemplate, pdfFont].filter((file) => file?.kind === 'attachment');
}
