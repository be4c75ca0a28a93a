import {
  LIST_OUTPUTS,
  SAVE_COMBINED,
  SETTING_NAMES,
} from '../../../messages/settings-screen/names.ts';
import { FROM_LIST_WORDS } from '../../../messages/settings-screen/report-buttons.ts';
import type { Localized } from '../../../problems/cause.ts';
import { isSwitchedOff } from '../../../workbooks/field-types.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { type Child, element, setChildren } from '../../ui/element.ts';
import { listFields } from '../catalog/fields.ts';
import { checkboxes, choicesOf, radios, select, textInput } from '../controls/inputs.ts';
import { code, explained, region } from '../controls/layout.ts';
import type { Editing } from '../editing.ts';
import { fieldChoices } from '../pickers/choices.ts';

/** No field code has a space, so this value cannot clash with a field. */
const BY_EXPRESSION = 'an expression';
const NOT_FOR_GROUPS = ['SUBTABLE', 'REFERENCE_TABLE', 'FILE', 'RICH_TEXT', 'RECORD_NUMBER'];

/** Draws the settings for how the records of a list are divided among files. */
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
      label: FROM_LIST_WORDS.label,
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
      label: FROM_LIST_WORDS.combinedFile,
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
          label: FROM_LIST_WORDS.expression,
          setting,
          value: button.groupBy ?? '',
          onChange: (value) => (button.groupBy = value),
        }),
        FROM_LIST_WORDS.expressionHint,
        code(FROM_LIST_WORDS.expressionExample),
      ),
  ]);
  const field = select(
    {
      label: SETTING_NAMES.groupBy,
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
    [...fieldChoices(fields), { value: BY_EXPRESSION, label: FROM_LIST_WORDS.byExpression }],
  );
  const help = FROM_LIST_WORDS.groupHint;
  const example = FROM_LIST_WORDS.groupExample;
  return [explained(field, help, code(example)), expression.element];
}

function listOutcome({ listOutput, download, saveTo }: ReportButton): Localized {
  if (listOutput === 'combined' && !saveTo?.combined) {
    return saveTo ? FROM_LIST_WORDS.combinedNotSaved : FROM_LIST_WORDS.combined;
  }
  if (!saveTo) return FROM_LIST_WORDS.zipped;
  const where = whereSaved(listOutput, saveTo.lookup);
  if (!download) return FROM_LIST_WORDS.saved(where);
  return listOutput === 'combined'
    ? FROM_LIST_WORDS.savedAndDownloaded(where)
    : FROM_LIST_WORDS.savedAndZipped(where);
}

function whereSaved(listOutput: ReportButton['listOutput'], lookup: string | undefined): Localized {
  const isOneFile = listOutput === 'combined';
  if (lookup !== undefined) {
    return FROM_LIST_WORDS.toLookupRecord(isOneFile, lookup);
  }
  return listOutput === 'per-record'
    ? FROM_LIST_WORDS.toOwnRecord
    : FROM_LIST_WORDS.toEveryRecord(isOneFile);
}
