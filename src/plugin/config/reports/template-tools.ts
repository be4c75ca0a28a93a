import type { TemplateCheck } from '../../../jobs/check.ts';
import { TRIAL_WORDS } from '../../../messages/settings-screen/report-buttons.ts';
import { tryButton } from '../../run/try-button.ts';
import { filesNamedIn } from '../../settings/named-files.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { button } from '../../ui/button.ts';
import { notice } from '../../ui/notice.ts';
import { problemList } from '../../ui/problem-list.ts';
import { row, stack } from '../controls/layout.ts';
import { createStatus } from '../controls/status.ts';
import { isPicked, type Editing } from '../editing.ts';
import { packForTrial } from '../fonts/font-pack-input.ts';
import { checkOf, flawsOf } from '../validation/stored-files.ts';
import { SURVEYED } from '../validation/survey.ts';
import { templateFindings } from '../validation/template.ts';
import { askForRecords } from './ask-for-records.ts';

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
      TRIAL_WORDS.checking,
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
      { title: TRIAL_WORDS.checkTemplate, action: TRIAL_WORDS.check, field: template.field },
      ({ ids: [recordId = ''], fileName }) => {
        check({ kind: 'attachment', appId: app.id, recordId, field: template.field, fileName });
      },
    );
  }

  function tryIt(): void {
    const field = report.template.kind === 'own' ? report.template.field : undefined;
    const question = {
      title: TRIAL_WORDS.tryIt,
      action: TRIAL_WORDS.makeIt,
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
    if (missing) status.show(notice('warning', TRIAL_WORDS.pickFirst, ' ', missing.message));
    else action();
  };

  const tools = stack(
    row(
      button(TRIAL_WORDS.checkTemplate, oncePicked(checkOnRequest)),
      button(TRIAL_WORDS.tryIt, oncePicked(tryIt)),
    ),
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
  const subject = name === '' ? TRIAL_WORDS.unnamedTemplate : TRIAL_WORDS.namedTemplate(name);
  const isDoubtful = flawsOf(check).length > 0;
  const count = problems.length;
  const verdict =
    count === 0
      ? !isDoubtful && notice('success', TRIAL_WORDS.noProblems(subject))
      : notice('error', TRIAL_WORDS.problems(subject, count));
  return stack(
    verdict,
    count > 0 && problemList(problems),
    notes.length > 0 && notice(isDoubtful ? 'warning' : 'info', TRIAL_WORDS.checkNotes),
    notes.length > 0 && problemList(notes),
  );
}
