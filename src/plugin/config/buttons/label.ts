import { NAMES } from '../../../messages/settings-screen/names.ts';
import { textInput } from '../controls/inputs.ts';

export function labelInput(
  button: { id: string; label: string },
  onRename: () => void,
): HTMLElement {
  return textInput({
    label: NAMES.label,
    setting: `${button.id}/label`,
    required: true,
    value: button.label,
    onChange(label) {
      button.label = label;
      onRename();
    },
  });
}
