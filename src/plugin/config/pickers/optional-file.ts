import { NAMES } from '../../../messages/settings-screen/names.ts';
import type { Localized } from '../../../problems/cause.ts';
import { choicesOf, radios } from '../controls/inputs.ts';
import { region, stack } from '../controls/layout.ts';
import { unpickedFile, type Editing } from '../editing.ts';
import { filePicker, type FileKind } from './file-picker.ts';

interface OptionalFile {
  readonly setting: 'pdfFont' | 'designTemplate';
  readonly kind: FileKind;
  readonly labels: Readonly<Record<'standard' | 'own', Localized>>;
  readonly onChange?: () => void;
}

/** The choice between what the plugin brings and a file of the administrator's own. */
export function optionalFile(
  { catalog, draft }: Editing,
  { setting, kind, labels, onChange }: OptionalFile,
): HTMLElement {
  const file = draft[setting] ?? unpickedFile();
  const picker = region(() => [
    draft[setting] && filePicker(catalog, { file, kind, setting, onChange }),
  ]);
  const choice = radios(
    {
      label: NAMES[setting],
      labelHidden: true,
      value: draft[setting] ? 'own' : 'standard',
      onChange(value) {
        draft[setting] = value === 'own' ? file : undefined;
        picker.redraw();
        onChange?.();
      },
    },
    choicesOf(labels),
  );
  return stack(choice, picker.element);
}
