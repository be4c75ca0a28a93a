import type { Localized } from '../../../problems/cause.ts';
import type { Audience, HandOverButton, ReportButton } from '../../settings/schema.ts';
import { guestSpaceId } from '../../ui/connection.ts';
import { element } from '../../ui/element.ts';
import { notice } from '../../ui/notice.ts';
import type { Catalog } from '../catalog/catalog.ts';
import { describeMember, type MemberKind } from '../catalog/directory.ts';
import { radios, textInput } from '../controls/inputs.ts';
import { code, explained, fold, hint, region, stack } from '../controls/layout.ts';
import { pickSeveral } from '../controls/pick-several.ts';
import { MEMBER_NAMES, NAMES } from '../names.ts';
import { keptFor } from '../set-aside.ts';

const NOT_ACCESS_CONTROL: Localized = {
  ja: 'この設定はボタンを隠すだけで、アクセス制御ではありません。データやテンプレートを見せたくないときは、kintoneのアクセス権を設定してください。',
  en: "This only hides the button. It is not access control: use kintone's permissions to keep data or templates from anyone.",
};

/** Who sees a button, and on which records. */
export function audienceSection(
  catalog: Catalog,
  button: ReportButton | HandOverButton,
): HTMLElement {
  const audience = keptFor(
    button,
    'audience',
    button.audience ?? { users: [], groups: [], organizations: [] },
  );
  const pickers = region(() => [button.audience && memberPickers(catalog, audience)]);
  const who = radios(
    {
      label: NAMES.audience,
      setting: `${button.id}/audience`,
      value: button.audience ? 'some' : 'everyone',
      onChange(value) {
        button.audience = value === 'some' ? audience : undefined;
        pickers.redraw();
      },
    },
    [
      { value: 'everyone', label: { ja: '全員', en: 'Everyone' } },
      {
        value: 'some',
        label: { ja: 'ユーザー・グループ・組織を選ぶ', en: 'Chosen users, groups and departments' },
      },
    ],
  );
  const condition = textInput({
    label: NAMES.condition,
    setting: `${button.id}/condition`,
    placeholder: { ja: '空欄ならすべてのレコード', en: 'Every record if left empty' },
    value: button.condition,
    onChange: (value) => (button.condition = value),
  });
  return fold(
    { ja: '表示する人とレコードを限定する', en: 'Limit it to some people or records' },
    button.audience !== undefined || button.condition !== '',
    notice('info', NOT_ACCESS_CONTROL),
    who,
    pickers.element,
    explained(
      condition,
      {
        ja: 'フィールドコードを使った式で指定します。例: ',
        en: 'An expression over field codes, such as ',
      },
      code({ ja: 'ステータス == "承認済" && 合計 > 0', en: 'Status == "Approved" && Total > 0' }),
    ),
  );
}

function memberPickers(catalog: Catalog, audience: Audience): HTMLElement {
  const kinds = Object.keys(MEMBER_NAMES) as MemberKind[];
  const pickers = kinds.map((kind) =>
    pickSeveral({
      label: MEMBER_NAMES[kind],
      chosen: audience[kind],
      load: () => catalog.members(kind),
      keyOf: (member) => member.code,
      nameOf: describeMember,
    }),
  );
  return stack(
    element('div', { className: 'sashikomi-grid sashikomi-thirds' }, ...pickers),
    hint(
      {
        ja: 'いずれかに当てはまる人に表示します。組織は、直接所属している人だけが対象です。',
        en: 'It shows to anyone in any of these. A department counts only its direct members.',
      },
      guestSpaceId() !== undefined && {
        ja: 'ゲストスペースではグループや組織を判定できないため、ユーザーで指定してください。',
        en: " In a guest space kintone does not tell a user's groups and departments, so choose users.",
      },
    ),
  );
}
