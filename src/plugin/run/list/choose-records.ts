import { parseQuery, withoutPaging } from '../../../kintone/query.ts';
import { CANCEL } from '../../../messages/dialogs.ts';
import * as words from '../../../messages/run/choose-records.ts';
import type { ListEvent } from '../../kintone-api.ts';
import type { PressedButton } from '../../page.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { button } from '../../ui/button.ts';
import type { Dialog } from '../../ui/dialog.ts';
import { element, setChildren } from '../../ui/element.ts';
import { causeNotice } from '../../ui/notice.ts';
import { formatAnswers } from '../report/format.ts';
import type { RunRequest } from '../report/run.ts';
import { whatHappens } from './forecast.ts';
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
