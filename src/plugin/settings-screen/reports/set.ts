import { AUDIENCE_WORDS } from '../../../messages/settings-screen/controls.ts';
import {
  nthTemplate,
  SET_OUTPUTS,
  SETTING_NAMES,
} from '../../../messages/settings-screen/names.ts';
import { SET_WORDS } from '../../../messages/settings-screen/report-buttons.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { choicesOf, radios, textInput } from '../controls/inputs.ts';
import { box, explained, fold, hint, region } from '../controls/layout.ts';
import { editableRows } from '../controls/rows.ts';
import { type Editing, unpickedFile } from '../editing.ts';
import { templateInput } from '../templates/template-input.ts';

type TemplateSet = NonNullable<ReportButton['set']>;

/**
 * Draws the further templates that the same button fills. A set without any is left out of the
 * settings.
 */
export function setSection(editing: Editing, button: ReportButton): HTMLElement {
  const set: TemplateSet = button.set ?? { condition: '', others: [], separate: false };
  const setting = `${button.id}/set`;
  const output = (): HTMLElement =>
    explained(
      radios<keyof typeof SET_OUTPUTS>(
        {
          label: SET_WORDS.asPdf,
          value: set.separate ? 'separate' : 'joined',
          onChange: (value) => (set.separate = value === 'separate'),
        },
        choicesOf(SET_OUTPUTS),
      ),
      SET_WORDS.asPdfHint,
    );
  const first = region(() => [button.set && conditionInput(set, 1, `${setting}/condition`)]);
  const last = region(() => [button.set && output()]);

  function use(isUsed: boolean): void {
    button.set = isUsed ? set : undefined;
    first.redraw();
    last.redraw();
  }

  const rows = editableRows({
    items: set.others,
    create() {
      use(true);
      const before = set.others.at(-1)?.template ?? button.template;
      return {
        template: unpickedFile(before.kind === 'attachment' ? before.appId : ''),
        condition: '',
      };
    },
    onRemove: () => use(set.others.length > 0),
    addLabel: SET_WORDS.addTemplate,
    removeLabel: (number) => SET_WORDS.removeTemplate(number + 1),
    draw: (other, index) =>
      box(
        hint(nthTemplate(index + 2)),
        templateInput(editing, {
          report: button,
          file: other.template,
          setting: `${setting}/${index}`,
          onChange: () => undefined,
        }),
        conditionInput(other, index + 2, `${setting}/${index}/condition`),
      ),
  });
  rows.element.dataset.setting = setting;
  return fold(
    SETTING_NAMES.set,
    button.set !== undefined,
    hint(SET_WORDS.introduction),
    first.element,
    rows.element,
    last.element,
  );
}

function conditionInput(
  owner: { condition: string },
  number: number,
  setting: string,
): HTMLElement {
  return textInput({
    label: SET_WORDS.condition(number),
    setting,
    placeholder: AUDIENCE_WORDS.conditionPlaceholder,
    value: owner.condition,
    onChange: (value) => (owner.condition = value),
  });
}
