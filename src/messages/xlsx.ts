// Why a file cannot be read as a template, or cannot be written. No file is made after these.

import { type Cause, cause } from '../problems/cause.ts';

// The file is of the wrong kind.

const SAVE_AS_XLSX = {
  ja: 'Excelで開き、「名前を付けて保存」で「Excelブック（.xlsx）」を選んで保存し直してください。',
  en: 'Open it in Excel, and use Save As with the type "Excel Workbook (.xlsx)".',
};

export const notAWorkbook = cause(
  'not-xlsx',
  {
    ja: 'テンプレートがExcelブック（.xlsx）ではありません。',
    en: 'The template is not an Excel workbook (.xlsx).',
  },
  SAVE_AS_XLSX,
);

export const oldFormat = cause(
  'xls',
  {
    ja: 'テンプレートが古いExcel形式（.xls）です。',
    en: 'The template is in the old Excel format (.xls).',
  },
  SAVE_AS_XLSX,
);

export const hasMacros = cause(
  'macros',
  {
    ja: 'マクロ有効ブック（.xlsm）はテンプレートに使えません。',
    en: 'A workbook with macros (.xlsm) cannot be a template.',
  },
  SAVE_AS_XLSX,
);

export const hasPassword = cause(
  'password',
  {
    ja: 'テンプレートがパスワードで暗号化されています。',
    en: 'The template is encrypted with a password.',
  },
  {
    ja: 'Excelでパスワードを外し、.xlsxとして保存し直してください。シートの保護はそのままで使えます。',
    en: 'Remove the password in Excel and save it as .xlsx. Sheet protection may stay.',
  },
);

// The file is damaged.

export const cutShort = cause(
  'damaged',
  {
    ja: 'テンプレート（.xlsx）が途中で切れているか、壊れています。',
    en: 'The template (.xlsx) is cut short or damaged.',
  },
  { ja: '元のファイルを添付し直してください。', en: 'Attach the original file again.' },
);

export function damagedPart(path: string): Cause {
  return cause(
    'damaged',
    {
      ja: `テンプレートの一部（${path}）が壊れているか、見つかりません。`,
      en: `A part of the template (${path}) is damaged or missing.`,
    },
    SAVE_AS_XLSX,
  );
}

export function hasDoctype(path: string): Cause {
  return cause(
    'doctype',
    {
      ja: `テンプレートの一部（${path}）に、.xlsxでは使えないDOCTYPE宣言があります。`,
      en: `A part of the template (${path}) has a DOCTYPE, which .xlsx does not allow.`,
    },
    SAVE_AS_XLSX,
  );
}

export function nestedTooDeep(path: string, limit: number): Cause {
  return cause(
    'xml-too-deep',
    {
      ja: `テンプレートの一部（${path}）で、XMLの入れ子が上限の${limit}段を超えています。`,
      en: `The XML of a part of the template (${path}) is nested deeper than the limit of ${limit}.`,
    },
    SAVE_AS_XLSX,
  );
}

// The template or the output is too large.

const MAKE_SMALLER = {
  ja: '使っていないシートや画像を減らしてください。',
  en: 'Remove sheets and pictures that it does not need.',
};

export const templateTooLarge = cause(
  'template-too-large',
  {
    ja: 'テンプレートが上限の50MBを超えています。',
    en: 'The template is larger than the limit of 50 MB.',
  },
  MAKE_SMALLER,
);

export const unpacksTooLarge = cause(
  'template-too-large',
  {
    ja: 'テンプレートを展開したサイズが上限の500MBを超えています。',
    en: 'The template unpacks to more than the limit of 500 MB.',
  },
  MAKE_SMALLER,
);

export const tooManyCells = cause(
  'template-too-large',
  {
    ja: 'テンプレートのセルが多すぎます（上限はXMLのタグ1,000万個。値のあるセルで約200万個）。',
    en: 'The template has too many cells: the limit is 10 million XML tags, about 2 million filled cells.',
  },
  {
    ja: '使っていないシートや行を削除してください。',
    en: 'Delete sheets and rows that it does not need.',
  },
);

export function outputTooLarge(sheet?: string): Cause {
  const [ja, en] =
    sheet === undefined
      ? ['', 'The']
      : [`シート「${sheet}」を出力すると、`, `With the sheet "${sheet}", the`];
  return cause(
    'output-too-large',
    {
      ja: `${ja}ファイルが大きくなりすぎます（上限は4GB、シートや画像などの部品65,535個）。`,
      en: `${en} file would be too large: the limits are 4 GB and 65,535 sheets, pictures and other parts.`,
    },
    { ja: 'レコードを何回かに分けて出力してください。', en: 'Output fewer records at a time.' },
  );
}
