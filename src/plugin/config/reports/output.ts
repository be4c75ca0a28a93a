import type { Localized } from '../../../problems/cause.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { element, setChildren } from '../../ui/element.ts';
import { listFields } from '../catalog/fields.ts';
import { checkboxes, choicesOf, flags, radios, select, textInput } from '../controls/inputs.ts';
import { code, explained, hint, region, row, section } from '../controls/layout.ts';
import type { Editing } from '../editing.ts';
import { NAMES } from '../names.ts';
import { fieldChoices } from '../pickers/choices.ts';
import { keptFor } from '../set-aside.ts';
import {
  DESTINATIONS,
  destinationsOf,
  FORMATS,
  LIST_OUTPUTS,
  PREVIEW,
  SAVE_MODES,
} from './options.ts';

type SaveTo = NonNullable<ReportButton['saveTo']>;

export function outputSection(
  editing: Editing,
  button: ReportButton,
): { element: HTMLElement; onPlacesChange: () => void } {
  const outcome = element('span', {}, listOutcome(button));
  const updateOutcome = (): void => setChildren(outcome, listOutcome(button));
  const listOutput = (): HTMLElement =>
    radios(
      {
        label: { ja: '一覧から出力するとき', en: 'From a list' },
        value: button.listOutput,
        onChange(value) {
          button.listOutput = value;
          updateOutcome();
        },
      },
      choicesOf(LIST_OUTPUTS),
    );
  const fromList = region(() => [button.list && explained(listOutput(), outcome)]);
  const format = radios(
    {
      label: { ja: 'ファイル形式', en: 'Format' },
      value: button.format,
      onChange: (value) => (button.format = value),
    },
    choicesOf(FORMATS),
  );
  const preview = flags(
    button,
    { label: { ja: 'プレビュー', en: 'Preview' } },
    choicesOf({ preview: PREVIEW }),
  );
  return {
    element: section(
      { ja: '出力', en: 'Output' },
      fileNameInput(button),
      row(format, preview),
      ...destinationInputs(editing, button, updateOutcome),
      fromList.element,
    ),
    onPlacesChange: fromList.redraw,
  };
}

function fileNameInput(button: ReportButton): HTMLElement {
  return explained(
    textInput({
      label: NAMES.fileName,
      setting: `${button.id}/fileName`,
      placeholder: {
        ja: '空欄ならテンプレートと同じ名前',
        en: "The template's name if left empty",
      },
      value: button.fileName,
      onChange: (value) => (button.fileName = value),
    }),
    {
      ja: '拡張子は自動で付きます。コマンドも使えます。例: ',
      en: 'The extension is added for you. Commands work, as in ',
    },
    code({
      ja: '請求書_$(顧客名)_${TEXT(TODAY(), "yyyyMMdd")}',
      en: 'Invoice_$(Customer)_${TEXT(TODAY(), "yyyyMMdd")}',
    }),
  );
}

function destinationInputs(
  { app }: Editing,
  button: ReportButton,
  onChange: () => void,
): HTMLElement[] {
  const fields = listFields(app.form, 'FILE');
  const onlyField = fields.length === 1 ? fields[0]?.code : undefined;
  const saveTo = keptFor<SaveTo>(
    button,
    'saveTo',
    button.saveTo ?? { field: onlyField ?? '', mode: 'add' },
  );
  const saveInputs = (): HTMLElement =>
    row(
      select(
        {
          label: NAMES.saveField,
          setting: `${button.id}/saveField`,
          value: saveTo.field,
          onChange: (field) => (saveTo.field = field),
        },
        fieldChoices(fields),
      ),
      radios(
        {
          label: { ja: '同じ名前のファイルがあるとき', en: 'If a file has the same name' },
          value: saveTo.mode,
          onChange: (mode) => (saveTo.mode = mode),
        },
        choicesOf(SAVE_MODES),
      ),
    );
  const saving = region(() =>
    button.saveTo ? [saveInputs(), fields.length === 0 && hint(NO_FILE_FIELD)] : [],
  );
  const destinations = checkboxes<keyof typeof DESTINATIONS>(
    {
      label: NAMES.delivery,
      setting: `${button.id}/delivery`,
      value: destinationsOf(button),
      onChange(ticked) {
        button.download = ticked.includes('download');
        button.saveTo = ticked.includes('save') ? saveTo : undefined;
        saving.redraw();
        onChange();
      },
    },
    choicesOf(DESTINATIONS),
  );
  return [destinations, saving.element];
}

const NO_FILE_FIELD: Localized = {
  ja: 'このアプリには添付ファイルフィールドがありません。フォームのテーブルの外に追加してください。',
  en: 'This app has no attachment field. Add one to the form, outside any table.',
};

function listOutcome({ listOutput, download, saveTo }: ReportButton): Localized {
  if (listOutput === 'combined') {
    return saveTo
      ? {
          ja: 'まとめたファイルはダウンロードされ、レコードには保存されません。',
          en: 'That one file is downloaded, and is saved to no record.',
        }
      : {
          ja: 'テンプレートの $FOREACH や「#」で始まるシートが、レコードの数だけ繰り返されます。',
          en: 'The template repeats its $FOREACH rows and its "#" sheets for each record.',
        };
  }
  if (!saveTo)
    return { ja: 'ZIPファイルにまとめてダウンロードします。', en: 'They are downloaded as a zip.' };
  return download
    ? {
        ja: 'それぞれのレコードに保存し、ZIPファイルでもダウンロードします。',
        en: 'Each is saved to its own record, and all are downloaded as a zip.',
      }
    : { ja: 'それぞれのレコードに保存します。', en: 'Each is saved to its own record.' };
}
