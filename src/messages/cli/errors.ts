// Files that the tool cannot read or write.

import { type Cause, cause, type Localized } from '../../problems/cause.ts';

/** What the system's error codes mean. Each ends one of the two sentences below. */
const SYSTEM_ERRORS: Readonly<Record<string, Localized>> = {
  ENOENT: { ja: 'ファイルまたはフォルダーがありません', en: 'no such file or folder' },
  ENOTDIR: { ja: 'パスの途中がフォルダーではありません', en: 'part of the path is not a folder' },
  EEXIST: { ja: '同じ名前のファイルがあります', en: 'a file has that name' },
  EISDIR: { ja: 'ファイルではありません', en: 'it is not a file' },
  EACCES: { ja: '権限がありません', en: 'permission denied' },
  EPERM: {
    ja: '権限がないか、ほかのソフトで開かれています',
    en: 'permission denied, or it is open in another program',
  },
  EBUSY: { ja: 'ほかのソフトで開かれています', en: 'it is open in another program' },
  ENOSPC: { ja: 'ディスクに空きがありません', en: 'the disk is full' },
  EROFS: { ja: '読み取り専用のディスクです', en: 'the disk is read-only' },
  ENAMETOOLONG: { ja: '名前が長すぎます', en: 'the name is too long' },
};

function wordsFor(error: unknown): Localized {
  const { code = String(error) } = error as { code?: string };
  return SYSTEM_ERRORS[code] ?? { ja: code, en: code };
}

export function cannotRead(path: string, error: unknown): Cause {
  const { ja, en } = wordsFor(error);
  return cause('cannot-read', {
    ja: `${path}を読み込めません（${ja}）。`,
    en: `Cannot read ${path}: ${en}.`,
  });
}

export function cannotWrite(path: string, error: unknown): Cause {
  const { ja, en } = wordsFor(error);
  return cause('cannot-write', {
    ja: `${path}に書き込めません（${ja}）。`,
    en: `Cannot write ${path}: ${en}.`,
  });
}

export const fileTooLarge = (path: string, megabytes: number): Cause =>
  cause('too-large', {
    ja: `${path}は上限の${megabytes}MBを超えています。`,
    en: `${path} is larger than the limit of ${megabytes} MB.`,
  });

export const wouldOverwrite = (output: string, input: string): Cause =>
  cause(
    'would-overwrite',
    {
      ja: `出力先「${output}」は、入力の「${input}」と同じファイルです。`,
      en: `The output ${output} is the same file as the input ${input}.`,
    },
    { ja: '別の名前を指定してください。', en: 'Give it another name.' },
  );

export const badCertificate = (path: string): Cause =>
  cause(
    'bad-certificate',
    {
      ja: `クライアント証明書「${path}」を開けません。`,
      en: `Cannot open the client certificate ${path}.`,
    },
    {
      ja: 'PFX形式であることと、--pfx-file-passwordが正しいことを確認してください。古い暗号方式の証明書には、環境変数「NODE_OPTIONS=--openssl-legacy-provider」が必要です。',
      en: 'Check that it is a PFX file, and that --pfx-file-password is right. A certificate with an old cipher needs NODE_OPTIONS=--openssl-legacy-provider.',
    },
  );
