import type { FileSummary, JobPlan } from '../../../jobs/make.ts';
import { ask } from '../../ui/ask.ts';
import { CANCEL } from '../../ui/dialog.ts';
import { element } from '../../ui/element.ts';
import { batchFindings } from './findings.ts';
import type { Run } from './run.ts';
import * as words from './words.ts';

const MOST_ROWS = 200;

/** How many files the groups come to is known only once the records are read. */
export async function confirmPlan(run: Run, plan: JobPlan): Promise<boolean> {
  const files = plan.describeFiles();
  const recordCount = plan.asked.length - plan.failed.length - plan.skipped.length;
  const rest = files.length - MOST_ROWS;
  const headings = words.PLAN_HEADINGS.map((heading) => element('th', { scope: 'col' }, heading));
  const { asked, failed, skipped } = plan;
  const goesOn = await ask(run.dialog, {
    size: 'wide',
    body: [
      element('p', { role: 'status' }, words.recordsMakeFiles(recordCount, files.length)),
      ...batchFindings(run, { asked, failed, skipped, files: [], problems: [], notes: [] }),
      element(
        'table',
        { className: 'sashikomi-plan' },
        element('thead', {}, element('tr', {}, ...headings)),
        element('tbody', {}, ...files.slice(0, MOST_ROWS).map(tableRow)),
      ),
      rest > 0 && element('p', {}, { ja: `ほか ${rest} 件`, en: `and ${rest} more` }),
    ],
    answers: [{ label: words.makeFiles(files.length), value: true }],
    decline: CANCEL,
  });
  return goesOn === true;
}

function tableRow({ key, recordCount, name }: FileSummary): HTMLElement {
  const cells = [key || words.BLANK_KEY, words.withCommas(recordCount), name];
  return element('tr', {}, ...cells.map((cell) => element('td', {}, cell)));
}
