import { listPath } from '../../pages/addresses.ts';
import { box, element } from '../dom.ts';
import { draw } from '../frame.ts';
import { data, say } from '../page.ts';
import { newAppForm } from './new-app.ts';

export function showPortal(): void {
  const cards = data.apps
    .filter(({ isVisible }) => isVisible)
    .map((app) =>
      element(
        'a',
        { className: 'si-card', href: listPath(app) },
        element('strong', {}, app.name),
        app.description,
      ),
    );
  const hint = say(
    'アプリを開き、一覧やレコードの上にあるボタンを押してみてください。ボタンは「アプリの設定」から変更できます。',
    'Open an app, and press a button above its list or one of its records. "App settings" is where buttons are set up.',
  );
  draw({
    content: [
      element('h1', {}, say('Sashikomiのデモ', 'Sashikomi demo')),
      element('p', {}, hint),
      box('cards', ...cards),
      data.user.admin && element('h2', {}, say('自分のアプリで試す', 'Try an app of your own')),
      data.user.admin && newAppForm(),
    ],
  });
}
