import { PICKER_WORDS } from '../../../messages/settings-screen/controls.ts';
import { SETTING_NAMES } from '../../../messages/settings-screen/names.ts';
import type { Localized } from '../../../problems/cause.ts';
import { element, setChildren } from '../../ui/element.ts';
import type { Catalog } from '../catalog/catalog.ts';
import type { ListedFile, ListedRecord } from '../catalog/records.ts';
import { choicesOf, offer, radios, select } from '../controls/inputs.ts';
import { box, link, region, stack } from '../controls/layout.ts';
import { createStatus } from '../controls/status.ts';
import { type DraftFile, type Editing, REREAD_APP, unpickedFile } from '../editing.ts';
import { appChoices } from './choices.ts';
import { recordPicker } from './record-picker.ts';

export interface FileFilter {
  readonly pattern: RegExp;
  readonly whenNone: Localized;
}

export const WORKBOOK_FILES: FileFilter = {
  pattern: /\.xlsx$/i,
  whenNone: PICKER_WORDS.noWorkbook,
};

export const FONT_FILES: FileFilter = {
  pattern: /\.(ttf|otf|ttc)$/i,
  whenNone: PICKER_WORDS.noFont,
};

interface FileChoice {
  /** The picker changes this in place. */
  readonly file: DraftFile;
  readonly kind: FileFilter;
  readonly setting: string;
  readonly onChange?: () => void;
}

/**
 * Draws lists for the app, record, field and file. Picking a record also picks its first suitable
 * file.
 */
export function filePicker(catalog: Catalog, choice: FileChoice): HTMLElement {
  const { file, setting } = choice;
  const grid = element('div', { className: 'sashikomi-grid' });
  const notes = stack();
  const status = createStatus();
  const app = select({
    label: PICKER_WORDS.app,
    setting: `${setting}/app`,
    required: true,
    value: file.appId,
    onChange(appId) {
      Object.assign(file, { appId, recordId: '', field: '', fileName: undefined });
      showRecords();
      choice.onChange?.();
    },
  });
  grid.append(app);

  function showRecords(): void {
    const picker = attachmentPicker(catalog, choice);
    while (app.nextSibling) app.nextSibling.remove();
    grid.append(...picker.controls);
    setChildren(notes, picker.notes);
  }

  function load(): void {
    status.follow(catalog.apps, (apps) => {
      offer(app, appChoices(apps), file.appId);
      return undefined;
    });
    showRecords();
  }

  load();
  const refresh = link(PICKER_WORDS.refresh, () => {
    catalog.forget();
    load();
    refresh.dispatchEvent(new Event(REREAD_APP, { bubbles: true }));
  });
  return box(grid, status.element, notes, refresh);
}

function attachmentPicker(
  catalog: Catalog,
  { file, kind, setting, onChange }: FileChoice,
): { controls: HTMLElement[]; notes: HTMLElement } {
  const usable = (record: ListedRecord): ListedFile[] =>
    record.files.filter(({ name }) => kind.pattern.test(name));
  let files: ListedFile[] = [];

  const field = select({
    label: PICKER_WORDS.attachmentField,
    value: file.field,
    onChange: (code) => take(files.find((each) => each.field === code)),
  });
  const name = select({
    label: PICKER_WORDS.file,
    value: file.fileName ?? '',
    onChange: (fileName) => take({ field: file.field, name: fileName }),
  });

  function take(picked: Pick<ListedFile, 'field' | 'name'> | undefined): void {
    Object.assign(file, { field: picked?.field ?? '', fileName: picked?.name });
    offerFiles();
    onChange?.();
  }

  function offerFiles(): void {
    const fields = new Map(files.map((each) => [each.field, each.fieldName]));
    const names = new Set(
      files.filter((each) => each.field === file.field).map((each) => each.name),
    );
    offer(
      field,
      [...fields].map(([value, label]) => ({ value, label })),
      file.field,
    );
    offer(
      name,
      [...names].map((value) => ({ value, label: value })),
      file.fileName ?? '',
    );
  }

  const { control, notes } = recordPicker(catalog, {
    appId: file.appId,
    recordId: file.recordId,
    setting: `${setting}/record`,
    whenNone: kind.whenNone,
    describe(record) {
      const names = usable(record).map((each) => each.name);
      return names.length === 0 ? undefined : `${record.title} [${names.join(', ')}]`.trim();
    },
    onPick(record, byUser) {
      files = usable(record);
      // Only the user changes the setting: a late reply may be about an app that is no longer chosen.
      if (!byUser) return offerFiles();
      file.recordId = record.id;
      take(files[0]);
    },
  });
  return { controls: [control, field, name], notes };
}

interface OptionalFile {
  readonly setting: 'pdfFont' | 'designTemplate';
  readonly kind: FileFilter;
  readonly labels: Readonly<Record<'standard' | 'own', Localized>>;
  readonly onChange?: () => void;
}

/** Offers a choice between what comes with the plugin and a file of the administrator's own. */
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
      label: SETTING_NAMES[setting],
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
