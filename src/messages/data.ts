import { type Cause, cause } from '../problems/cause.ts';

export const historyUnavailable: Cause = cause(
  'no-history',
  {
    ja: 'ステータスの履歴（$history）を取得できません。kintone から取得できるのは、詳細画面で開いているレコードの履歴だけです。',
    en: 'The status history ($history) is not available. kintone gives it only for the record whose own screen is open.',
  },
  {
    ja: 'そのレコードの詳細画面から出力してください。一覧画面、設定画面、コマンドからは取得できません。',
    en: "Make the report from that record's screen. A list, the settings screen and the command can't get it.",
  },
);
