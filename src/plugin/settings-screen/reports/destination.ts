import type { FormFields } from '../../../data/records.ts';
import {
  DESTINATIONS,
  SAVE_MODES,
  SETTING_NAMES,
} from '../../../messages/settings-screen/names.ts';
import { OUTPUT_WORDS } from '../../../messages/settings-screen/report-buttons.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { say } from '../../ui/language.ts';
import { type AppField, describeField, listFields, lookupsOf } from '../catalog/fields.ts';
import { checkboxes, choicesOf, radios, select } from '../controls/inputs.ts';
import { hint, region, row, stack } from '../controls/layout.ts';
import { createStatus } from '../controls/status.ts';
import { type Editing, keepAside } from '../editing.ts';
import { fieldChoices } from '../pickers/choices.ts';

type SaveTo = NonNullable<ReportButton['saveTo']>;

/** No field code has a space, so this value cannot clash with a field. */
const OWN_RECORD = 'own record';

export function destinationInputs(
  editing: Editing,
  button: ReportButton,
  onChange: () => void,
): HTMLElement[] {
  const saveTo = keepAside<SaveTo>(
    button,
    'saveTo',
    button.saveTo ?? { field: onlyFileField(editing.app.form), mode: 'add' },
  );
  const saving = region(() => (button.saveTo ? saveInputs(editing, button, saveTo, onChange) : []));
  const destinations = checkboxes<keyof typeof DESTINATIONS>(
    {
      label: SETTING_NAMES.delivery,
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

function saveInputs(
  { app, catalog }: Editing,
  button: ReportButton,
  saveTo: SaveTo,
  onChange: () => void,
): HTMLElement[] {
  const status = createStatus();

  function showFields({ choosesAnew = false } = {}): void {
    const draw = (form: FormFields | undefined): HTMLElement => {
      if (choosesAnew) saveTo.field = onlyFileField(form);
      return fieldInputs(button, saveTo, form);
    };
    if (saveTo.lookup === undefined) return status.show(draw(app.form));
    const appId = app.form[saveTo.lookup]?.lookup?.relatedApp.app;
    status.follow(async () => (appId === undefined ? undefined : catalog.formIfOpen(appId)), draw);
  }

  showFields();
  const lookups = lookupsOf(app.form);
  if (lookups.length === 0 && saveTo.lookup === undefined) return [status.element];
  const record = select(
    {
      label: SETTING_NAMES.saveRecord,
      setting: `${button.id}/saveRecord`,
      value: saveTo.lookup ?? OWN_RECORD,
      onChange(value) {
        saveTo.lookup = value && value !== OWN_RECORD ? value : undefined;
        showFields({ choosesAnew: true });
        onChange();
      },
    },
    [
      { value: OWN_RECORD, label: OUTPUT_WORDS.ownRecords },
      ...lookups.map((field) => ({ value: field.code, label: pointedAtBy(field) })),
    ],
  );
  return [record, status.element];
}

function pointedAtBy(lookup: AppField): string {
  const name = describeField(lookup);
  return say(OUTPUT_WORDS.lookupRecord(name));
}

function fieldInputs(
  button: ReportButton,
  saveTo: SaveTo,
  form: FormFields | undefined,
): HTMLElement {
  const fields = listFields(form, 'FILE');
  const field = select(
    {
      label: SETTING_NAMES.saveField,
      setting: `${button.id}/saveField`,
      value: saveTo.field,
      onChange: (value) => (saveTo.field = value),
    },
    fieldChoices(fields),
  );
  const mode = radios(
    {
      label: OUTPUT_WORDS.sameName,
      value: saveTo.mode,
      onChange: (value) => (saveTo.mode = value),
    },
    choicesOf(SAVE_MODES),
  );
  const lack =
    saveTo.lookup === undefined ? OUTPUT_WORDS.noFileField : OUTPUT_WORDS.noFileFieldInLookup;
  return stack(row(field, mode), fields.length === 0 && hint(lack));
}

function onlyFileField(form: FormFields | undefined): string {
  const [first, ...more] = listFields(form, 'FILE');
  return first && more.length === 0 ? first.code : '';
}

function destinationsOf({ download, saveTo }: ReportButton): (keyof typeof DESTINATIONS)[] {
  return (['download', 'save'] as const).filter((each) => (each === 'save' ? saveTo : download));
}
