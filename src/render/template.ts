import type { ReportData } from '../data/records.ts';
import type { Inspectable } from '../template/outline.ts';
import { openWorkbook } from '../xlsx/workbook.ts';
import { planWorkbook } from './plan/workbook-plan.ts';
import {
  type JobRenderOptions,
  type JobReport,
  type RenderOptions,
  renderWorkbook,
  type Report,
} from './render.ts';

export type { RenderOptions, Report };

/** A compiled template. It can be rendered any number of times, also at once. */
export interface CompiledTemplate extends Inspectable {
  /** The size of its sheets' XML, by which a job judges how much memory a file will need. */
  readonly sheetBytes: number;
  /** Rejects with a Refusal if no file can be made. */
  render(data: ReportData, options?: JobRenderOptions): Promise<JobReport>;
}

/** Rejects with a Refusal if the bytes are no workbook that can be a template. */
export async function compileWorkbook(bytes: Uint8Array): Promise<CompiledTemplate> {
  const workbook = await openWorkbook(bytes);
  const { tabs, package: parts } = workbook;
  const sizes = tabs.map(({ path }) => (parts.has(path) ? parts.bytes(path).length : 0));
  const plan = await planWorkbook(workbook);
  return {
    outline: plan.outline,
    sheetBytes: sizes.reduce((sum, size) => sum + size, 0),
    render: (data, options = {}) => renderWorkbook(plan, data, options),
  };
}
