import type { TemplateCheck } from '../../../jobs/templates/check.ts';
import { CANCEL } from '../../../messages/dialogs.ts';
import { TRIAL_WORDS } from '../../../messages/settings-screen/report-buttons.ts';
import type { Localized } from '../../../problems/cause.ts';
import { tryButton } from '../../run/try-button.ts';
import { filesNamedIn } from '../../settings/named-files.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { button } from '../../ui/button.ts';
import { openDialog } from '../../ui/dialog.ts';
import { notice, problemList } from '../../ui/notice.ts';
import type { ListedFile, ListedRecord } from '../catalog/records.ts';
import { CHECKED_IN_KINTONE } from '../checks/in-kintone.ts';
import { templateFindings } from '../checks/report-button.ts';
import { flawsOf, placeOfCheck } from '../checks/stored-files.ts';
import { flags } from '../controls/inputs.ts';
import { hint, row, stack } from '../controls/layout.ts';
import { createStatus } from '../controls/status.ts';
import { type Editing, isPicked } from '../editing.ts';
import { packForTrial } from '../fonts/font-pack-input.ts';
import { WORKBOOK_FILES } from '../pickers/file-picker.ts';
import { recordPicker } from '../pickers/record-picker.ts';

/**
 * Draws "Check template" and "Try it". A template is also checked as soon as it is picked or
 * opened.
 */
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
  /** Until the user asks for a check, its result is shown only if something is wrong. */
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

  /** Shows the check again after Save or "Refresh the lists" has read the template anew. */
  function keepUp(): void {
    if (hasKnownTemplate() && checksOf(report.template) !== shown) show(report.template);
  }

  function checkOnRequest(): void {
    const { template } = report;
    // The file may have been corrected and attached again since the last check.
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
        reservedFiles: filesNamedIn(draft),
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
  tools.dataset.setting = placeOfCheck(report).setting;
  tools.addEventListener(CHECKED_IN_KINTONE, keepUp);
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

const LIST_SIZE = 10;

interface Question {
  readonly title: Localized;
  readonly action: Localized;
  /** Offers only records with a workbook in this attachment field. */
  readonly field?: string;
  /** Offers to take the records listed after the chosen one too, as a list would. */
  readonly several?: boolean;
}

interface Answer {
  /** The chosen record comes first. */
  readonly ids: string[];
  /** This names the workbook in the question's field. */
  readonly fileName?: string;
}

/** Asks which of this app's records to check or try a button on. */
function askForRecords(
  { app, catalog }: Editing,
  { title, action, field, several }: Question,
  onAnswer: (answer: Answer) => void,
): void {
  const workbookOf = ({ files }: ListedRecord): ListedFile | undefined =>
    files.find((file) => file.field === field && WORKBOOK_FILES.pattern.test(file.name));
  const wanted = { more: false };
  let chosen: ListedRecord | undefined;

  // The administrator may well have added a record since the last trial.
  catalog.forget();
  const picker = recordPicker(catalog, {
    appId: app.id,
    recordId: '',
    preselect: true,
    describe: (record) => (field === undefined || workbookOf(record) ? record.title : undefined),
    whenNone: field === undefined ? TRIAL_WORDS.noRecords : TRIAL_WORDS.noWorkbookIn(field),
    onPick(record) {
      chosen = record;
      go.disabled = false;
    },
  });
  const go = button(action, answer, 'submit');
  go.disabled = true;

  function answer(): void {
    if (!chosen) return;
    const listed = picker.listed();
    const start = listed.indexOf(chosen);
    const records = wanted.more ? listed.slice(start, start + LIST_SIZE) : [chosen];
    dialog.close();
    onAnswer({ ids: records.map(({ id }) => id), fileName: workbookOf(chosen)?.name });
  }

  const asList = TRIAL_WORDS.asList(LIST_SIZE);
  const dialog = openDialog(title, {
    body: [
      picker.control,
      picker.notes,
      several &&
        flags(wanted, { label: TRIAL_WORDS.howMany, labelHidden: true }, [
          { value: 'more', label: asList },
        ]),
      hint(TRIAL_WORDS.savesNothing),
    ],
    actions: [button(CANCEL, () => dialog.close()), go],
  });
}
