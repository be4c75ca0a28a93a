import { readSettings, type PluginConfig } from '../settings/plugin-config.ts';
import { pageConnection } from '../ui/connection.ts';
import { setChildren } from '../ui/element.ts';
import { addressAdministrator, userLanguage } from '../ui/language.ts';
import { steadyPresses } from '../ui/steady-presses.ts';
import { createCatalog } from './catalog/catalog.ts';
import { fetchThisApp } from './catalog/this-app.ts';
import { refuseStrayDrops } from './controls/file-drop.ts';
import { createStatus } from './controls/status.ts';
import { settingsEditor } from './editor.ts';
import { unreadableSettings } from './unreadable.ts';

export function showSettingsScreen(root: HTMLElement, config: PluginConfig | null): void {
  addressAdministrator();
  root.lang = userLanguage();
  steadyPresses(root);
  refuseStrayDrops();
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
