// Mistakes in the flags. The tool prints one of these, and does nothing else.

import { type Cause, cause, type Localized } from '../../problems/cause.ts';

export const wrongUsage = (reason: Localized): Cause =>
  cause('usage', reason, { ja: '使い方は--helpで表示できます。', en: 'See --help.' });

// What Commander finds. It words the English itself, which is passed in as `en`.

/** `subject` is the flag or subcommand that it names, and `meant` is what it suggests instead. */
export function commanderError(code: string, en: string, subject = '', meant?: string): Localized {
  const japanese: Readonly<Record<string, string>> = {
    'commander.unknownOption': `${subject}というフラグはありません。`,
    'commander.unknownCommand': `${subject}というサブコマンドはありません。`,
    'commander.optionMissingArgument': `${subject}に値を指定してください。`,
    'commander.excessArguments': '引数が多すぎます。空白を含む値は引用符で囲んでください。',
  };
  const ja = japanese[code] ?? `指定に誤りがあります（${en}）。`;
  return { ja: meant ? `${ja}${meant}の誤りではありませんか。` : ja, en };
}

// A flag's value.

export const badValue = (flag: string, typed: string, expected: Localized): Localized => ({
  ja: `${flag}には${expected.ja}を指定してください（指定された値: 「${typed}」）。`,
  en: `${flag} takes ${expected.en}, not "${typed}".`,
});

/** Each is the `expected` of the message above. */
export const EXPECTED = {
  id: { ja: 'IDの数字', en: 'a numeric id' },
  mark: { ja: '「フィールドコード=式」', en: 'CODE=EXPRESSION' },
  condition: {
    ja: '、テンプレートごとに1つの「番号=式」',
    en: 'NUMBER=EXPRESSION, at most once for each template',
  },
  timeZone: {
    ja: 'Asia/TokyoやUTCなどのタイムゾーン',
    en: 'a zone such as Asia/Tokyo or UTC',
  },
  grouping: {
    ja: 'フィールドコードか式',
    en: 'a field code or an expression',
  },
  place: { ja: '「アプリID/レコードID/フィールドコード」', en: 'APP/RECORD/FIELD' },
} satisfies Record<string, Localized>;

export const eitherOf = (choices: readonly string[]): Localized => ({
  ja: choices.join('か'),
  en: choices.join(' or '),
});

export const fieldSetTwice = (flag: string, field: string): Localized => ({
  ja: `${flag}で「${field}」が2回指定されています。`,
  en: `${flag} names "${field}" twice.`,
});

// Flags that are missing, or do not go together.

export const flagMissing = (flag: string): Localized => ({
  ja: `${flag}を指定してください。`,
  en: `Give ${flag}.`,
});

export const chooseOneFlag = (names: readonly string[], hasSeveral: boolean): Localized => ({
  ja: `${names.join('、')}のうち、どれか1つを指定してください。`,
  en: `Give ${hasSeveral ? 'only ' : ''}one of ${names.join(', ')}.`,
});

export const flagNeeds = (name: string, missing: string): Localized => ({
  ja: `${name}を使うには、${missing}も指定してください。`,
  en: `${name} needs ${missing} here.`,
});

export const noSuchTemplate = (position: number, count: number): Localized => ({
  ja: `--whenに${position}番が指定されていますが、テンプレートは${count}個です。`,
  en: `--when names template ${position}, but only ${count} ${count === 1 ? 'was' : 'were'} given.`,
});

// The output.

export const NO_OUTPUT: Localized = {
  ja: '出力先を-oで指定してください。',
  en: 'Give the output with -o.',
};

export const wrongExtension = (path: string): Localized => ({
  ja: `出力先「${path}」の拡張子は.xlsxか.pdfにしてください。`,
  en: `The output ${path} must end in .xlsx or .pdf.`,
});

export const formatMismatch = (format: string, extension: string): Localized => ({
  ja: `--format ${format}と出力先の拡張子（.${extension}）が一致しません。`,
  en: `--format ${format} does not match the output's extension, .${extension}.`,
});

export const needsFolderOrZip = (flags: string): Localized => ({
  ja: `${flags}の出力先は、フォルダーか.zipにしてください。`,
  en: `With ${flags}, the output must be a folder or a .zip.`,
});

// The connection.

export const NO_BASE_URL: Localized = {
  ja: '--base-urlかKINTONE_BASE_URLに、「https://」で始まるkintoneのURLを指定してください。',
  en: "Give kintone's address, starting with https://, in --base-url or KINTONE_BASE_URL.",
};

export const NO_LOGIN: Localized = {
  ja: '--usernameと--password、または--api-tokenを指定してください。',
  en: 'Give --username and --password, or --api-token.',
};

export const BAD_TOKEN: Localized = {
  ja: 'APIトークンに、半角英数字以外の文字が含まれています。',
  en: 'An API token contains a character that tokens never have.',
};

export const BAD_PROXY: Localized = {
  ja: '--proxyやHTTPS_PROXYには、「http://ホスト名:ポート」の形式のURLを指定してください。',
  en: '--proxy and HTTPS_PROXY take an address such as http://host:port.',
};
