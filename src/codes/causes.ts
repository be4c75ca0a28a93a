import { type Cause, cause, type Localized } from '../problems/cause.ts';

export function nothingToEncode(name: string): Cause {
  return cause('code-empty', {
    ja: `${name} にする値がありません。`,
    en: `There is no value to make the ${name} code from.`,
  });
}

export function badCharacter(name: string, character: string, allowed: Localized): Cause {
  // Quoted as JSON, so that a line break or a tab can be seen.
  const shown = JSON.stringify(character).slice(1, -1);
  return cause(
    'code-character',
    { ja: `${name} では「${shown}」を表せません。`, en: `${name} can't hold "${shown}".` },
    { ja: `使える文字は、${allowed.ja}です。`, en: `It takes ${allowed.en}.` },
  );
}

export function tooLongForBars(name: string, length: number, limit: number): Cause {
  return cause(
    'code-too-long',
    {
      ja: `${name} にする値が ${length} 文字あり、上限の ${limit} 文字を超えています。`,
      en: `The value has ${length} characters, past the limit of ${limit} for ${name}.`,
    },
    { ja: '長い値には $QR を使ってください。', en: 'Use $QR for a long value.' },
  );
}

export function tooLongForQr(bytes: number, limit: number): Cause {
  return cause('code-too-long', {
    ja: `QR コードにする値が ${bytes} バイトあり、上限の ${limit} バイト（日本語で約 ${Math.floor(limit / 3)} 文字）を超えています。`,
    en: `The value has ${bytes} bytes, past the limit of ${limit} for a QR code.`,
  });
}

export function wrongDigitCount(length: number): Cause {
  return cause(
    'code-length',
    {
      ja: `EAN-13（JAN コード）にする値が ${length} 桁です。`,
      en: `The value for EAN-13 has ${length} digits.`,
    },
    {
      ja: '13 桁、またはチェックデジットを除いた 12 桁にしてください。',
      en: 'Give 13 digits, or 12 without the check digit.',
    },
  );
}

export function wrongCheckDigit(digits: string, expected: number): Cause {
  return cause(
    'code-check-digit',
    {
      ja: `${digits} のチェックデジット（最後の桁）が合いません。先頭の 12 桁からは ${expected} になります。`,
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
    ja: 'カスタマバーコードにする値が、7 桁の郵便番号で始まっていません。',
    en: "The value for Japan Post's customer bar code does not start with a postal code of 7 digits.",
  },
  {
    ja: 'レコードの郵便番号を確かめ、$BARCODE,japanpost(${郵便番号 & " " & 住所}) のように書いてください。',
    en: 'Check the record\'s postal code, and write it as $BARCODE,japanpost(${postcode & " " & address}).',
  },
);
