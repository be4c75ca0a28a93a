import { appSettingsPath, detailPath, listPath, loginPath } from '../pages/addresses.ts';
import { idOf } from '../domain/form.ts';
import { box, element, link, present, select, type Child } from './dom.ts';
import { app, current, data, say } from './page.ts';
import { describeRefusal } from './requests.ts';

const main = document.querySelector('main') as HTMLElement;
const [before, after, content] = [box('tools'), box('tools si-end'), box('content')];
const alert = element('div', { className: 'si-alert', testId: 'page-error', hidden: true });

const newSlot = (name: string): HTMLElement =>
  element('div', { className: `si-${name}`, testId: name });

/** The elements that scripts may fill: in the toolbar, and below it. Mobile screens have one. */
export const slots = {
  menu: newSlot(app?.mobile ? 'unused-slot' : 'slot'),
  below: newSlot(app?.mobile ? 'slot' : 'lower-slot'),
};

function banner(): HTMLElement {
  const { user, directory } = data;
  const logIn = (params: { user: string; language?: string }): void =>
    location.assign(
      loginPath({ ...params, to: location.pathname + location.search + location.hash }),
    );
  return box(
    'banner',
    link('/', say('kintoneの模擬環境', 'Mock kintone')),
    element(
      'span',
      {},
      say(
        '実際のkintoneではありません。データはすべて架空です。',
        'This is not real kintone. All data is fictional.',
      ),
    ),
    select(
      say('ログインユーザー', 'Logged in as'),
      directory.users.map(({ code, name }) => [code, name]),
      user.code,
      (code) => logIn({ user: code }),
    ),
    select(
      say('表示言語', 'Display language'),
      [
        ['ja', '日本語'],
        ['en', 'English'],
      ],
      say('ja', 'en'),
      (language) => logIn({ user: user.code, language }),
    ),
  );
}

function appHeading(): HTMLElement {
  const otherDevice = link('#', app.mobile ? say('PC版', 'Desktop') : say('モバイル版', 'Mobile'));
  otherDevice.onclick = (event) => {
    event.preventDefault();
    const address = { ...app, test: false, mobile: !app.mobile };
    location.assign(
      current.record?.$id ? detailPath(address, idOf(current.record)) : listPath(address),
    );
  };
  return box(
    'heading',
    element('h1', {}, link(listPath(app), app.name)),
    app.test && box('badge', say('動作テスト環境', 'Test environment')),
    app.guestSpaceId && box('badge', say('ゲストスペース', 'Guest space')),
    box(
      'tools si-end',
      otherDevice,
      data.user.admin && link(appSettingsPath(app.appId), say('アプリの設定', 'App settings')),
    ),
  );
}

export function drawFrame(): void {
  document.title = `${app?.name ?? 'Sashikomi'} (${say('模擬環境', 'mock kintone')})`;
  document.body.className = app?.mobile ? 'si-mobile' : '';
  main.before(...present([banner(), app && appHeading()]));
  main.prepend(box('toolbar', before, slots.menu, after), slots.below, alert, content);
}

export function draw(parts: { tools?: Child[]; endTools?: Child[]; content: Child[] }): void {
  before.replaceChildren(...present(parts.tools ?? []));
  after.replaceChildren(...present(parts.endTools ?? []));
  content.replaceChildren(...present(parts.content));
  alert.hidden = true;
  if (data.slotsAreKept) return;
  for (const name of ['menu', 'below'] as const) {
    const fresh = slots[name].cloneNode() as HTMLElement;
    slots[name].replaceWith(fresh);
    slots[name] = fresh;
  }
}

export function showRefusal(error: unknown): void {
  alert.textContent = describeRefusal(error);
  alert.hidden = false;
}

/** Draws a screen. A refusal by the server is shown; a script's error stays an error of the page. */
export async function show(screen: () => Promise<void> | void): Promise<void> {
  try {
    await screen();
  } catch (error) {
    showRefusal(error);
    if (error instanceof Error) reportError(error);
  }
  // Tests wait for this to change.
  document.body.dataset.shown = crypto.randomUUID();
}
