import { listPath, pluginSettingsPath } from '../../pages/addresses.ts';
import { box, button, element, link, table } from '../dom.ts';
import { draw, showRefusal } from '../frame.ts';
import { app, data, say } from '../page.ts';
import { request } from '../requests.ts';
import { formSettings } from './form-settings.ts';

export function showAppSettings(): void {
  const update = (): Promise<void> =>
    request('/mock/update-app', 'POST', { app: app.appId }).then(
      () => location.assign(listPath(app)),
      showRefusal,
    );
  const plugin = [
    data.plugin.name,
    link(pluginSettingsPath(app.appId, data.plugin.id), say('設定', 'Settings')),
  ];
  draw({
    tools: [
      app.hasPendingChanges &&
        box('badge', say('反映前の変更があります', 'There are changes to apply')),
    ],
    endTools: [
      link(listPath({ ...app, test: true }), say('アプリの動作テスト', 'Test the app')),
      button('update-app', say('アプリを更新', 'Update App'), update),
    ],
    content: [
      element('h2', {}, say('プラグイン', 'Plug-ins')),
      table([say('名前', 'Name'), ''], app.pluginConfig ? [plugin] : []),
      ...formSettings(),
    ],
  });
}
