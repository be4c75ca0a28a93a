import type { Localized } from '../../../problems/cause.ts';
import { isSwitchedOff } from '../../../workbooks/field-types.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { type Child, element, setChildren } from '../../ui/element.ts';
import { listFields } from '../catalog/fields.ts';
import { checkboxes, choicesOf, radios, select, textInput } from '../controls/inputs.ts';
import { code, explained, region } from '../controls/layout.ts';
import type { Editing } from '../editing.ts';
import { NAMES } from '../names.ts';
import { fieldChoices } from '../pickers/choices.ts';
import { LIST_OUTPUTS, SAVE_COMBINED } from './options.ts';

/** No field code has a space. */
const BY_EXPRESSION = 'an expression';
const NOT_FOR_GROUPS = ['SUBTABLE', 'REFERENCE_TABLE', 'FILE', 'RICH_TEXT', 'RECORD_NUMBER'];

/** How the records of a list are shared out among files. */
export function fromListInputs(
  editing: Editing,
  button: ReportButton,
  onGroupingChange: () => void,
): HTMLElement[] {
  const outcome = element('span', {}, listOutcome(button));
  const updateOutcome = (): void => setChildren(outcome, listOutcome(button));
  const details = region(() => {
    if (button.listOutput === 'per-group') return groupInputs(editing, button);
    const { listOutput, saveTo } = button;
    return [listOutput === 'combined' && saveTo && saveCombinedInput(saveTo, updateOutcome)];
  });
  const choice = radios(
    {
      label: { ja: '一覧から出力するとき', en: 'From a list' },
      value: button.listOutput,
      onChange(value) {
        const concernsGroups = [value, button.listOutput].includes('per-group');
        button.listOutput = value;
        updateOutcome();
        details.redraw();
        if (concernsGroups) onGroupingChange();
      },
    },
    choicesOf(LIST_OUTPUTS),
  );
  return [explained(choice, outcome), details.element];
}

function saveCombinedInput(
  saveTo: NonNullable<ReportButton['saveTo']>,
  onChange: () => void,
): HTMLElement {
  return checkboxes(
    {
      label: { ja: 'まとめたファイル', en: 'That one file' },
      value: saveTo.combined ? (['save'] as const) : [],
      onChange(ticked) {
        saveTo.combined = ticked.length > 0 || undefined;
        onChange();
      },
    },
    choicesOf({ save: SAVE_COMBINED }),
  );
}

function groupInputs({ app }: Editing, button: ReportButton): Child[] {
  const fields = listFields(app.form).filter(
    (field) => !NOT_FOR_GROUPS.includes(field.type) && !isSwitchedOff(field),
  );
  const { groupBy = '' } = button;
  let isExpression = groupBy !== '' && !fields.some((field) => field.code === groupBy);
  const setting = `${button.id}/groupBy`;
  const expression = region(() => [
    isExpression &&
      explained(
        textInput({
          label: { ja: 'グループ分けの式', en: 'Expression to group by' },
          setting,
          value: button.groupBy ?? '',
          onChange: (value) => (button.groupBy = value),
        }),
        { ja: '顧客と月ごとに分ける例: ', en: 'By customer and month: ' },
        code({
          ja: '顧客名 & "_" & TEXT(納品日, "yyyyMM")',
          en: 'Customer & "_" & TEXT(Delivered, "yyyyMM")',
        }),
      ),
  ]);
  const field = select(
    {
      label: NAMES.groupBy,
      required: true,
      setting: isExpression ? undefined : setting,
      value: isExpression ? BY_EXPRESSION : groupBy,
      onChange(value) {
        isExpression = value === BY_EXPRESSION;
        // A fault is shown on whichever control holds the value.
        if (isExpression) delete field.dataset.setting;
        else [field.dataset.setting, button.groupBy] = [setting, value];
        expression.redraw();
      },
    },
    [
      ...fieldChoices(fields),
      { value: BY_EXPRESSION, label: { ja: '（式で指定する）', en: '(An expression)' } },
    ],
  );
  const help = {
    ja: '値が同じレコードを1つのファイルにまとめます。ファイル名とテンプレートでは、その値や合計を使えます。例: ',
    en: 'Records with the same value share a file. Its name and the template can use that value, and totals: ',
  };
  const example = { ja: '請求書_$($key)_${SUM(金額)}円', en: 'Invoice_$($key)_${SUM(Amount)}' };
  return [explained(field, help, code(example)), expression.element];
}

function listOutcome({ listOutput, download, saveTo }: ReportButton): Localized {
  if (listOutput === 'combined' && !saveTo?.combined) {
    return saveTo
      ? {
          ja: 'まとめたファイルはダウンロードされ、レコードには保存されません。',
          en: 'That one file is downloaded, and is saved to no record.',
        }
      : {
          ja: 'テンプレートの $FOREACH や「#」で始まるシートが、レコードの数だけ繰り返されます。どちらもないテンプレートは、全体が繰り返されます。',
          en: 'The template repeats its $FOREACH rows and its "#" sheets for each record. With neither, all of it is repeated.',
        };
  }
  if (!saveTo)
    return { ja: 'ZIPファイルにまとめてダウンロードします。', en: 'They are downloaded as a zip.' };
  const { ja, en } = whereSaved(listOutput, saveTo.lookup);
  if (!download) return { ja: `${ja}保存します。`, en: `${en}.` };
  return listOutput === 'combined'
    ? { ja: `${ja}保存し、ダウンロードもします。`, en: `${en}, and is downloaded.` }
    : {
        ja: `${ja}保存し、ZIPファイルでもダウンロードします。`,
        en: `${en}, and all are downloaded as a zip.`,
      };
}

function whereSaved(listOutput: ReportButton['listOutput'], lookup: string | undefined): Localized {
  const subject = listOutput === 'combined' ? 'It' : 'Each';
  if (lookup !== undefined) {
    return {
      ja: `「${lookup}」の参照先のレコードに`,
      en: `${subject} is saved to the record that "${lookup}" points at`,
    };
  }
  return listOutput === 'per-record'
    ? { ja: 'それぞれのレコードに', en: 'Each is saved to its own record' }
    : {
        ja: 'ファイルに含まれるすべてのレコードに',
        en: `${subject} is saved to every record that it holds`,
      };
}
