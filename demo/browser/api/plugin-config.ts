import type { PluginConfig } from '../../domain/types.ts';
import { pluginListPath } from '../../pages/addresses.ts';
import { showRefusal } from '../frame.ts';
import { app, data } from '../page.ts';
import { request } from '../requests.ts';

function checkConfig(config: Record<string, unknown>): void {
  let bytes = 0;
  for (const [key, value] of Object.entries(config)) {
    if (!/^[ -~]{1,64}$/.test(key))
      throw new Error(`setConfig: the key "${key}" is not 1 to 64 ASCII characters`);
    if (typeof value !== 'string')
      throw new Error(`setConfig: the value of ${key} is not a string`);
    if (value.length > 65_535)
      throw new Error(`setConfig: the value of ${key} is over 65,535 characters`);
    bytes += new Blob([key, value]).size;
  }
  if (bytes > 256 * 1024) throw new Error('setConfig: the settings are over 256 KB');
}

export const pluginApp = {
  getConfig: (pluginId: string): PluginConfig | null =>
    pluginId === data.plugin.id ? { ...app.pluginConfig } : null,

  setConfig(
    config: PluginConfig,
    onSaved = (): void => location.assign(pluginListPath(app.appId)),
  ): void {
    if (data.screen !== 'plugin-settings')
      throw new Error('setConfig works on the settings screen only');
    checkConfig(config);
    request('/mock/set-config', 'POST', { app: app.appId, config }).then(
      () => onSaved(),
      showRefusal,
    );
  },
};
