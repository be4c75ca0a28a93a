// Data that a template asks for, but that kintone does not give.

import { type Cause, cause } from '../problems/cause.ts';

export const historyUnavailable: Cause = cause(
  'no-history',
  {
    ja: 'ステータスの履歴（$history）を取得できません。kintoneから取得できるのは、詳細画面で開いているレコードの履歴だけです。',
    en: 'The status history ($history) is not available. kintone gives it only for the record whose details screen is open.',
  },
  {
    ja: 'そのレコードの詳細画面から出力してください。レコード一覧画面、設定画面、コマンドラインツールからは取得できません。',
    en: "Make the report from that record's details screen. The record list, the settings screen and the command-line tool cannot get the history.",
  },
);
