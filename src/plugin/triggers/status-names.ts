import { cause } from '../../problems/cause.ts';
import { Refusal } from '../../problems/errors.ts';

interface State {
  readonly name: string;
  readonly index: string;
}

/** kintone's pages name a status in the user's language, and the settings by its default name. */
export async function defaultStatusName(appId: string, shown: string): Promise<string> {
  const url = kintone.api.url('/k/v1/app/status', true);
  const statesIn = async (lang: string): Promise<State[]> => {
    const process = await kintone.api(url, 'GET', { app: appId, lang }).catch(() => {
      throw new Refusal(statusesUnknown);
    });
    return Object.values((process as { states: Record<string, State> | null }).states ?? {});
  };
  const [own, usual] = await Promise.all([statesIn('user'), statesIn('default')]);
  const index = own.find(({ name }) => name === shown)?.index;
  return usual.find((state) => state.index === index)?.name ?? shown;
}

const statusesUnknown = cause(
  'statuses-unknown',
  {
    ja: 'プロセス管理の設定を取得できなかったため、帳票の自動作成が必要かどうか確認できていません。',
    en: "The app's statuses could not be read, so it is not known whether a report is due.",
  },
  { ja: 'ページを再読み込みしてください。', en: 'Reload the page.' },
);
