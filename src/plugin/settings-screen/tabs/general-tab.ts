import { DEFAULT_TIME_ZONE, isTimeZone } from '../../../data/time-zone.ts';
import { fetchFont } from '../../../jobs/templates/stored-files.ts';
import { SETTING_NAMES } from '../../../messages/settings-screen/names.ts';
import { GENERAL_TAB_WORDS } from '../../../messages/settings-screen/other-tabs.ts';
import { openFont } from '../../../print/fonts/open-font.ts';
import { notice } from '../../ui/notice.ts';
import { select } from '../controls/inputs.ts';
import { explained, hint, section, type SettingsTab, stack } from '../controls/layout.ts';
import { createStatus } from '../controls/status.ts';
import { type Editing, isPicked } from '../editing.ts';
import { FONT_FILES, optionalFile } from '../pickers/file-picker.ts';

export function generalTab(editing: Editing): SettingsTab {
  return { element: stack(timeZoneInput(editing), fontSection(editing)) };
}

function timeZoneInput({ draft }: Editing): HTMLElement {
  const zones = new Set([DEFAULT_TIME_ZONE, 'UTC', ...Intl.supportedValuesOf('timeZone')]);
  // Browsers differ in which spelling of a zone they list.
  if (isTimeZone(draft.timeZone)) zones.add(draft.timeZone);
  const control = select(
    {
      label: SETTING_NAMES.timeZone,
      setting: 'timeZone',
      value: draft.timeZone,
      onChange: (zone) => (draft.timeZone = zone),
    },
    [...zones].map((value) => ({ value, label: value })),
  );
  return explained(control, GENERAL_TAB_WORDS.timeZoneHint);
}

function fontSection(editing: Editing): HTMLElement {
  const { connection, draft } = editing;
  const status = createStatus();

  function checkFont(): void {
    const file = draft.pdfFont;
    if (!isPicked(file)) return status.show();
    status.follow(
      async () => openFont(await fetchFont(connection, { ...file })),
      ({ name }) => notice('success', GENERAL_TAB_WORDS.fontIsUsable(name)),
      GENERAL_TAB_WORDS.checkingFont,
    );
  }

  const labels = {
    standard: GENERAL_TAB_WORDS.standardFonts,
    own: GENERAL_TAB_WORDS.ownFont,
  };
  return section(
    SETTING_NAMES.pdfFont,
    optionalFile(editing, { setting: 'pdfFont', kind: FONT_FILES, labels, onChange: checkFont }),
    status.element,
    hint(GENERAL_TAB_WORDS.fontHint),
  );
}
