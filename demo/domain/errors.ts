import type { Localized } from '../../src/problems/cause.ts';

/** A refusal with kintone's status and code. The wording is the mock kintone's own. */
export class KintoneError extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    readonly text: Localized,
    readonly errors?: Record<string, { messages: string[] }>,
  ) {
    super(`${code}: ${text.en}`);
  }
}

const refusal = (status: number, code: string, ja: string, en: string): KintoneError =>
  new KintoneError(status, code, { ja, en });

/** `path` names the parameter, as in "record.title.value". */
export const invalidInput = (path: string, ja: string, en: string): KintoneError =>
  new KintoneError(
    400,
    'CB_VA01',
    { ja: '入力内容が正しくありません。', en: 'Missing or invalid input.' },
    { [path]: { messages: [`${ja} (${en})`] } },
  );

export const required = (path: string): KintoneError =>
  invalidInput(path, '必須です。', 'Required.');

export const invalidJson = (): KintoneError =>
  refusal(400, 'CB_IJ01', 'JSONを読み取れません。', 'The body is not valid JSON.');

export const illegalRequest = (): KintoneError =>
  refusal(400, 'CB_IL02', '不正なリクエストです。', 'Illegal request.');

export const noSuchApi = (): KintoneError =>
  refusal(404, 'STAND_IN', 'このAPIは模擬環境にありません。', 'The mock kintone has no such API.');

export const notLoggedIn = (): KintoneError =>
  refusal(401, 'CB_AU01', 'ログインしてください。', 'Please log in.');

export const wrongPassword = (): KintoneError =>
  refusal(401, 'CB_WA01', 'パスワード認証に失敗しました。', 'Password authentication failed.');

export const wrongApiToken = (): KintoneError =>
  refusal(400, 'GAIA_IA02', 'APIトークンが正しくありません。', 'The API token is not valid.');

export const tokenOfAnotherApp = (): KintoneError =>
  refusal(403, 'GAIA_AP15', 'ほかのアプリのAPIトークンです。', 'The API token is of another app.');

export const tokenNotAllowed = (): KintoneError =>
  refusal(403, 'GAIA_NO01', 'このAPIトークンでは実行できません。', 'The API token cannot do this.');

export const notAnXhr = (): KintoneError =>
  refusal(400, 'CB_JH01', 'X-Requested-Withヘッダーが必要です。', 'X-Requested-With is missing.');

export const wrongRequestToken = (): KintoneError =>
  refusal(
    400,
    'CB_CS01',
    'ページの有効期限が切れています。',
    'The request token is missing or stale.',
  );

export const noRights = (): KintoneError =>
  refusal(403, 'CB_NO02', '権限がありません。', 'You have no permission to do this.');

export const guestPathNeeded = (): KintoneError =>
  refusal(
    400,
    'GAIA_IL23',
    'ゲストスペース内のアプリには/k/guest/…のURLを使ってください。',
    'An app in a guest space needs a /k/guest/… URL.',
  );

export const noSuchApp = (id: string): KintoneError =>
  refusal(404, 'GAIA_AP01', `アプリ（id: ${id}）が見つかりません。`, `App ${id} was not found.`);

export const noSuchRecord = (id: string): KintoneError =>
  refusal(
    404,
    'GAIA_RE01',
    `レコード（id: ${id}）が見つかりません。`,
    `Record ${id} was not found.`,
  );

export const noSuchFile = (key: string): KintoneError =>
  refusal(
    404,
    'GAIA_BL01',
    `ファイル（id: ${key}）が見つかりません。`,
    `File ${key} was not found.`,
  );

export const noSuchCursor = (): KintoneError =>
  refusal(
    400,
    'GAIA_CN01',
    'カーソルがないか、期限切れです。',
    'The cursor is gone or has expired.',
  );

export const tooManyCursors = (): KintoneError =>
  refusal(429, 'GAIA_TM12', 'カーソルの数が上限に達しています。', 'Too many cursors are open.');

export const tooManyRequests = (): KintoneError =>
  refusal(429, 'GAIA_TO04', '同時リクエスト数が上限を超えました。', 'Too many requests at once.');

export const staleRevision = (): KintoneError =>
  refusal(409, 'GAIA_CO02', 'リビジョンが最新ではありません。', 'The revision is not the latest.');

export const recordLocked = (): KintoneError =>
  refusal(
    400,
    'GAIA_DA02',
    'ほかの更新と重なり、保存できません。',
    'Another update holds the lock.',
  );

export const noLookupSource = (code: string, key: string): KintoneError =>
  refusal(
    400,
    'GAIA_LO04',
    `フィールド「${code}」の値「${key}」が参照先にありません。`,
    `The value "${key}" of field ${code} is not in the lookup's source.`,
  );

export const querySyntax = (near: string): KintoneError =>
  invalidInput('query', `クエリの書き方が正しくありません: ${near}`, `Bad query near: ${near}`);

export const unknownField = (code: string): KintoneError =>
  refusal(
    400,
    'GAIA_IQ11',
    `フィールド（${code}）が見つかりません。`,
    `Field ${code} was not found.`,
  );

export const unknownOption = (code: string, option: string): KintoneError =>
  refusal(
    400,
    'GAIA_IQ10',
    `フィールド「${code}」に「${option}」という項目はありません。`,
    `Field ${code} has no option "${option}".`,
  );

export const wrongOperator = (code: string, operator: string, inTable: boolean): KintoneError =>
  refusal(
    400,
    inTable ? 'GAIA_IQ07' : 'GAIA_IQ03',
    `フィールド「${code}」には演算子${operator}を使えません。`,
    `Field ${code} does not take the operator ${operator}.`,
  );

export const cannotSort = (code: string): KintoneError =>
  refusal(400, 'GAIA_IS02', `「${code}」では並べ替えできません。`, `Cannot sort by ${code}.`);

export const limitTooLarge = (): KintoneError =>
  refusal(400, 'GAIA_QU01', 'limitは500以下にしてください。', 'limit must be 500 or less.');

export const offsetTooLarge = (): KintoneError =>
  refusal(400, 'GAIA_QU02', 'offsetは10,000以下にしてください。', 'offset must be 10,000 or less.');
