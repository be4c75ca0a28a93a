// Faults in the JSON file that `--data` names.

import { type Cause, cause, type Localized } from '../../problems/cause.ts';

const SAVE_AS_UTF8: Localized = {
  ja: '文字コードをUTF-8にして保存し直してください。',
  en: 'Save it as UTF-8.',
};

export const notUtf8 = (line: number): Cause =>
  cause(
    'data-encoding',
    {
      ja: `${line}行目がUTF-8ではありません（Shift_JISなどで保存されています）。`,
      en: `Line ${line} is not UTF-8. It may have been saved as Shift_JIS or in another code page.`,
    },
    SAVE_AS_UTF8,
  );

export const brokenEncoding = (encoding: string): Cause =>
  cause(
    'data-encoding',
    { ja: `${encoding}として読み込めません。`, en: `It cannot be read as ${encoding}.` },
    SAVE_AS_UTF8,
  );

export const emptyData = (): Cause =>
  cause('data-syntax', { ja: 'ファイルが空です。', en: 'The file is empty.' });

export const notJson = (line: number, column: number, near: string): Cause =>
  cause(
    'data-syntax',
    {
      ja: `${line}行目の${column}文字目（${near || 'ファイルの末尾'}）がJSONとして正しくありません。`,
      en: `It is not valid JSON at line ${line}, column ${column} (${near || 'the end of the file'}).`,
    },
    {
      ja: 'カンマ、かっこ、引用符（"）の過不足を確認してください。コメントは書けません。',
      en: 'Look for a missing or extra comma, bracket or quote. JSON has no comments.',
    },
  );

function shown(value: unknown): Localized {
  if (value === undefined) return { ja: '指定なし', en: 'nothing' };
  if (Array.isArray(value)) return { ja: '配列', en: 'an array' };
  if (typeof value === 'object' && value !== null) return { ja: 'オブジェクト', en: 'an object' };
  const text = JSON.stringify(typeof value === 'string' ? value.slice(0, 40) : value);
  return { ja: text, en: text };
}

/** Each is the `expected` of the message below. */
export const EXPECTED_SHAPE = {
  text: { ja: '引用符で囲んだ文字列', en: 'text in quotes' },
  array: { ja: '配列（[…]）', en: 'an array […]' },
  object: (example: string): Localized => ({
    ja: `オブジェクト（${example}）`,
    en: `an object ${example}`,
  }),
  fieldType: { ja: '「NUMBER」などのフィールドの種類', en: 'a field type such as "NUMBER"' },
  time: (example: string): Localized => ({
    ja: `${example}のような日時`,
    en: `a time such as ${example}`,
  }),
  depth: (deepest: number): Localized => ({
    ja: `${deepest}段までの入れ子`,
    en: `nested at most ${deepest} deep`,
  }),
};

export function wrongShape(path: string, expected: Localized, found: unknown): Cause {
  const { ja, en } = shown(found);
  return cause('data-shape', {
    ja: `${path || '全体'}には${expected.ja}が必要です（実際: ${ja}）。`,
    en: `${path || 'The whole file'} must be ${expected.en}, but is ${en}.`,
  });
}

export const misspelt = (path: string, typed: string, meant: string): Cause =>
  cause(
    'data-shape',
    {
      ja: `${path && `${path}の`}「${typed}」は使えません。`,
      en: `${path && `In ${path}, `}"${typed}" is not known.`,
    },
    { ja: `「${meant}」の誤りではありませんか。`, en: `Did you mean "${meant}"?` },
  );

export const notOneOfRecordKeys = (): Cause =>
  cause('data-shape', {
    ja: '「{"record": …}」と「{"records": […]}」のどちらか一方の形にしてください。',
    en: 'It must be either {"record": …} or {"records": […]}.',
  });

export const fileNotListed = (name: string, fileKey: string): Cause =>
  cause(
    'file-not-listed',
    {
      ja: `ファイル「${name}」の場所がデータファイルに書かれていません。`,
      en: `The data file does not say where the file "${name}" is.`,
    },
    {
      ja: `「files」に、キー「${fileKey}」とファイルのパスを追加してください。`,
      en: `Add its key "${fileKey}" and its path to "files".`,
    },
  );

/** Every reason here is said after the file's path. */
export const inFile = (path: string, reason: Localized): Localized => ({
  ja: `${path}: ${reason.ja}`,
  en: `${path}: ${reason.en}`,
});
