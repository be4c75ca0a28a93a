import { isTimeZone } from '../../../data/time-zone.ts';
import { FAULT_LIST_WORDS, FAULT_WORDS } from '../../../messages/settings-screen/checks.ts';
import {
  SETTING_NAMES,
  TAB_NAMES,
  UNNAMED_BUTTON,
} from '../../../messages/settings-screen/names.ts';
import type { Localized } from '../../../problems/cause.ts';
import type { Settings } from '../../settings/schema.ts';
import type { TabKey } from '../controls/layout.ts';
import {
  type CheckContext,
  fileFindings,
  findingIf,
  type SettingFinding,
  type SettingPlace,
} from './finding.ts';
import { handOverFindings, initialValueFindings } from './hand-over.ts';
import { reportFindings } from './report-button.ts';

/** Adds to a finding the tab and the button that it is in. */
export interface Fault extends SettingFinding {
  readonly tab: TabKey;
  readonly button?: { readonly id: string; readonly label: string };
}

/** Finds the faults that the settings and the forms alone reveal, in the order of the screen. */
export async function validate(context: CheckContext, settings: Settings): Promise<Fault[]> {
  const faults: Fault[] = [];
  const add = (
    tab: TabKey,
    findings: readonly SettingFinding[],
    button?: Fault['button'],
  ): void => {
    faults.push(...findings.map((finding) => ({ ...finding, tab, button })));
  };
  const at = (key: keyof typeof SETTING_NAMES): SettingPlace => ({
    setting: key,
    name: SETTING_NAMES[key],
  });

  for (const button of settings.reportButtons)
    add('reports', await reportFindings(context, button), button);
  for (const button of settings.handOverButtons)
    add('handOver', await handOverFindings(context, button), button);
  add('initialValues', await initialValueFindings(context, settings.initialValues));
  add('design', fileFindings(at('designTemplate'), settings.designTemplate));
  add('general', [
    ...findingIf(
      !isTimeZone(settings.timeZone),
      at('timeZone'),
      FAULT_WORDS.noSuchTimeZone(settings.timeZone),
    ),
    ...fileFindings(at('pdfFont'), settings.pdfFont),
  ]);
  return faults;
}

/** Names the tab, the button and the setting that a fault is in. */
export function pathToFault({ tab, button, name }: Fault): Localized {
  const label = button?.label.trim();
  if (label === undefined) return FAULT_LIST_WORDS.path(TAB_NAMES[tab], name);
  return FAULT_LIST_WORDS.path(
    TAB_NAMES[tab],
    label ? FAULT_LIST_WORDS.button(label) : UNNAMED_BUTTON,
    name,
  );
}
