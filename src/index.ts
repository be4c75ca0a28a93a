// All that is exported here is promised to keep working in every later release.
import type { ReportData } from './data/records.ts';
import { compileWorkbook, type RenderOptions, type Report } from './render/template.ts';

export type { Attachment, FormFields, KintoneRecord, ReportData } from './data/records.ts';
export type { Language, Problem } from './problems/cause.ts';
export { describeProblem } from './problems/cause.ts';
export { Refusal } from './problems/errors.ts';
export type { RenderOptions, Report } from './render/template.ts';

/** A compiled template. It can be rendered any number of times, also at once. */
export interface Template {
  /** Rejects with a Refusal if no file can be made. */
  render(data: ReportData, options?: RenderOptions): Promise<Report>;
}

/** Rejects with a Refusal if the bytes are no workbook that can be a template. */
export async function compileTemplate(bytes: Uint8Array): Promise<Template> {
  const { render } = await compileWorkbook(bytes);
  return {
    async render(data, options) {
      const { bytes, problems, notes } = await render(data, options);
      return { bytes, problems, notes };
    },
  };
}
