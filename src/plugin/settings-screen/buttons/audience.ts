import { AUDIENCE_WORDS } from '../../../messages/settings-screen/controls.ts';
import { MEMBER_NAMES, SETTING_NAMES } from '../../../messages/settings-screen/names.ts';
import { guestSpaceId } from '../../connection.ts';
import type { Audience, HandOverButton, ReportButton } from '../../settings/schema.ts';
import { element } from '../../ui/element.ts';
import { notice } from '../../ui/notice.ts';
import { type AudienceKind, describeMember } from '../catalog/apps-and-members.ts';
import type { Catalog } from '../catalog/catalog.ts';
import { radios, textInput } from '../controls/inputs.ts';
import { code, explained, fold, hint, region, stack } from '../controls/layout.ts';
import { pickSeveral } from '../controls/pick-several.ts';
import { keepAside } from '../editing.ts';

/** Draws the settings for who sees a button, and on which records. */
export function audienceSection(
  catalog: Catalog,
  button: ReportButton | HandOverButton,
): HTMLElement {
  const audience = keepAside(
    button,
    'audience',
    button.audience ?? { users: [], groups: [], organizations: [] },
  );
  const pickers = region(() => [button.audience && memberPickers(catalog, audience)]);
  const who = radios(
    {
      label: SETTING_NAMES.audience,
      setting: `${button.id}/audience`,
      value: button.audience ? 'some' : 'everyone',
      onChange(value) {
        button.audience = value === 'some' ? audience : undefined;
        pickers.redraw();
      },
    },
    [
      { value: 'everyone', label: AUDIENCE_WORDS.everyone },
      {
        value: 'some',
        label: AUDIENCE_WORDS.chosenMembers,
      },
    ],
  );
  const condition = textInput({
    label: SETTING_NAMES.condition,
    setting: `${button.id}/condition`,
    placeholder: AUDIENCE_WORDS.conditionPlaceholder,
    value: button.condition,
    onChange: (value) => (button.condition = value),
  });
  return fold(
    AUDIENCE_WORDS.title,
    button.audience !== undefined || button.condition !== '',
    notice('info', AUDIENCE_WORDS.notAccessControl),
    who,
    pickers.element,
    explained(condition, AUDIENCE_WORDS.conditionHint, code(AUDIENCE_WORDS.conditionExample)),
  );
}

function memberPickers(catalog: Catalog, audience: Audience): HTMLElement {
  const kinds = Object.keys(MEMBER_NAMES) as AudienceKind[];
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
    hint(AUDIENCE_WORDS.membersHint, guestSpaceId() !== undefined && AUDIENCE_WORDS.guestSpaceHint),
  );
}
