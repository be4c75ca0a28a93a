import { checkTemplates } from '../../../jobs/check.ts';
import type { NamedBytes } from '../../../jobs/job.ts';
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

const FLAWED = {
  ja: 'このファイルには次の問題があります。このまま使うと、ボタンで出力できなくなるか、誤った帳票になることがあります。',
  en: 'This file has the problems below. If you use it, the buttons may fail or make wrong reports.',
};
const KEPT = {
  ja: 'テンプレートの名前は変わりません。今の内容は「以前の版」に残り、あとで元に戻せます。ほかのアプリが同じテンプレートを使っていれば、そちらにも反映されます。',
  en: 'The template keeps its name. What it holds now stays under "Earlier versions", and can be restored. Other apps that use this template get the change too.',
};
const ONLY_HERE = { ja: 'このボタンだけに使う', en: 'Use for this button only' };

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
      element('p', {}, KEPT),
      flaws.length > 0 && notice('error', FLAWED),
      flaws.length > 0 && problemList(flaws),
    ],
    answers: [
      users.length > 1 && { label: ONLY_HERE, value: 'only-here' },
      { label: action, value: 'everywhere' },
    ],
    decline: CANCEL,
  });
  dialog.close();
  return answer;
}
