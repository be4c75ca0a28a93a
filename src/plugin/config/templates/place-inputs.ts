import { PICKER_WORDS } from '../../../messages/settings-screen/controls.ts';
import { STORAGE_WORDS } from '../../../messages/settings-screen/templates.ts';
import { filesNamedIn } from '../../settings/named-files.ts';
import { element } from '../../ui/element.ts';
import { notice } from '../../ui/notice.ts';
import { listFields } from '../catalog/fields.ts';
import { choicesOf, offer, radios, select } from '../controls/inputs.ts';
import { hint, region, stack } from '../controls/layout.ts';
import { createStatus } from '../controls/status.ts';
import { isPicked, type Editing } from '../editing.ts';
import { appChoices, fieldChoices } from '../pickers/choices.ts';
import type { TemplatePlace } from './template-app.ts';

export interface PlaceInputs {
  readonly element: HTMLElement;
  /** Undefined while it is incomplete. */
  choice(): 'new' | TemplatePlace | undefined;
  offerExisting(): void;
}

/** A new app or an existing one. Where templates are kept in another app already, that one is proposed. */
export function placeInputs({ app, catalog, draft }: Editing): PlaceInputs {
  const usual = filesNamedIn(draft).find((file) => isPicked(file) && file.appId !== app.id);
  let kind: keyof typeof STORAGE_WORDS.kinds = usual ? 'existing' : 'new';
  let { appId = '', field = '' } = usual ?? {};

  function existing(): HTMLElement {
    const [appsStatus, fieldsStatus] = [createStatus(), createStatus()];
    const apps = select({
      label: PICKER_WORDS.app,
      value: appId,
      onChange(value) {
        [appId, field] = [value, ''];
        offerFields();
      },
    });
    const fields = select({
      label: PICKER_WORDS.attachmentField,
      value: field,
      onChange: (value) => (field = value),
    });
    const offerFields = (): void =>
      fieldsStatus.follow(
        () => catalog.form(appId),
        (form) => {
          const usable = listFields(form, 'FILE');
          field ||= usable[0]?.code ?? '';
          offer(fields, fieldChoices(usable), field);
          return usable.length === 0 && notice('warning', STORAGE_WORDS.noField);
        },
      );
    appsStatus.follow(catalog.apps, (all) => void offer(apps, appChoices(all), appId));
    if (appId !== '') offerFields();
    const grid = element('div', { className: 'sashikomi-grid' }, apps, fields);
    return stack(grid, appsStatus.element, fieldsStatus.element, hint(STORAGE_WORDS.aboutExisting));
  }

  const details = region(() => [kind === 'new' ? hint(STORAGE_WORDS.aboutNew) : existing()]);
  const kinds = radios(
    { label: STORAGE_WORDS.question, labelHidden: true, value: kind, onChange: choose },
    choicesOf(STORAGE_WORDS.kinds),
  );

  function choose(value: keyof typeof STORAGE_WORDS.kinds): void {
    kinds.value = kind = value;
    details.redraw();
  }

  const root = stack(element('p', {}, STORAGE_WORDS.question), kinds, details.element);
  root.classList.add('sashikomi-settings');
  return {
    element: root,
    choice: () => (kind === 'new' ? kind : field === '' ? undefined : { appId, field }),
    offerExisting: () => choose('existing'),
  };
}
