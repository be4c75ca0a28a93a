import type { TemplateCheck } from '../../../jobs/check.ts';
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
import { packForTrial } from '../fonts/font-pack-input.ts';
import { checkOf, flawsOf } from '../validation/stored-files.ts';
import { SURVEYED } from '../validation/survey.ts';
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

/** "Check template" and "Try it". A template is also checked as soon as it is picked or opened. */
export function templateTools(
  editing: Editing,
  report: ReportButton,
): { element: HTMLElement; onTemplateChange: () => void } {
  const { app, catalog, draft } = editing;
  const status = createStatus();
  const hasKnownTemplate = (): boolean =>
    report.template.kind !== 'own' && templateFindings(app, report).length === 0;

  const checksOf = (template: ReportButton['template']): Promise<TemplateCheck[]> =>
    catalog.templateChecks(app, { ...report, template }, filesNamedIn(draft));
  let shown: Promise<TemplateCheck[]> | undefined;
  /** A template that was only opened gets a word only if something is wrong with it. */
  let wasAsked = false;

  function show(template: ReportButton['template']): void {
    status.follow(
      async () => {
        shown = checksOf(template);
        const others = (report.set?.others ?? []).map((each) => each.template).filter(isPicked);
        return (await Promise.all([shown, ...others.map(checksOf)])).flat();
      },
      (checks) =>
        stack(...checks.filter((each) => wasAsked || flawsOf(each).length > 0).map(showCheck)),
      CHECKING,
    );
  }

  function check(template: ReportButton['template']): void {
    wasAsked = true;
    show(template);
  }

  /** Save and "Refresh the lists" read the template anew, and it may have been mended. */
  function keepUp(): void {
    if (hasKnownTemplate() && checksOf(report.template) !== shown) show(report.template);
  }

  function checkOnRequest(): void {
    const { template } = report;
    // The file may have been mended and attached again since.
    catalog.forget();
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
        fontPack: packForTrial(editing),
        spokenFor: filesNamedIn(draft),
      });
    });
  }

  const oncePicked = (action: () => void) => (): void => {
    const [missing] = templateFindings(app, report);
    if (missing) status.show(notice('warning', PICK_FIRST, ' ', missing.message));
    else action();
  };

  const tools = stack(
    row(button(CHECK, oncePicked(checkOnRequest)), button(TRY, oncePicked(tryIt))),
    status.element,
  );
  tools.dataset.setting = checkOf(report).setting;
  tools.addEventListener(SURVEYED, keepUp);
  keepUp();
  return {
    element: tools,
    onTemplateChange: () => (hasKnownTemplate() ? check(report.template) : status.show()),
  };
}

function showCheck(check: TemplateCheck): HTMLElement {
  const { name, problems, notes } = check;
  const subject =
    name === ''
      ? { ja: 'テンプレート', en: 'the template' }
      : { ja: `「${name}」`, en: `"${name}"` };
  const isDoubtful = flawsOf(check).length > 0;
  const count = problems.length;
  const verdict =
    count === 0
      ? !isDoubtful &&
        notice('success', {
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
      notice(isDoubtful ? 'warning' : 'info', {
        ja: '次の点は、意図したとおりか確認してください。',
        en: 'Make sure that these are what you meant.',
      }),
    notes.length > 0 && problemList(notes),
  );
}
