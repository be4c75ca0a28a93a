import { appSettingsPath } from '../../pages/addresses.ts';
import { box, button, element } from '../dom.ts';
import { showRefusal } from '../frame.ts';
import { say } from '../page.ts';
import { ownUrl, request } from '../requests.ts';

async function create(name: string): Promise<void> {
  const url = (api: string): string => ownUrl('', `preview/${api}`);
  const { app } = await request<{ app: string }>(url('app'), 'POST', { name });
  await request(url('app/deploy'), 'POST', { apps: [{ app }] });
  await request(url('app/deploy'), 'GET', { apps: [app] });
  location.assign(appSettingsPath(app));
}

/** Makes an empty app that has the plugin, and opens its settings. */
export function newAppForm(): HTMLElement {
  const label = say('新しいアプリの名前', 'Name of a new app');
  const name = element('input', { className: 'si-input', ariaLabel: label, placeholder: label });
  return box(
    'tools',
    name,
    button('create-app', say('アプリを作成', 'Create the app'), () =>
      create(name.value.trim()).catch(showRefusal),
    ),
  );
}
