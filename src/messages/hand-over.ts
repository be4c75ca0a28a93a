// Hand-over buttons and initial values.

import { type Cause, cause, type Localized } from '../problems/cause.ts';
import { ASK_ABOUT_PERMISSIONS, ASK_ABOUT_SETTINGS } from './common.ts';
import { causeAboutValue, quotedValue } from './field-values.ts';

// On the first record, when the button is pressed.

export const OPENS_LIVE_APP: Localized = {
  ja: '動作テスト環境ですが、開くのは運用中のアプリです。そこで保存すると、実際のレコードが登録されます。',
  en: 'This is the test environment, but the app that opens is the live one. Saving there adds a real record.',
};

export const OPEN: Localized = { ja: '開く', en: 'Open it' };

export const conditionNotMet = (): Cause =>
  cause('condition-not-met', {
    ja: 'このレコードは、このボタンの条件に当てはまりません。',
    en: "This record does not meet the button's condition.",
  });

export const targetGone = (appId: string): Cause =>
  cause(
    'target-app-gone',
    {
      ja: `引き継ぎ先のアプリ（ID: ${appId}）が見つかりません。削除された可能性があります。`,
      en: `The target app (ID ${appId}) was not found. It may have been deleted.`,
    },
    ASK_ABOUT_SETTINGS,
  );

export const mayNotAdd = (appId: string): Cause =>
  cause(
    'target-app-closed',
    {
      ja: `引き継ぎ先のアプリ（ID: ${appId}）にレコードを追加する権限がありません。`,
      en: `You have no permission to add records to the target app (ID ${appId}).`,
    },
    ASK_ABOUT_PERMISSIONS,
  );

export const storageRefused = (): Cause =>
  cause(
    'hand-over-not-stored',
    {
      ja: '引き継ぐ値をブラウザーに一時保存できません。',
      en: "The browser won't hold the values on their way to the other app.",
    },
    {
      ja: 'ブラウザーでサイトデータの保存が許可されていることと、引き継ぐ内容が大きすぎないことを確認してください。',
      en: 'Check that the browser lets this site store data, and that the values are not too large.',
    },
  );

// On the new record's form. The last two each head a list of the causes below.

export const FILLING_IN: Localized = { ja: '値の自動入力', en: 'Filling in the form' };

export const FILLED: Localized = {
  ja: '元のレコードから値を引き継ぎました。内容を確認して保存してください。',
  en: 'The form was filled in from the other record. Check it, then save.',
};

export const parcelGone = (minutes: number): Cause =>
  cause(
    'hand-over-gone',
    {
      ja: `引き継ぐ値がありません。値は、ボタンを押したタブで${minutes}分以内に1回だけ使えます。`,
      en: `There are no values to fill in. They can be used once, within ${minutes} minutes, in the tab where the button was pressed.`,
    },
    {
      ja: '元のレコードに戻って、もう一度ボタンを押してください。',
      en: 'Go back to the record and press the button again.',
    },
  );

export const LEFT_OUT: Localized = {
  ja: '入力できなかった値があります。保存する前に、次の内容を確認してください。',
  en: 'Some values could not be filled in. Check these before you save.',
};

export const DOUBTFUL: Localized = {
  ja: '意図した内容と異なるかもしれない値があります。保存する前に確認してください。',
  en: 'Some values may not be what you expect. Check these before you save.',
};

// Why a value was not filled in. Each follows the name of its field.

export const noSourceTable = (code: string): Cause =>
  cause(
    'no-source-table',
    {
      ja: `引き継ぎ元にテーブル「${code}」がないか、閲覧する権限がありません。`,
      en: `The original app has no table "${code}", or you may not view it.`,
    },
    ASK_ABOUT_SETTINGS,
  );

export const sourceHidden = (label: string): Cause =>
  cause(
    'source-hidden',
    {
      ja: `必要なフィールド「${label}」を閲覧する権限がありません。`,
      en: `This needs the field "${label}", which you may not view.`,
    },
    ASK_ABOUT_PERMISSIONS,
  );

export const sourceAppClosed = (): Cause =>
  cause(
    'source-app-closed',
    {
      ja: '必要なルックアップや関連レコード一覧の参照先を閲覧する権限がありません。',
      en: 'This needs a lookup or a Related records field whose app you may not view.',
    },
    ASK_ABOUT_PERMISSIONS,
  );

export const noTargetField = (): Cause =>
  cause(
    'no-target-field',
    {
      ja: 'このアプリにそのフィールドがないか、アクセスする権限がありません。',
      en: 'This app has no such field, or you have no access to it.',
    },
    ASK_ABOUT_SETTINGS,
  );

export const notFillable = (): Cause =>
  cause(
    'field-not-fillable',
    {
      ja: 'この種類のフィールドや自動計算のフィールドには、値を入力できません。',
      en: 'A field of this type, or one that is calculated, cannot be filled in.',
    },
    ASK_ABOUT_SETTINGS,
  );

export const notEditable = (): Cause =>
  cause(
    'field-not-editable',
    {
      ja: 'このフィールドを編集する権限がないため、値を入力できません。',
      en: 'You may not edit this field, so it cannot be filled in.',
    },
    ASK_ABOUT_PERMISSIONS,
  );

export const filledByLookup = (lookup: string): Cause =>
  cause(
    'filled-by-lookup',
    {
      ja: `ルックアップ「${lookup}」のコピー先のため、引き継いだ値は入力できません。`,
      en: `The lookup "${lookup}" fills this field, so it cannot take the value that was handed over.`,
    },
    ASK_ABOUT_SETTINGS,
  );

export const unknownMember = (name: string): Cause =>
  causeAboutValue(
    'unknown-member',
    name,
    {
      ja: 'は、kintoneに登録されていないか、使用停止中です。',
      en: 'is not known to kintone, or is no longer in use.',
    },
    { ja: 'フォームで選び直してください。', en: 'Choose another on the form.' },
  );

const quotedOrBlank = (text: string): Localized =>
  text === '' ? { ja: '空欄', en: 'blank' } : quotedValue(text);

export function notOnForm(given: string, now: string): Cause {
  const [meant, held] = [quotedOrBlank(given), quotedOrBlank(now)];
  return cause(
    'not-on-form',
    {
      ja: `${meant.ja}になるはずですが、フォームでは${held.ja}です。`,
      en: `This should be ${meant.en}, but on the form it is ${held.en}.`,
    },
    {
      ja: 'ほかのプラグインやカスタマイズが、値を変更した可能性があります。必要であれば、フォームで修正してください。',
      en: 'Another plugin or customisation may have changed it. Correct it on the form if need be.',
    },
  );
}

export const formUnread = (): Cause =>
  cause(
    'form-unread',
    {
      ja: 'フォームに値が入ったかどうか、確認できませんでした。',
      en: 'It could not be confirmed that the form took the values.',
    },
    { ja: 'すべての値を確認してから保存してください。', en: 'Check every value before you save.' },
  );

// Why a lookup copied nothing. Each sentence begins with the value that was looked up.

const LOOK_UP_BY_HAND: Localized = {
  ja: '値を確認して「取得」を押し、正しいレコードを選んでください。',
  en: 'Check the value, press Lookup, and choose the right record.',
};

export const lookupFindsNone = (key: string): Cause =>
  causeAboutValue(
    'lookup-finds-none',
    key,
    {
      ja: 'に一致するレコードがないため、ルックアップを取得できません。',
      en: 'matches no record, so the lookup copied nothing.',
    },
    LOOK_UP_BY_HAND,
  );

export const lookupFindsSeveral = (key: string): Cause =>
  causeAboutValue(
    'lookup-finds-several',
    key,
    {
      ja: 'を含むレコードが複数あるため、ルックアップを取得できません。',
      en: 'is found in several records, so the lookup copied nothing.',
    },
    LOOK_UP_BY_HAND,
  );

export const lookupFindsAnother = (key: string, found: string): Cause =>
  causeAboutValue(
    'lookup-finds-another',
    key,
    {
      ja: `に一致するレコードがなく、見つかったのは${quotedValue(found).ja}だけのため、ルックアップを取得していません。`,
      en: `matches no record. Only ${quotedValue(found).en} was found, so the lookup was not started.`,
    },
    LOOK_UP_BY_HAND,
  );

export const lookupClosed = (key: string): Cause =>
  causeAboutValue(
    'lookup-closed',
    key,
    {
      ja: 'は、ルックアップの参照先を閲覧する権限がないため、取得できません。',
      en: 'cannot be looked up, since you may not view what the lookup reads.',
    },
    ASK_ABOUT_PERMISSIONS,
  );

export const lookupUnchecked = (key: string): Cause =>
  causeAboutValue(
    'lookup-unchecked',
    key,
    {
      ja: 'のルックアップを取得できたかどうか、確認できませんでした。',
      en: 'may not have been looked up: kintone did not answer the check.',
    },
    LOOK_UP_BY_HAND,
  );

export const lookupNotFetched = (key: string): Cause =>
  causeAboutValue(
    'lookup-not-fetched',
    key,
    {
      ja: 'のルックアップの値が、フォームにコピーされていません。',
      en: "was looked up, but its record's values are not on the form.",
    },
    LOOK_UP_BY_HAND,
  );

// Values that are on the form, but may not be what was meant.

export const calculatedLookalike = (expression: string, result: string): Cause =>
  causeAboutValue(
    'looks-like-fixed-value',
    expression,
    {
      ja: `は式として計算され、${quotedValue(result).ja}になりました。`,
      en: `was calculated as an expression, and gave ${quotedValue(result).en}.`,
    },
    {
      ja: 'そのまま入力する値であれば、フォームで修正し、設定を固定値に変更するようアプリ管理者に依頼してください。',
      en: 'If it was meant as it is written, correct it on the form, and ask the app administrator to make it a fixed value.',
    },
  );

export function fetchedAnew(before: string, now: string): Cause {
  const [then, today] = [quotedOrBlank(before), quotedOrBlank(now)];
  return cause('fetched-anew', {
    ja: `元のレコードでは${then.ja}ですが、ルックアップで取得した値は${today.ja}です。`,
    en: `This is ${then.en} in the original record, but the lookup now gives ${today.en}.`,
  });
}

export const totalDiffers = (before: string, now: string): Cause =>
  cause('total-differs', {
    ja: `元のレコードでは${quotedValue(before).ja}ですが、ここでは${quotedValue(now).ja}になります。`,
    en: `This is ${quotedValue(before).en} in the original record, but comes to ${quotedValue(now).en} here.`,
  });
