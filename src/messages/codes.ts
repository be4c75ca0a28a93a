// Why a value cannot become a QR code or a bar code. These are reported as problems of the cell.

import { type Cause, cause } from '../problems/cause.ts';

export function nothingToEncode(name: string): Cause {
  return cause('code-empty', {
    ja: `${name}にする値がありません。`,
    en: `There is no value to make the ${name} code from.`,
  });
}

/** The characters that each kind of bar code can hold. */
const ALLOWED_CHARACTERS = {
  'Code 128': { ja: '半角の英数字、記号、空白', en: 'ASCII letters, digits, signs and spaces' },
  'Code 39': {
    ja: '数字、英大文字、空白、「- . $ / + %」',
    en: 'digits, capital letters, spaces and - . $ / + %',
  },
  'NW-7': {
    ja: '数字、「- $ : / . +」、両端のA～D',
    en: 'digits and - $ : / . +, with one of A to D at each end or at neither',
  },
  'EAN-13': { ja: '数字', en: 'digits' },
} as const;

export type BarCodeName = keyof typeof ALLOWED_CHARACTERS;

export function badCharacter(name: BarCodeName, character: string): Cause {
  const allowed = ALLOWED_CHARACTERS[name];
  // It is quoted as JSON, so that a line break or a tab can be seen.
  const shown = JSON.stringify(character).slice(1, -1);
  return cause(
    'code-character',
    { ja: `${name}では「${shown}」を表せません。`, en: `${name} cannot hold "${shown}".` },
    { ja: `使える文字は、${allowed.ja}です。`, en: `It can hold only ${allowed.en}.` },
  );
}

export function tooLongForBars(name: string, length: number, limit: number): Cause {
  return cause(
    'code-too-long',
    {
      ja: `${name}にする値が${length}文字あり、上限の${limit}文字を超えています。`,
      en: `The value has ${length} characters, which is over the limit of ${limit} for ${name}.`,
    },
    { ja: '長い値には$QRを使ってください。', en: 'Use $QR for a long value.' },
  );
}

export function tooLongForQr(bytes: number, limit: number): Cause {
  return cause('code-too-long', {
    ja: `QRコードにする値が${bytes}バイトあり、上限の${limit}バイト（日本語で約${Math.floor(limit / 3)}文字）を超えています。`,
    en: `The value has ${bytes} bytes, which is over the limit of ${limit} for a QR code.`,
  });
}

export function wrongDigitCount(length: number): Cause {
  return cause(
    'code-length',
    {
      ja: `EAN-13（JANコード）にする値が${length}桁です。`,
      en: `The value for EAN-13 has ${length} digits.`,
    },
    {
      ja: '13桁、またはチェックデジットを除いた12桁にしてください。',
      en: 'Use 13 digits, or 12 without the check digit.',
    },
  );
}

export function wrongCheckDigit(digits: string, expected: number): Cause {
  return cause(
    'code-check-digit',
    {
      ja: `${digits}のチェックデジット（最後の桁）が合いません。先頭の12桁からは${expected}になります。`,
      en: `The check digit of ${digits} is wrong: the first 12 digits give ${expected}.`,
    },
    {
      ja: '番号に入力の誤りがないか確認してください。',
      en: 'Check the number for a typing error.',
    },
  );
}

export const noPostalCode = cause(
  'code-postal',
  {
    ja: 'カスタマバーコードにする値が、7桁の郵便番号で始まっていません。',
    en: "The value for Japan Post's customer bar code does not start with a postal code of 7 digits.",
  },
  {
    ja: 'レコードの郵便番号を確認し、「$BARCODE,japanpost(${郵便番号 & " " & 住所})」のように書いてください。',
    en: 'Check the record\'s postal code, and write it as $BARCODE,japanpost(${postcode & " " & address}).',
  },
);
