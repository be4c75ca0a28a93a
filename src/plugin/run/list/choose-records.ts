import { parseQuery, withoutPaging } from '../../../kintone/query.ts';
import { UPDATES_A_MINUTE } from '../../../kintone/saving/updates.ts';
import { CANCEL } from '../../../messages/dialogs.ts';
import * as words from '../../../messages/run/choose-records.ts';
import { recordsMakeFiles } from '../../../messages/run/output.ts';
import type { Localized } from '../../../problems/cause.ts';
import type { ListEvent } from '../../kintone-api.ts';
import type { PressedButton } from '../../page.ts';
import { markedFields, onList, onlyMarks } from '../../settings/list-output.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { button } from '../../ui/button.ts';
import type { Dialog } from '../../ui/dialog.ts';
import { element, setChildren } from '../../ui/element.ts';
import { causeNotice } from '../../ui/notice.ts';
import { formatAnswers } from '../report/format.ts';
import type { RunRequest } from '../report/run.ts';
import {
  allRecordsChoice,
  pickerChoice,
  type RecordChoice,
  thisPageChoice,
} from './record-choices.ts';
import { categoryField } from './view.ts';

/**
 * kintone has no way to select rows, so a button on the record list asks. Gives undefined if the
 * user cancels.
 */
export async function chooseRecords(
  dialog: Dialog,
  report: ReportButton,
  { appId, mobile }: PressedButton,
  event: ListEvent,
): Promise<RunRequest | undefined> {
  const hasCategories = categoryField(await kintone.app.getFormFields()).length > 0;
  const controller = new AbortController();
  const query = viewQuery(mobile);

  return new Promise<RunRequest | undefined>((resolve) => {
    const context = { appId, query: query ?? '', signal: controller.signal, onChange: refresh };
    const wider = query === undefined ? [] : [allRecordsChoice(context), pickerChoice(context)];
    const categoryWarning = causeNotice(words.categoryIgnored(), 'warning');
    const options = [thisPageChoice(event), ...wider];
    // The end of a page may cut a group in two.
    const preferred = report.listOutput === 'per-group' ? wider : [];
    let chosen = [...preferred, ...options].find(({ unavailable }) => !unavailable);
    const forecast = element('p', { className: 'sashikomi-hint' });

    const starters = formatAnswers(report).map(({ label, value: format }, index, all) => {
      const start = (): void => {
        const selection = chosen?.selection();
        if (selection) resolve({ selection, format, filter: parseQuery(context.query).condition });
      };
      return button(label, start, index === all.length - 1 ? 'submit' : 'normal');
    });

    function refresh(): void {
      const empty = chosen?.selection() === undefined;
      for (const starter of starters) starter.disabled = empty;
      setChildren(forecast, whatHappens(report, chosen?.count()));
      categoryWarning.hidden = !chosen || !wider.includes(chosen);
      for (const option of options) if (option.panel) option.panel.hidden = option !== chosen;
    }

    function radio(option: RecordChoice): HTMLElement {
      const input = element('input', {
        type: 'radio',
        name: 'sashikomi-scope',
        checked: option === chosen,
        disabled: option.unavailable ?? false,
        onchange: () => {
          chosen = option;
          option.onChosen?.();
          refresh();
        },
      });
      return element('label', {}, input, option.label);
    }

    const choices = element(
      'fieldset',
      { className: 'sashikomi-scopes' },
      element('legend', {}, words.WHICH_RECORDS),
      ...options.map(radio),
    );
    const onDismiss = (): void => resolve(undefined);
    refresh();
    dialog.show({
      size: 'wide',
      body: [
        query === undefined && causeNotice(words.filterUnreadable(), 'warning'),
        choices,
        hasCategories && categoryWarning,
        ...options.map(({ panel }) => panel),
        forecast,
      ],
      actions: [button(CANCEL, onDismiss), ...starters],
      focus: choices,
      onDismiss,
    });
    void dialog.closed.then(onDismiss);
  }).finally(() => controller.abort());
}

/** kintone throws when the filter names a user, a choice or a status that has been deleted. */
function viewQuery(mobile: boolean): string | undefined {
  const app = mobile ? kintone.mobile.app : kintone.app;
  try {
    const query = app.getQuery() ?? app.getQueryCondition();
    return query === null ? undefined : withoutPaging(query);
  } catch {
    return undefined;
  }
}

/** Says what pressing Create will do with that many records. */
function whatHappens(button: ReportButton, count: number | undefined): Localized {
  const report = onList(button);
  const fields = markedFields(button);
  const marking =
    fields.length > 0 ? (report.marks ? words.willSet : words.willNotSet)(fields) : undefined;
  const sentences = [
    making(report, count),
    delivering(report),
    marking,
    duration(report, count),
  ].filter((each) => each !== undefined);
  return words.inOneParagraph(sentences);
}

function making({ listOutput, condition, template, set }: ReportButton, count = 0): Localized {
  if (set) return words.makesSet(set.others.length + 1);
  // A condition or a choice of templates changes the numbers.
  const isCertain = count > 0 && condition.trim() === '' && template.kind === 'attachment';
  if (!isCertain || listOutput === 'per-group') return words.MAKES_FILES[listOutput];
  return recordsMakeFiles(count, listOutput === 'combined' ? 1 : count);
}

function delivering({ listOutput, saveTo }: ReportButton): Localized | undefined {
  if (saveTo?.lookup !== undefined) {
    return words.savesViaLookup(saveTo.lookup);
  }
  if (saveTo) {
    return listOutput === 'per-record' ? words.SAVES_TO_OWN_RECORD : words.SAVES_TO_EVERY_RECORD;
  }
  if (listOutput === 'combined') return undefined;
  return words.SEVERAL_ARE_ZIPPED;
}

function duration(report: ReportButton, count = 0): Localized | undefined {
  const isPaced = report.updates === 'paced' && (report.saveTo || onlyMarks(report));
  const minutes = Math.round(count / UPDATES_A_MINUTE);
  if (!isPaced || minutes < 1 || report.listOutput !== 'per-record') return undefined;
  return words.takesMinutes(minutes);
}
