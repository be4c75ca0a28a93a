import { HAND_OVER_TAB_WORDS } from '../../../messages/settings-screen/hand-over.ts';
import { NAMES, SCREENS } from '../../../messages/settings-screen/names.ts';
import type { HandOverButton } from '../../settings/schema.ts';
import { element } from '../../ui/element.ts';
import { say } from '../../ui/language.ts';
import { audienceSection } from '../buttons/audience.ts';
import { buttonList } from '../buttons/button-list.ts';
import { labelInput } from '../buttons/label.ts';
import { choicesOf, flags } from '../controls/inputs.ts';
import { code, explained, stack } from '../controls/layout.ts';
import { newButtonId, type Editing } from '../editing.ts';
import type { Tab } from '../tabs/tab.ts';
import { targetInputs } from './target-inputs.ts';

export function handOverTab(editing: Editing): Tab {
  return buttonList<HandOverButton>({
    buttons: editing.draft.handOverButtons,
    create: () => ({
      id: newButtonId(),
      label: say(HAND_OVER_TAB_WORDS.defaultLabel),
      mobile: true,
      condition: '',
      targetAppId: '',
      fields: [],
      tables: [],
    }),
    edit: (button, onRename) =>
      stack(
        explained(
          labelInput(button, onRename),
          HAND_OVER_TAB_WORDS.labelHint,
          code(HAND_OVER_TAB_WORDS.labelExample),
        ),
        flags(
          button,
          { label: NAMES.screens, labelHidden: true },
          choicesOf({ mobile: SCREENS.mobile }),
        ),
        ...targetInputs(editing, button),
        audienceSection(editing.catalog, button),
      ),
    introduction: [element('p', {}, HAND_OVER_TAB_WORDS.introduction)],
  });
}
