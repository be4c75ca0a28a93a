import type { FormFields } from '../../../data/records.ts';
import { READY_MADE_WORDS } from '../../../messages/settings-screen/ready-made.ts';
import type { Localized } from '../../../problems/cause.ts';
import { element, type Child } from '../../ui/element.ts';
import { say } from '../../ui/language.ts';
import { select } from '../controls/inputs.ts';
import { explained, region, stack } from '../controls/layout.ts';
import { fieldChoices } from '../pickers/choices.ts';
import type { ReadyMadeForm, Wanted } from './forms.ts';
import { candidatesFor, matchColumns, type Mapping } from './match.ts';

/** No field code has a space. */
const LEFT_OUT = 'left out';

export function labelOf({ code, english }: Wanted): Localized {
  return READY_MADE_WORDS.fieldName(code, english);
}

/** A list of this app's fields for each that the form shows. `mapping` is changed in place. */
export function mappingInputs(
  form: ReadyMadeForm,
  fields: FormFields,
  mapping: Mapping,
): HTMLElement {
  function input(wanted: Wanted, among: FormFields | undefined, onChange?: () => void): Child {
    const { code, required = false, without, note } = wanted;
    const candidates = candidatesFor(wanted, among);
    const control = select(
      {
        label: labelOf(wanted),
        required,
        value: mapping[code] ?? (required ? '' : LEFT_OUT),
        onChange(value) {
          mapping[code] = value === LEFT_OUT ? undefined : value;
          onChange?.();
        },
      },
      [
        ...(required
          ? []
          : [{ value: LEFT_OUT, label: without?.label ?? READY_MADE_WORDS.leaveBlank }]),
        ...fieldChoices(candidates),
      ],
    );
    const help = required && candidates.length === 0 ? READY_MADE_WORDS.noneSuits : note;
    return help ? explained(control, help) : control;
  }

  function tableInputs(wanted: Wanted): HTMLElement {
    const columnsOf = (): FormFields | undefined => fields[mapping[wanted.code] ?? '']?.fields;
    const columns = region(() => [
      columnsOf() && grid((wanted.columns ?? []).map((column) => input(column, columnsOf()))),
    ]);
    const table = input(wanted, fields, () => {
      Object.assign(mapping, matchColumns(form, wanted, columnsOf()));
      columns.redraw();
    });
    const ariaLabel = say(labelOf(wanted));
    const className = 'sashikomi-stack sashikomi-box';
    return element('div', { className, role: 'group', ariaLabel }, grid([table]), columns.element);
  }

  return stack(
    grid(form.fields.filter(({ columns }) => !columns).map((each) => input(each, fields))),
    ...form.fields.filter(({ columns }) => columns).map(tableInputs),
  );
}

export function grid(controls: readonly Child[]): HTMLElement {
  return element('div', { className: 'sashikomi-grid sashikomi-thirds' }, ...controls);
}
