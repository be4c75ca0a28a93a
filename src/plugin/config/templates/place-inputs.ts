import { filesNamedIn } from '../../settings/named-files.ts';
import { element } from '../../ui/element.ts';
import { notice } from '../../ui/notice.ts';
import { listFields } from '../catalog/fields.ts';
import { choicesOf, offer, radios, select } from '../controls/inputs.ts';
import { hint, region, stack } from '../controls/layout.ts';
import { createStatus } from '../controls/status.ts';
import { type Editing, isPicked } from '../editing.ts';
import { appChoices, fieldChoices } from '../pickers/choices.ts';
import { TEMPLATE_APP_NAME, type TemplatePlace } from './template-app.ts';

const WHY = {
  ja: 'テンプレートは、kintoneのアプリに添付ファイルとして保管します。どのアプリに保管しますか？',
  en: 'Templates are kept as attachments in a kintone app. Which app should that be?',
};
const KINDS = {
  new: { ja: 'テンプレート用のアプリを作成する', en: 'Create an app for templates' },
  existing: { ja: '既存のアプリを使う', en: 'Use an existing app' },
};
const ABOUT_NEW = {
  ja: `アプリ「${TEMPLATE_APP_NAME.ja}」を作成して公開します。全員が閲覧でき、編集できるのはあなたとAdministratorsグループだけです。次回からは、ほかのアプリのテンプレートもそこに保管します。`,
  en: `The app "${TEMPLATE_APP_NAME.en}" is created and activated. Everyone can read it, and only you and the Administrators group can edit it. From then on, other apps' templates go there too.`,
};
const ABOUT_EXISTING = {
  ja: 'テンプレートごとにレコードを1件追加します。ボタンを使う人には、そのレコードの閲覧権限が必要です。',
  en: 'A record is added for each template. Whoever presses a button must be allowed to view that record.',
};
const NO_FIELD = {
  ja: 'このアプリには、テーブルの外に添付ファイルフィールドがありません。',
  en: 'This app has no attachment field outside a table.',
};

export interface PlaceInputs {
  readonly element: HTMLElement;
  /** Undefined while it is incomplete. */
  choice(): 'new' | TemplatePlace | undefined;
  offerExisting(): void;
}

/** A new app or an existing one. Where templates are kept in another app already, that one is proposed. */
export function placeInputs({ app, catalog, draft }: Editing): PlaceInputs {
  const usual = filesNamedIn(draft).find((file) => isPicked(file) && file.appId !== app.id);
  let kind: keyof typeof KINDS = usual ? 'existing' : 'new';
  let { appId = '', field = '' } = usual ?? {};

  function existing(): HTMLElement {
    const [appsStatus, fieldsStatus] = [createStatus(), createStatus()];
    const apps = select({
      label: { ja: 'アプリ', en: 'App' },
      value: appId,
      onChange(value) {
        [appId, field] = [value, ''];
        offerFields();
      },
    });
    const fields = select({
      label: { ja: '添付ファイルフィールド', en: 'Attachment field' },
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
          return usable.length === 0 && notice('warning', NO_FIELD);
        },
      );
    appsStatus.follow(catalog.apps, (all) => void offer(apps, appChoices(all), appId));
    if (appId !== '') offerFields();
    const grid = element('div', { className: 'sashikomi-grid' }, apps, fields);
    return stack(grid, appsStatus.element, fieldsStatus.element, hint(ABOUT_EXISTING));
  }

  const details = region(() => [kind === 'new' ? hint(ABOUT_NEW) : existing()]);
  const kinds = radios(
    { label: WHY, labelHidden: true, value: kind, onChange: choose },
    choicesOf(KINDS),
  );

  function choose(value: keyof typeof KINDS): void {
    kinds.value = kind = value;
    details.redraw();
  }

  const root = stack(element('p', {}, WHY), kinds, details.element);
  root.classList.add('sashikomi-settings');
  return {
    element: root,
    choice: () => (kind === 'new' ? kind : field === '' ? undefined : { appId, field }),
    offerExisting: () => choose('existing'),
  };
}
