import { looksFixed } from '../../../kintone/field-values/fillable.ts';
import {
  numbered,
  VALUE_TO_SET,
  VALUE_WORDS,
} from '../../../messages/settings-screen/hand-over.ts';
import type { TypedSource, ValueSource } from '../../settings/schema.ts';
import type { Child } from '../../ui/element.ts';
import { type InputChoice, offer, select, textInput } from '../controls/inputs.ts';
import { focusInside, link, region, row, stack } from '../controls/layout.ts';

/** No field code can hold an equals sign, so these values cannot clash with a field. */
const TYPED_CHOICES: Readonly<Record<TypedSource['kind'], InputChoice>> = {
  fixed: { value: '=fixed', label: VALUE_WORDS.chooseFixed },
  expression: { value: '=expression', label: VALUE_WORDS.chooseExpression },
};

interface Row {
  /** The picker changes its `source` in place. That becomes a field only if `fields` offers one. */
  readonly owner: { source: ValueSource };
  readonly setting: string;
  readonly number: number;
  readonly fields?: readonly InputChoice[];
  readonly targetType: () => string | undefined;
}

/** Lets the user choose where a value comes from: a fixed value, an expression or a field. */
export function valuePicker({ owner, setting, number, fields = [], targetType }: Row): HTMLElement {
  const choices = [...Object.values(TYPED_CHOICES), ...fields];
  // What was typed for each kind is still there when the administrator switches back to it.
  const typed = { fixed: '', expression: '' };
  if (owner.source.kind === 'fixed') typed.fixed = owner.source.value;
  if (owner.source.kind === 'expression') typed.expression = owner.source.expression;

  function take(kind: TypedSource['kind'], text = typed[kind]): void {
    typed[kind] = text;
    owner.source = kind === 'fixed' ? { kind, value: text } : { kind, expression: text };
  }

  function takeAsFixed(): void {
    take('fixed', typed.expression.trim());
    offer(kinds, choices, TYPED_CHOICES.fixed.value);
    showKind();
  }

  function showKind(): void {
    textBox.redraw();
    advice.redraw();
    focusInside(textBox.element);
  }

  // This only offers the fix. The check of the settings explains what is wrong.
  const advice = region(() => [
    owner.source.kind === 'expression' &&
      looksFixed(owner.source.expression, targetType()) &&
      row(link(VALUE_WORDS.makeFixed, takeAsFixed)),
  ]);

  const textBox = region((): Child[] => {
    const { kind } = owner.source;
    if (kind === 'field') return [];
    const input = textInput({
      label: numbered(VALUE_WORDS.textBoxes[kind].label, number),
      labelHidden: true,
      setting: `${setting}/${kind}`,
      placeholder: VALUE_WORDS.textBoxes[kind].placeholder,
      value: typed[kind],
      onChange(text) {
        take(kind, text);
        advice.redraw();
      },
    });
    return [input];
  });

  const kinds = select(
    {
      label: numbered(VALUE_TO_SET, number),
      labelHidden: true,
      setting: `${setting}/source`,
      value: choiceOf(owner.source),
      onChange(choice) {
        if (choice === TYPED_CHOICES.fixed.value) take('fixed');
        else if (choice === TYPED_CHOICES.expression.value) take('expression');
        else if (fields.length > 0) owner.source = { kind: 'field', field: choice };
        showKind();
      },
    },
    choices,
  );
  return stack(kinds, textBox.element, advice.element);
}

function choiceOf(source: ValueSource): string {
  return source.kind === 'field' ? source.field : TYPED_CHOICES[source.kind].value;
}
