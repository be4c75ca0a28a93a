import type { Wording } from '../../wording.ts';
import type { OwnSettings } from '../own-settings.ts';
import { PARTS, type AppDesign, type Part } from '../read-design.ts';

const OWN_SECTIONS = ['reports', 'handOvers', 'initialValues'] as const;

type Section = Part | (typeof OWN_SECTIONS)[number];

/** For each section, why it is empty or may not apply; blank where there is nothing to say. */
export function notesOn(
  { replies, refusals }: AppDesign,
  own: OwnSettings | undefined,
  lists: { readonly [S in Section]?: readonly unknown[] },
  t: Wording,
): Record<string, string> {
  const ifEmpty = (section: Section): string =>
    lists[section]?.length === 0 ? t('ありません。', 'None.') : '';

  function onPart(part: Part): string {
    if (refusals[part]) {
      return t(
        '権限がないため、この設定は読み取れませんでした。',
        'This part could not be read: no permission.',
      );
    }
    if (part === 'process' && !replies.process?.enable) {
      return t('プロセス管理は無効です。', 'Process management is off.');
    }
    return ifEmpty(part);
  }

  function onOwnSection(section: Section): string {
    if (!own) {
      return t(
        'この設定は、ここからは読み取れません。このアプリのプラグイン設定画面から出力すると記載されます。',
        "This part can't be read from here. Export from this app's plugin settings to include it.",
      );
    }
    if (!own.awaitsUpdate) return ifEmpty(section);
    const caveat = t(
      'これは保存済みの設定です。「アプリを更新」していない変更があるため、運用中の設定とは異なる場合があります。',
      'This is what is saved. The app has changes that await "Update App", so what is live may differ.',
    );
    return `${ifEmpty(section)} ${caveat}`.trim();
  }

  return Object.fromEntries([
    ...PARTS.map((part) => [part, onPart(part)] as const),
    ...OWN_SECTIONS.map((section) => [section, onOwnSection(section)] as const),
  ]);
}

/** The names of the parts that the user may not read. */
export function unreadParts({ refusals }: AppDesign, t: Wording): string {
  const names: Record<Part, string> = {
    app: t('アプリ情報', 'app information'),
    settings: t('一般設定', 'general settings'),
    fields: t('フィールド', 'fields'),
    layout: t('レイアウト', 'layout'),
    views: t('一覧', 'views'),
    process: t('プロセス管理', 'process management'),
    customization: t('カスタマイズ', 'customization'),
    plugins: t('プラグイン', 'plugins'),
    appRights: t('アプリのアクセス権', 'permissions for the app'),
    recordRights: t('レコードのアクセス権', 'permissions for records'),
    fieldRights: t('フィールドのアクセス権', 'permissions for fields'),
  };
  return PARTS.filter((part) => refusals[part])
    .map((part) => names[part])
    .join(t('、', ', '));
}
