import { checkTemplates } from '../../../jobs/check.ts';
import type { NamedBytes } from '../../../jobs/job.ts';
import { CARD_WORDS } from '../../../messages/settings-screen/templates.ts';
import type { Localized } from '../../../problems/cause.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { ask } from '../../ui/ask.ts';
import { CANCEL, openDialog } from '../../ui/dialog.ts';
import { element } from '../../ui/element.ts';
import { notice } from '../../ui/notice.ts';
import { problemList } from '../../ui/problem-list.ts';
import type { Editing } from '../editing.ts';
import { flawsOf } from '../validation/stored-files.ts';
import { liveAtOnce } from './users.ts';

export interface Change {
  readonly title: Localized;
  readonly question: Localized;
  readonly action: Localized;
  readonly file: NamedBytes;
  readonly report: ReportButton;
  readonly users: readonly ReportButton[];
}

/** The new file is checked first, since nothing else stands between it and the next report. */
export async function confirmChange(
  { app, connection }: Editing,
  { title, question, action, file, report, users }: Change,
): Promise<'everywhere' | 'only-here' | undefined> {
  const checks = await checkTemplates(connection, {
    appId: app.id,
    form: app.form,
    template: { kind: 'bytes', ...file },
    isPerGroup: report.listOutput === 'per-group',
  });
  const flaws = checks.flatMap(flawsOf);
  const dialog = openDialog(title, { body: [] });
  const answer = await ask<'everywhere' | 'only-here'>(dialog, {
    body: [
      element('p', {}, question),
      notice('info', liveAtOnce(users)),
      element('p', {}, CARD_WORDS.oldVersionIsKept),
      flaws.length > 0 && notice('error', CARD_WORDS.hasProblems),
      flaws.length > 0 && problemList(flaws),
    ],
    answers: [
      users.length > 1 && { label: CARD_WORDS.onlyThisButton, value: 'only-here' },
      { label: action, value: 'everywhere' },
    ],
    decline: CANCEL,
  });
  dialog.close();
  return answer;
}
