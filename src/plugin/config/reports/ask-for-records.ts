import { TRIAL_WORDS } from '../../../messages/settings-screen/report-buttons.ts';
import type { Localized } from '../../../problems/cause.ts';
import { button } from '../../ui/button.ts';
import { CANCEL, openDialog } from '../../ui/dialog.ts';
import type { ListedFile, ListedRecord } from '../catalog/records.ts';
import { flags } from '../controls/inputs.ts';
import { hint } from '../controls/layout.ts';
import type { Editing } from '../editing.ts';
import { WORKBOOK } from '../pickers/file-picker.ts';
import { recordPicker } from '../pickers/record-picker.ts';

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
  /** The chosen one first. */
  readonly ids: string[];
  /** Of the workbook in the question's field. */
  readonly fileName?: string;
}

/** Asks which of this app's records to check or try a button on. */
export function askForRecords(
  { app, catalog }: Editing,
  { title, action, field, several }: Question,
  onAnswer: (answer: Answer) => void,
): void {
  const workbookOf = ({ files }: ListedRecord): ListedFile | undefined =>
    files.find((file) => file.field === field && WORKBOOK.pattern.test(file.name));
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
