import { nthRow, WARNING_WORDS } from '../../../messages/settings-screen/checks.ts';
import { markedFields } from '../../settings/list-output.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { markableFields } from '../reports/issuing-options.ts';
import { settingOf } from './any-button.ts';
import {
  fieldFindings,
  repeatFindings,
  warningIf,
  within,
  type Against,
  type Finding,
} from './finding.ts';
import { typedFindings } from './hand-over.ts';

export async function markFindings(against: Against, button: ReportButton): Promise<Finding[]> {
  const { marks = [], list, listOutput, saveTo } = button;
  const { form } = against.app;
  const where = settingOf(button, 'marks');
  const findings: Finding[] = [];
  for (const [index, { field, source }] of marks.entries()) {
    const row = within(where, index, nthRow(index));
    const ofValue = await typedFindings(against, row, source, form[field]);
    findings.push(
      ...fieldFindings(within(row, 'field'), field, markableFields(form)),
      ...repeatFindings(within(row, 'field'), markedFields(button), index),
      // Nobody sees a mark before it is saved, so a run refuses what a hand-over only warns of.
      ...ofValue.map((finding) => ({ ...finding, isWarning: false })),
    );
  }
  const listOnlyDownloads = list && listOutput === 'combined' && saveTo && !saveTo.combined;
  return [
    ...findings,
    ...warningIf(
      marks.length > 0 && listOnlyDownloads === true,
      where,
      WARNING_WORDS.listSetsNoFields,
    ),
  ];
}
