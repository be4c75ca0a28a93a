import { CONTROL_WORDS } from '../../../messages/settings-screen/controls.ts';
import { ON_SAVE, SETTING_NAMES } from '../../../messages/settings-screen/names.ts';
import { TRIGGER_WORDS } from '../../../messages/settings-screen/report-buttons.ts';
import type { ReportButton, Trigger } from '../../settings/schema.ts';
import { notice } from '../../ui/notice.ts';
import { checkboxes, choicesOf, flags } from '../controls/inputs.ts';
import { fold, hint } from '../controls/layout.ts';
import type { Editing } from '../editing.ts';

/**
 * Draws the settings for an automatic run. A trigger with nothing ticked is left out of the
 * settings.
 */
export function triggerSection({ app }: Editing, button: ReportButton): HTMLElement {
  const trigger: Trigger = button.trigger ?? { create: false, edit: false, statuses: [] };
  const onChange = (): void => {
    const { create, edit, statuses } = trigger;
    button.trigger = create || edit || statuses.length > 0 ? trigger : undefined;
  };
  const statuses = [...new Set([...app.statuses, ...trigger.statuses])].map((value) => ({
    value,
    label: app.statuses.includes(value) ? value : CONTROL_WORDS.notFound(value),
  }));
  return fold(
    SETTING_NAMES.trigger,
    button.trigger !== undefined,
    flags(
      trigger,
      { label: SETTING_NAMES.triggerSaves, setting: `${button.id}/trigger`, onChange },
      choicesOf(ON_SAVE),
    ),
    statuses.length > 0
      ? checkboxes(
          {
            label: SETTING_NAMES.triggerStatuses,
            setting: `${button.id}/triggerStatuses`,
            value: trigger.statuses,
            onChange(ticked) {
              trigger.statuses = [...ticked];
              onChange();
            },
          },
          statuses,
        )
      : hint(TRIGGER_WORDS.noStatuses),
    hint(TRIGGER_WORDS.hint),
    notice('info', TRIGGER_WORDS.notByApi),
  );
}
