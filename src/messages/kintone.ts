// Failures of requests to kintone, of fetching records and of saving to them.
// They appear in the result dialog, and in the output of the command-line tool.

import { type Cause, cause, type Localized } from '../problems/cause.ts';
import { ASK_ABOUT_PERMISSIONS, ASK_ABOUT_SETTINGS } from './common.ts';

/** What a request is about, so that its failure can be put into words. */
export interface RequestSubject {
  /** In a multi-record update, the ids in each of its requests. kintone names them by position. */
  readonly recordIds?: readonly (readonly string[])[];
  /** It is left out if the request is not about a particular app. */
  readonly appId?: string;
  readonly recordId?: string;
  readonly fileName?: string;
  readonly writing?: boolean;
}

const TRY_LATER: Localized = {
  ja: 'しばらく待ってから、もう一度お試しください。',
  en: 'Wait a little, then try again.',
};

function nameOf({ appId, recordId, fileName }: RequestSubject): Localized {
  if (fileName !== undefined)
    return { ja: `ファイル「${fileName}」`, en: `the file "${fileName}"` };
  if (appId === undefined) return { ja: 'この情報', en: 'this information' };
  if (recordId === undefined) return { ja: `アプリ（ID: ${appId}）`, en: `app ${appId}` };
  return {
    ja: `アプリ（ID: ${appId}）のレコード${recordId}`,
    en: `record ${recordId} of app ${appId}`,
  };
}

function notFound(code: string, subject: RequestSubject, advice?: Localized): Cause {
  const { ja, en } = nameOf(subject);
  const reason = {
    ja: `${ja}が見つかりません。削除された可能性があります。`,
    en: `Sashikomi cannot find ${en}. It may have been deleted.`,
  };
  return cause(code, reason, advice);
}

// Any request can fail in these ways.

export const loginExpired = (): Cause =>
  cause(
    'login-expired',
    { ja: 'kintoneのログインの有効期限が切れています。', en: 'Your kintone login has expired.' },
    {
      ja: 'ページを再読み込みしてログインし直し、もう一度お試しください。',
      en: 'Reload the page, log in, and try again.',
    },
  );

export const loginRefused = (): Cause =>
  cause(
    'login-refused',
    { ja: 'kintoneにログインできません。', en: 'kintone refused the login.' },
    {
      ja: 'ログイン名とパスワード、Basic認証の設定を確認してください。',
      en: 'Check the login name and password, and any basic authentication.',
    },
  );

export function tokenRefused({ appId, writing }: RequestSubject): Cause {
  const { ja, en } = nameOf({ appId });
  return cause(
    'no-permission',
    {
      ja: `指定されたAPIトークンでは、${ja}を${writing ? '編集' : '閲覧'}できません。`,
      en: `The API token does not let you ${writing ? 'edit' : 'view'} ${en}.`,
    },
    {
      ja: '使用するアプリごとにAPIトークンを指定してください。トークンのアクセス権と、トークンの生成後にアプリを更新したことも確認してください。',
      en: 'Give a token for each app that is used. Check its permissions, and that the app was updated after the token was generated.',
    },
  );
}

export function noPermission(subject: RequestSubject): Cause {
  const { ja, en } = nameOf(subject);
  return cause(
    'no-permission',
    {
      ja: `${ja}を${subject.writing ? '編集' : '閲覧'}する権限がありません。`,
      en: `You have no permission to ${subject.writing ? 'edit' : 'view'} ${en}.`,
    },
    ASK_ABOUT_PERMISSIONS,
  );
}

export const inGuestSpace = ({ appId }: RequestSubject): Cause =>
  cause(
    'guest-space',
    {
      ja: `アプリ（ID: ${appId}）はゲストスペースにあります。`,
      en: `App ${appId} is in a guest space.`,
    },
    { ja: 'ゲストスペースのIDを指定してください。', en: "Give the guest space's id." },
  );

export const appNotFound = ({ appId }: RequestSubject): Cause =>
  notFound('app-not-found', { appId }, ASK_ABOUT_SETTINGS);

export const recordNotFound = ({ appId, recordId }: RequestSubject): Cause =>
  notFound(
    'record-not-found',
    { appId, recordId },
    {
      ja: 'レコードがあることと、閲覧する権限があることを確認してください。',
      en: 'Check that the record exists, and that you may view it.',
    },
  );

export const fileNotFound = (subject: RequestSubject): Cause => notFound('file-not-found', subject);

export const networkFailed = (detail: string): Cause =>
  cause(
    'network',
    { ja: `kintoneと通信できません（${detail}）。`, en: `kintone cannot be reached (${detail}).` },
    {
      ja: 'ネットワークの接続を確認して、もう一度お試しください。',
      en: 'Check the network connection, then try again.',
    },
  );

export const noAnswer = (): Cause =>
  cause(
    'network',
    { ja: 'kintoneから応答がありません。', en: 'kintone does not answer.' },
    TRY_LATER,
  );

export const busy = (): Cause =>
  cause(
    'busy',
    {
      ja: 'kintoneが混み合っているか、メンテナンス中です。',
      en: 'kintone is busy, or under maintenance.',
    },
    TRY_LATER,
  );

export const serverError = (said: string): Cause =>
  cause(
    'server-error',
    { ja: `kintoneでエラーが発生しました（${said}）。`, en: `kintone failed (${said}).` },
    TRY_LATER,
  );

export const requestRefused = (said: string): Cause =>
  cause('request-refused', {
    ja: `kintoneがリクエストを受け付けませんでした（${said}）。`,
    en: `kintone refused the request (${said}).`,
  });

export const unexpectedReply = (): Cause =>
  cause(
    'unexpected-reply',
    {
      ja: 'kintoneのデータではない応答が返されました。',
      en: "The reply is not kintone's data.",
    },
    {
      ja: 'kintoneにログインできることと、接続先のURLやプロキシの設定を確認してください。',
      en: 'Check that you are logged in to kintone, and check the URL and the proxy settings.',
    },
  );

// These stop a run while it fetches the records.

export const invalidId = (id: string): Cause =>
  cause('invalid-id', {
    ja: `「${id}」はレコードのIDではありません。`,
    en: `"${id}" is not a record's id.`,
  });

export const queryRefused = (said: string): Cause =>
  cause(
    'bad-query',
    {
      ja: `絞り込みまたはソートの条件を、kintoneが受け付けませんでした（${said}）。`,
      en: `kintone does not accept the filter or the order (${said}).`,
    },
    {
      ja: '条件の書き方と、削除されたフィールドや閲覧できないフィールドを使っていないかを確認してください。',
      en: 'Check how it is written, and that it names no field that is deleted or hidden from you.',
    },
  );

export const searchAborted = (): Cause =>
  cause(
    'search-aborted',
    {
      ja: 'キーワードに一致するレコードが10万件を超えたため、kintoneが検索を打ち切りました。',
      en: 'kintone stopped the search, since over 100,000 records hold the keyword.',
    },
    {
      ja: '一部のレコードが欠けるため、出力しません。キーワードを変えて絞り込んでください。',
      en: 'No file is made, since some records would be missing. Use a narrower keyword.',
    },
  );

export const tooManyCursors = (): Cause =>
  cause(
    'too-many-cursors',
    {
      ja: 'ほかの処理が大量のレコードを取得しているため、レコードを取得できません。',
      en: 'Too many other jobs are reading large lists of records just now.',
    },
    TRY_LATER,
  );

export const recordsIncomplete = (count: number, total: number): Cause =>
  cause(
    'records-incomplete',
    {
      ja: `対象の${total}件のうち、${count}件しか取得できませんでした。レコードが欠けるため、出力しません。`,
      en: `Only ${count} of the ${total} records arrived. Nothing is made, since it would lack the rest.`,
    },
    TRY_LATER,
  );

// The file is still made after these, and they are listed as its problems.

/** `via` has the names of the tables and links that lead to the field. */
export function fieldHidden(label: string, code: string, via: readonly string[]): Cause {
  const ja = via.map((name) => `「${name}」の`).join('');
  const en = via
    .toReversed()
    .map((name) => ` of "${name}"`)
    .join('');
  return cause(
    'field-hidden',
    {
      ja: `${ja}フィールド「${label}」${label === code ? '' : `（${code}）`}を閲覧する権限がありません。その値は空欄として扱われ、それを使う計算の結果も正しくなりません。`,
      en: `You may not view the field "${label}"${label === code ? '' : ` (${code})`}${en}. It counts as blank, so whatever is calculated from it is wrong too.`,
    },
    ASK_ABOUT_PERMISSIONS,
  );
}

export const linkedAppHidden = (field: string): Cause =>
  cause(
    'linked-app-hidden',
    {
      ja: `「${field}」が参照するアプリやフィールドを閲覧できないため、参照先の値は空欄になります。`,
      en: `What "${field}" refers to is blank, since you may not view its app or its key field.`,
    },
    ASK_ABOUT_PERMISSIONS,
  );

export const keyNotSearchable = (field: string, key: string): Cause =>
  cause(
    'key-not-searchable',
    {
      ja: `${JSON.stringify(key)}はタブか改行を含み、検索できないため、「${field}」の参照先は空欄になります。`,
      en: `What "${field}" refers to is blank for ${JSON.stringify(key)}: kintone cannot search for a tab or a line break.`,
    },
    {
      ja: '値からタブや改行を取り除いてください。',
      en: 'Remove the tab or the line break from the value.',
    },
  );

export const lookupAmbiguous = (field: string, key: string): Cause =>
  cause(
    'lookup-ambiguous',
    {
      ja: `ルックアップ「${field}」の値「${key}」に一致するレコードが複数あるため、参照先の値は空欄になります。`,
      en: `What the lookup "${field}" refers to is blank for "${key}", since several records have that key.`,
    },
    {
      ja: '参照先のアプリで、キーの値が重複しないようにしてください。',
      en: 'Make the key unique in the datasource app.',
    },
  );

// These appear when a file is saved to a record.

export function noAttachmentField(subject: RequestSubject, field: string): Cause {
  const { ja, en } = nameOf(subject);
  return cause(
    'field-not-found',
    {
      ja: `${ja}に添付ファイルフィールド「${field}」がないか、閲覧する権限がありません。`,
      en: `There is no attachment field "${field}" in ${en}, or you may not view it.`,
    },
    ASK_ABOUT_SETTINGS,
  );
}

export const fieldNotEditable = (field: string): Cause =>
  cause(
    'field-not-editable',
    {
      ja: `フィールド「${field}」を編集する権限がないため、ファイルは保存されませんでした。`,
      en: `The file was not saved, since you may not edit the field "${field}".`,
    },
    ASK_ABOUT_PERMISSIONS,
  );

export const fileOutdated = (): Cause =>
  cause(
    'file-outdated',
    {
      ja: 'ファイルを作成した後にレコードの内容が変更されたため、保存しませんでした。',
      en: 'The file was not saved, since what it shows has changed after it was made.',
    },
    { ja: '最新の内容でファイルを作り直してください。', en: 'Make the file again.' },
  );

export const recordInvalid = (said: string): Cause =>
  cause(
    'record-invalid',
    {
      ja: `レコードの内容に不備があるため、保存できません（${said}）。`,
      en: `kintone will not save the record, because its values are not valid (${said}).`,
    },
    {
      ja: '未入力の必須項目などを修正してから、もう一度お試しください。',
      en: 'Correct the record, for instance by filling in required fields, then try again.',
    },
  );

export const conflict = (): Cause =>
  cause(
    'conflict',
    {
      ja: 'ほかのユーザーがレコードを更新し続けているため、保存できません。',
      en: 'Someone else keeps changing the record, so the file cannot be saved.',
    },
    TRY_LATER,
  );

export const saveUnconfirmed = ({ reason }: Cause = noAnswer()): Cause =>
  cause(
    'save-unconfirmed',
    {
      ja: `ファイルが保存されたかどうかを確認できません。${reason.ja}`,
      en: `It is not known whether the file was saved. ${reason.en}`,
    },
    {
      ja: 'レコードを開いて確認するか、ここからやり直してください。保存済みのファイルが二重に添付されることはありません。',
      en: 'Look at the record, or try again from here. A file that was saved is not attached again.',
    },
  );

export const invalidReceipt = (written: string): Cause =>
  cause(
    'invalid-receipt',
    {
      ja: `「${written}」は、結果が不明な保存の記録ではありません。`,
      en: `"${written}" is not the receipt of an unconfirmed save.`,
    },
    {
      ja: '前回の実行で表示されたとおりに指定してください。',
      en: 'Give it just as the earlier run printed it.',
    },
  );

// These appear when fields are set after output, to mark a record as issued.

export const marksOutdated = (): Cause =>
  cause(
    'file-outdated',
    {
      ja: 'ファイルを作成した後にレコードの内容が変更されたため、フィールドを更新しませんでした。',
      en: 'The fields were not set, since what the file shows has changed after it was made.',
    },
    { ja: '最新の内容でファイルを作り直してください。', en: 'Make the file again.' },
  );

export const markedMeanwhile = (recordId: string): Cause =>
  cause(
    'file-outdated',
    {
      ja: `ファイルを作成した後に、レコード${recordId}の更新対象のフィールドが変更されました。ほかのユーザーが先に発行した可能性があります。`,
      en: `The fields to set in record ${recordId} have changed since the file was made. Somebody else may have issued it.`,
    },
    {
      ja: '作り直す前に、レコードを確認してください。',
      en: 'Look at the record before you make the file again.',
    },
  );

export const markNotKept = (field: string): Cause =>
  cause(
    'mark-not-kept',
    {
      ja: `kintoneは更新を受け付けましたが、フィールド「${field}」の値は変わりませんでした。編集する権限がない可能性があります。`,
      en: `kintone accepted the update, but left the field "${field}" as it was. You may lack permission to edit it.`,
    },
    {
      ja: 'ファイルは出力済みです。もう一度出力せずに、このフィールドを編集できるユーザーに入力を依頼してください。',
      en: 'The file has been delivered, so do not make it again. Ask someone who may edit the field to fill it in.',
    },
  );

export const marksUnconfirmed = ({ reason }: Cause = noAnswer()): Cause =>
  cause(
    'save-unconfirmed',
    {
      ja: `フィールドが更新されたかどうかを確認できません。${reason.ja}`,
      en: `It is not known whether the fields were set. ${reason.en}`,
    },
    {
      ja: 'レコードを開いて確認するか、ここからやり直してください。回数が二重に数えられることはありません。',
      en: 'Look at the record, or try again from here. Nothing is counted twice.',
    },
  );
