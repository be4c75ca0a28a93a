// The dialog in which a button on the record list asks which records to output.

import { type Cause, cause, type Localized } from '../../problems/cause.ts';
import { quotedFields, withCommas } from './output.ts';

// The three ways to choose records

export const WHICH_RECORDS: Localized = { ja: '出力するレコード', en: 'Which records?' };

export const THIS_PAGE: Localized = { ja: 'このページのレコード', en: 'The records on this page' };

export const THIS_CALENDAR_PAGE: Localized = {
  ja: 'カレンダーに表示中のレコード',
  en: 'The records on this calendar page',
};

export const ALL_RECORDS: Localized = {
  ja: '絞り込み条件に一致するすべてのレコード',
  en: 'All records that match the filter',
};

export const PICK_RECORDS: Localized = { ja: 'レコードを選ぶ', en: 'Pick records from a list' };

// After each of those labels

export function counted(count: number): Localized {
  return { ja: `（${withCommas(count)}件）`, en: ` (${withCommas(count)})` };
}

export const COUNTING: Localized = { ja: '（確認中）', en: ' (counting)' };

export const COUNT_UNKNOWN: Localized = { ja: '（件数不明）', en: ' (count unknown)' };

// Warnings about the view

export const filterUnreadable = (): Cause =>
  cause(
    'filter-unreadable',
    {
      ja: 'この一覧の絞り込み条件を読み取れないため、表示中のレコードだけを出力できます。',
      en: "This view's filter cannot be read, so only the records on screen can be used.",
    },
    {
      ja: '削除されたユーザー、選択肢、ステータスが条件に残っていないかを確認してください。',
      en: 'Check that it names no deleted user, choice or status.',
    },
  );

export const categoryIgnored = (): Cause =>
  cause(
    'category-ignored',
    {
      ja: '一覧でカテゴリーを選択していても、ここにはほかのカテゴリーのレコードも含まれます。',
      en: 'This takes in the records of every category, even if you have chosen one in the list.',
    },
    {
      ja: '1つのカテゴリーだけを出力するには、このページのレコードを出力するか、「レコードを選ぶ」でカテゴリー名を検索してください。',
      en: 'For one category, take the records on this page, or pick records and search for its name.',
    },
  );

// The table from which records are picked

export const SEARCH: Localized = { ja: 'レコードを検索', en: 'Search the records' };

export const TICK_ALL: Localized = { ja: '検索結果をすべて選択', en: 'Tick all that are found' };

export const SHOW_MORE: Localized = { ja: 'さらに表示', en: 'Show more' };

export const RECORD_NUMBER: Localized = { ja: '番号', en: 'No.' };

export const foundAndTicked = (found: number, ticked: number): Localized => ({
  ja: `該当${withCommas(found)}件 / 選択${withCommas(ticked)}件`,
  en: `${withCommas(found)} found, ${withCommas(ticked)} ticked`,
});

// What will happen. These sentences are joined: how the files are made, where they go, which fields
// are set, and how long it takes.

export const MAKES_FILES = {
  combined: {
    ja: '一覧の並び順で、1つのファイルにまとめます。',
    en: "They go into one file, in the view's order.",
  },
  'per-record': {
    ja: 'レコードごとにファイルを作成します。',
    en: 'Each record gets a file of its own.',
  },
  'per-group': {
    ja: 'グループごとにファイルを作成します。ファイルの数は、次の画面で確認できます。',
    en: 'Each group gets a file of its own. The next step shows how many there are.',
  },
} satisfies Record<string, Localized>;

export function makesSet(count: number): Localized {
  return {
    ja: `一覧の並び順で、最大${count}種類の帳票を作成します。`,
    en: `Up to ${count} kinds of document are made, in the view's order.`,
  };
}

export const savesViaLookup = (lookup: string): Localized => ({
  ja: `ファイルは、「${lookup}」の参照先のレコードに保存します。`,
  en: `A file is saved to the record that "${lookup}" points at.`,
});

export const SAVES_TO_OWN_RECORD: Localized = {
  ja: 'それぞれのレコードに保存します。',
  en: 'Each is saved to its own record.',
};

export const SAVES_TO_EVERY_RECORD: Localized = {
  ja: 'ファイルは、そこに含まれるすべてのレコードに保存します。',
  en: 'A file is saved to every record that it holds.',
};

export const SEVERAL_ARE_ZIPPED: Localized = {
  ja: '複数のときは、ZIPファイルにまとめます。',
  en: 'If there are several files, they come as one zip file.',
};

export function willSet(fields: readonly string[]): Localized {
  const { ja, en } = quotedFields(fields);
  return {
    ja: `出力したレコードの${ja}を更新します。`,
    en: `It then sets ${en} in those records.`,
  };
}

export function willNotSet(fields: readonly string[]): Localized {
  const { ja, en } = quotedFields(fields);
  return {
    ja: `一覧からはダウンロードだけを行います。レコードには保存せず、${ja}も更新しません。`,
    en: `From a list it is only downloaded: it is saved to no record, and does not set ${en}.`,
  };
}

export const takesMinutes = (minutes: number): Localized => ({
  ja: `1件ずつ更新するため、約${minutes}分かかります。`,
  en: `They are updated one by one, which takes about ${minutes} minute${minutes === 1 ? '' : 's'}.`,
});

export function inOneParagraph(sentences: readonly Localized[]): Localized {
  return {
    ja: sentences.map(({ ja }) => ja).join(''),
    en: sentences.map(({ en }) => en).join(' '),
  };
}
