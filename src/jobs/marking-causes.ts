import { ASK_ABOUT_PERMISSIONS, ASK_ABOUT_SETTINGS } from '../messages/common.ts';
import { type Cause, cause } from '../problems/cause.ts';

export const notMarkable = (field: string): Cause =>
  cause(
    'field-not-found',
    {
      ja: `出力後に更新するフィールド「${field}」は、アプリにないか、値を設定できない種類（計算、ルックアップ、テーブル内など）です。`,
      en: `The field to set, "${field}", is not in the app, or is of a kind that can't be set, such as a calculation, a lookup or a table's column.`,
    },
    ASK_ABOUT_SETTINGS,
  );

export const markLooksFixed = (field: string, expression: string): Cause =>
  cause(
    'mark-looks-fixed',
    {
      ja: `「${field}」に入れる ${expression} は、式として計算されてしまいます。`,
      en: `${expression}, the value for "${field}", would be calculated.`,
    },
    {
      ja: `そのまま入れるには "${expression}" のように引用符で囲み、計算するには演算子の前後に空白を入れてください。`,
      en: `To set it as typed, write "${expression}" in quotes. For a calculation, put spaces round the operator.`,
    },
  );

export const markFailed = (field: string, { code, reason, advice }: Cause): Cause =>
  cause(
    code,
    {
      ja: `出力後に「${field}」に入れる値を決められません。${reason.ja}`,
      en: `Can't work out the value to set in "${field}". ${reason.en}`,
    },
    advice,
  );

export const mayNotEdit = (field: string): Cause =>
  cause(
    'field-not-editable',
    {
      ja: `この帳票はフィールド「${field}」を更新しますが、編集する権限がありません。`,
      en: `This report updates the field "${field}", which you may not edit.`,
    },
    ASK_ABOUT_PERMISSIONS,
  );

export const leftTheList = (): Cause =>
  cause('left-the-list', {
    ja: 'この一覧の絞り込み条件から外れたレコードは、発行済みの可能性があるため、出力しません。一覧を再読み込みしてください。',
    en: "A record that no longer matches this list's filter gets no file, since it may have been issued already. Reload the list.",
  });

export const tooManyToMark = (most: number): Cause =>
  cause(
    'too-many-to-mark',
    {
      ja: `フィールドを更新する帳票では、1つのファイルにまとめられるレコードは ${most} 件までです。`,
      en: `A report that sets fields can have at most ${most} records in one file.`,
    },
    { ja: 'レコードを何回かに分けて出力してください。', en: 'Make them in several runs.' },
  );
