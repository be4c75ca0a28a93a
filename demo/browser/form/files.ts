import type { FileValue, Property } from '../../domain/types.ts';
import { box, button, element } from '../dom.ts';
import { showRefusal } from '../frame.ts';
import { app, say } from '../page.ts';
import { upload } from '../requests.ts';
import type { FormField } from './model.ts';

/** A file is uploaded as soon as it is chosen, and attached when the record is saved. */
export function filesInput({ code, label }: Property, field: FormField): HTMLElement {
  const list = box('files');
  const files = (): FileValue[] => (field.value ?? []) as FileValue[];

  function show(value: FileValue[]): void {
    field.value = value;
    const remove = (file: FileValue): void => show(files().filter((each) => each !== file));
    list.replaceChildren(
      ...value.map((file) =>
        box(
          'file',
          `${file.name} `,
          button('remove-file', say('削除', 'Remove'), () => remove(file)),
        ),
      ),
    );
  }

  async function add(chosen: File[]): Promise<void> {
    for (const file of chosen) {
      const { name, type: contentType, size } = file;
      const fileKey = await upload(app.appId, file);
      show([...files(), { fileKey, name, contentType, size: String(size) }]);
    }
  }

  const input = element('input', {
    type: 'file',
    multiple: true,
    ariaLabel: label,
    testId: `field-${code}`,
    onchange() {
      uploading = Promise.all([uploading, add([...(input.files ?? [])]).catch(showRefusal)]);
      input.value = '';
    },
  });
  if (field.value) show(files());
  return box('attachments', list, input);
}

let uploading: Promise<unknown> = Promise.resolve();

/** So that a quick Save leaves no chosen file behind. */
export const uploadsDone = (): Promise<unknown> => uploading;
