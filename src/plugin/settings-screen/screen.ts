import { UNREADABLE_WORDS } from '../../messages/settings-screen/start.ts';
import type { Cause } from '../../problems/cause.ts';
import { pageConnection } from '../connection.ts';
import { type PluginConfig, readSettings, storedText } from '../settings/plugin-config.ts';
import { button } from '../ui/button.ts';
import { download } from '../ui/download.ts';
import { element, setChildren } from '../ui/element.ts';
import { addressAdministrator, userLanguage } from '../ui/language.ts';
import { causeNotice } from '../ui/notice.ts';
import { steadyPresses } from '../ui/steady-presses.ts';
import { createCatalog } from './catalog/catalog.ts';
import { fetchThisApp } from './catalog/this-app.ts';
import { ignoreDropsElsewhere } from './controls/file-drop.ts';
import { row, stack } from './controls/layout.ts';
import { createStatus } from './controls/status.ts';
import { settingsEditor } from './editor.ts';
import { goToPluginList } from './saving/leaving.ts';

export function showSettingsScreen(root: HTMLElement, config: PluginConfig | null): void {
  addressAdministrator();
  root.lang = userLanguage();
  steadyPresses(root);
  ignoreDropsElsewhere();
  const appId = String(kintone.app.getId());
  const reading = readSettings(config);
  if (!reading.ok) return setChildren(root, unreadableSettings(appId, config ?? {}, reading.cause));

  const connection = pageConnection();
  const catalog = createCatalog(connection);
  const status = createStatus();
  setChildren(root, status.element);
  status.follow(
    () => fetchThisApp(connection, appId),
    (app) => settingsEditor({ app, catalog, connection }, reading.settings),
  );
}

/** Takes the place of the whole screen. It has no Save, so these settings cannot be overwritten. */
function unreadableSettings(appId: string, config: PluginConfig, cause: Cause): HTMLElement {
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
