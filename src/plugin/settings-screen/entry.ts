import { browserIsTooOld } from '../page.ts';
import { showSettingsScreen } from './screen.ts';

const pluginId = kintone.$PLUGIN_ID;

function start(): void {
  const root = document.getElementById('sashikomi-settings');
  if (root && !browserIsTooOld) showSettingsScreen(root, kintone.plugin.app.getConfig(pluginId));
}

if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', start);
else start();
