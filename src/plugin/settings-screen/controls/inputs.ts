import { Checkbox } from 'kintone-ui-component/lib/checkbox/index.js';
import { Combobox } from 'kintone-ui-component/lib/combobox/index.js';
import { RadioButton } from 'kintone-ui-component/lib/radio-button/index.js';
import { Text } from 'kintone-ui-component/lib/text/index.js';
import { CONTROL_WORDS } from '../../../messages/settings-screen/controls.ts';
import type { Localized } from '../../../problems/cause.ts';
import { isForInputMethod } from '../../ui/input-method.ts';
import { say } from '../../ui/language.ts';

// kintone-ui-component shows the labels, items and errors of these four controls as plain text.

interface Input<Value> {
  readonly label: Localized | string;
  /** A fault with the same `setting` is shown at this control. */
  readonly setting?: string;
  readonly required?: boolean;
  /** Keeps the label for screen readers only, where a column heading says the same. */
  readonly labelHidden?: boolean;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

export interface InputChoice<Value extends string = string> {
  readonly value: Value;
  readonly label: Localized | string;
}

export type { Combobox };

export function choicesOf<Value extends string>(
  labels: Readonly<Record<Value, Localized>>,
): InputChoice<Value>[] {
  return (Object.keys(labels) as Value[]).map((value) => ({ value, label: labels[value] }));
}

export function textInput(input: Input<string> & { placeholder?: Localized | string }): Text {
  const control = new Text({ value: input.value, placeholder: say(input.placeholder ?? '') });
  control.addEventListener('input', (event) => {
    input.onChange((event as unknown as CustomEvent<{ value: string }>).detail.value);
  });
  return describe(control, input);
}

/** Draws a list that can be searched by typing. Its choices may come later, through `offer`. */
export function select(input: Input<string>, choices?: readonly InputChoice[]): Combobox {
  const control = new Combobox({
    value: input.value,
    placeholder: say(CONTROL_WORDS.choose),
    disabled: true,
  });
  control.addEventListener('change', () => input.onChange(control.value));
  control.addEventListener('keydown', keepComposing, true);
  control.addEventListener('keydown', takeOnlyMatch, true);
  if (choices) offer(control, choices, input.value);
  return describe(control, input);
}

/**
 * Sets the choices. A value that is not among them stays, marked as not found, so that it is never
 * lost unseen.
 */
export function offer(control: Combobox, choices: readonly InputChoice[], value: string): void {
  const items = itemsOf(choices);
  if (value !== '' && !items.some((item) => item.value === value)) {
    items.unshift({
      value,
      label: say(CONTROL_WORDS.notFound(value)),
    });
  }
  Object.assign(control, { items, value, disabled: false });
  // The control looks its label up only when it is told that the value has changed.
  control.requestUpdate('value', undefined);
}

export function radios<Value extends string>(
  input: Input<Value>,
  choices: readonly InputChoice<Value>[],
  itemLayout: 'horizontal' | 'vertical' = 'horizontal',
): RadioButton {
  const control = new RadioButton({
    items: itemsOf(choices),
    borderVisible: false,
    value: input.value,
    itemLayout,
  });
  control.addEventListener('change', () => input.onChange(control.value as Value));
  return describe(control, input);
}

export function checkboxes<Value extends string>(
  input: Input<readonly Value[]>,
  choices: readonly InputChoice<Value>[],
): Checkbox {
  const control = new Checkbox({
    items: itemsOf(choices),
    borderVisible: false,
    value: [...input.value],
  });
  control.addEventListener('change', () => input.onChange([...control.value] as Value[]));
  return describe(control, input);
}

/** Draws a check box for each of some of an object's boolean properties. */
export function flags<Key extends string>(
  owner: Record<NoInfer<Key>, boolean>,
  input: Omit<Input<never>, 'value' | 'onChange'> & { readonly onChange?: () => void },
  choices: readonly InputChoice<Key>[],
): Checkbox {
  const keys = choices.map(({ value }) => value);
  const onChange = (ticked: readonly Key[]): void => {
    for (const key of keys) owner[key] = ticked.includes(key);
    input.onChange?.();
  };
  return checkboxes({ ...input, value: keys.filter((key) => owner[key]), onChange }, choices);
}

function itemsOf(choices: readonly InputChoice[]): { value: string; label: string }[] {
  return choices.map(({ value, label }) => ({ value, label: say(label) }));
}

function describe<Control extends Text | Combobox | RadioButton | Checkbox>(
  control: Control,
  { label, setting, required = false, labelHidden }: Omit<Input<never>, 'value' | 'onChange'>,
): Control {
  control.label = say(label);
  control.requiredIcon = required;
  control.className = `sashikomi-control${labelHidden ? ' sashikomi-label-hidden' : ''}`;
  if (setting) control.dataset.setting = setting;
  return control;
}

/**
 * In this control, Enter takes only the highlighted choice, so a lone match is highlighted first.
 */
function takeOnlyMatch(event: KeyboardEvent): void {
  if (event.key !== 'Enter' || isForInputMethod(event)) return;
  const control = event.currentTarget as HTMLElement;
  const shown = control.querySelectorAll(
    '[role="listbox"]:not([aria-hidden="true"]) [role="option"]',
  );
  if (shown.length === 1)
    event.target?.dispatchEvent(new KeyboardEvent('keydown', { key: 'Home' }));
}

/** While Japanese is being typed, Enter and the arrow keys belong to the input method. */
function keepComposing(event: KeyboardEvent): void {
  if (isForInputMethod(event)) event.stopPropagation();
}
