import type { ReportData } from '../../data/records.ts';
import { FillError } from '../../problems/errors.ts';
import { inspect, type Inspectable } from '../../template/inspect.ts';
import { compileExpression, compileText } from '../../template/standalone.ts';

/** A label that cannot be filled stays as typed, so that its button can be found and corrected. */
export async function fillLabel(label: string, data: ReportData): Promise<string> {
  const template = compileText(label);
  if (await needsRequests(template, data)) return label;
  const { text, problems } = template.fill(data);
  return problems.length > 0 || text.trim() === '' ? label : text;
}

/**
 * Gives false only when the condition is known not to hold. One that is faulty, or that needs
 * another app's records, leaves its button on the page. The press then evaluates it, and can say
 * what is wrong.
 */
export async function mayHold(condition: string, data: ReportData): Promise<boolean> {
  const expression = compileExpression(condition);
  if (await needsRequests(expression, data)) return true;
  try {
    return expression.holds(data);
  } catch (error) {
    if (error instanceof FillError) return true;
    throw error;
  }
}

async function needsRequests(source: Inspectable, { fields = {} }: ReportData): Promise<boolean> {
  const { needs } = await inspect([source], fields, async () => undefined);
  return needs.related.size > 0 || needs.lookups.size > 0 || needs.history === true;
}
