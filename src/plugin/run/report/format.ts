import type { Format } from '../../../jobs/job.ts';
import { CANCEL } from '../../../messages/dialogs.ts';
import * as words from '../../../messages/run/output.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { type Answer, ask } from '../../ui/ask.ts';
import type { Dialog } from '../../ui/dialog.ts';
import { element } from '../../ui/element.ts';

/** The buttons that start a run. There is one for each format that the user may choose. */
export function formatAnswers({ format }: ReportButton): Answer<Format>[] {
  if (format !== 'ask') return [{ value: format, label: words.CREATE }];
  return [
    { value: 'xlsx', label: words.CREATE_EXCEL },
    { value: 'pdf', label: words.CREATE_PDF },
  ];
}

export async function askFormat(dialog: Dialog, button: ReportButton): Promise<Format | undefined> {
  if (button.format !== 'ask') return button.format;
  return ask(dialog, {
    body: [element('p', {}, words.CHOOSE_FORMAT)],
    answers: formatAnswers(button),
    decline: CANCEL,
  });
}
