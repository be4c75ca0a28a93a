import { checkTemplates, type TemplateCheck } from '../../../jobs/check.ts';
import type { Localized } from '../../../problems/cause.ts';
import { tryButton } from '../../run/try-button.ts';
import { filesNamedIn } from '../../settings/named-files.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { button } from '../../ui/button.ts';
import { notice } from '../../ui/notice.ts';
import { problemList } from '../../ui/problem-list.ts';
import { row, stack } from '../controls/layout.ts';
import { createStatus } from '../controls/status.ts';
import { type Editing, isPicked } from '../editing.ts';
import { templateFindings } from '../validation/template.ts';
import { askForRecords } from './ask-for-records.ts';

const CHECK: Localized = { ja: 'テンプレートをチェック', en: 'Check template' };
const TRY: Localized = { ja: '試しに出力', en: 'Try it' };
const CHECKING: Localized = {
  ja: 'テンプレートをチェックしています…',
  en: 'Checking the template…',
};
const PICK_FIRST: Localized = {
  ja: '先にテンプレートを選んでください。',
  en: 'Pick the template first.',
};

/** "Check template" and "Try it". A template is also checked as soon as it is picked. */
export function templateTools(
  editing: Editing,
  report: ReportButton,
): { element: HTMLElement; onTemplateChange: () => void } {
  const { app, connection, draft } = editing;
  const status = createStatus();
  const hasTemplate = (): boolean => templateFindings(app, report).length === 0;

  function check(template: ReportButton['template']): void {
    const { fileName, condition } = report;
    const params = {
      appId: app.id,
      form: app.form,
      template: structuredClone(template),
      fileName,
      condition,
    };
    status.follow(
      () => checkTemplates(connection, params),
      (checks) => stack(...checks.map(showCheck)),
      CHECKING,
    );
  }

  function checkOnRequest(): void {
    const { template } = report;
    if (template.kind !== 'own') return check(template);
    askForRecords(
      editing,
      { title: CHECK, action: { ja: 'チェック', en: 'Check' }, field: template.field },
      ({ ids: [recordId = ''], fileName }) => {
        check({ kind: 'attachment', appId: app.id, recordId, field: template.field, fileName });
      },
    );
  }

  function tryIt(): void {
    const field = report.template.kind === 'own' ? report.template.field : undefined;
    const question = {
      title: TRY,
      action: { ja: '出力', en: 'Make it' },
      field,
      several: report.list,
    };
    askForRecords(editing, question, ({ ids }) => {
      const { timeZone, pdfFont } = draft;
      const font = isPicked(pdfFont) ? pdfFont : undefined;
      void tryButton(structuredClone(report), {
        appId: app.id,
        recordIds: ids,
        timeZone,
        pdfFont: font,
        spokenFor: filesNamedIn(draft),
      });
    });
  }

  const oncePicked = (action: () => void) => (): void => {
    const [missing] = templateFindings(app, report);
    if (missing) status.show(notice('warning', PICK_FIRST, ' ', missing.message));
    else action();
  };

  return {
    element: stack(
      row(button(CHECK, oncePicked(checkOnRequest)), button(TRY, oncePicked(tryIt))),
      status.element,
    ),
    onTemplateChange: () =>
      hasTemplate() && report.template.kind !== 'own' ? check(report.template) : status.show(),
  };
}

function showCheck({ name, problems, notes }: TemplateCheck): HTMLElement {
  const subject =
    name === ''
      ? { ja: 'このボタンの設定', en: "this button's settings" }
      : { ja: `「${name}」`, en: `"${name}"` };
  const count = problems.length;
  const verdict =
    count === 0
      ? notice('success', {
          ja: `${subject.ja}に問題は見つかりませんでした。`,
          en: `No problems found in ${subject.en}.`,
        })
      : notice('error', {
          ja: `${subject.ja}に問題が ${count} 件あります。`,
          en: `${count === 1 ? '1 problem' : `${count} problems`} in ${subject.en}.`,
        });
  return stack(
    verdict,
    count > 0 && problemList(problems),
    notes.length > 0 &&
      notice('info', {
        ja: '次の点は、意図したとおりか確認してください。',
        en: 'Make sure that these are what you meant.',
      }),
    notes.length > 0 && problemList(notes),
  );
}
