import { UNREADABLE_WORDS } from '../../messages/settings-screen/start.ts';
import type { Cause } from '../../problems/cause.ts';
import { storedText, type PluginConfig } from '../settings/plugin-config.ts';
import { button } from '../ui/button.ts';
import { download } from '../ui/download.ts';
import { element } from '../ui/element.ts';
import { causeNotice } from '../ui/notice.ts';
import { row, stack } from './controls/layout.ts';
import { goToPluginList } from './leaving.ts';

/** Stands in for the whole screen. It has no Save, so these settings can't be overwritten. */
export function unreadableSettings(appId: string, config: PluginConfig, cause: Cause): HTMLElement {
  const keepCopy = (): void => download(`sashikomi-${appId}-unreadable.json`, storedText(config));
  return stack(
    causeNotice(cause),
    element('p', {}, UNREADABLE_WORDS.readOnly),
    cause.code === 'damaged-settings' && element('p', {}, UNREADABLE_WORDS.howToStartAgain),
    row(
      button(UNREADABLE_WORDS.back, () => goToPluginList(appId)),
      button(UNREADABLE_WORDS.download, keepCopy),
    ),
  );
}
