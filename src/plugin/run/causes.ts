import { type Cause, cause } from '../../problems/cause.ts';

export const audienceUnknown = (): Cause =>
  cause(
    'audience-unknown',
    {
      ja: '所属するグループや組織を確認できないため、一部のボタンを表示していません。',
      en: "Some buttons are hidden, since your groups and departments can't be checked.",
    },
    {
      ja: 'しばらく待ってから、ページを再読み込みしてください。',
      en: 'Wait a little, then reload the page.',
    },
  );

export const filterUnreadable = (): Cause =>
  cause(
    'filter-unreadable',
    {
      ja: 'この一覧の絞り込み条件を読み取れないため、表示中のレコードだけを出力できます。',
      en: "This view's filter can't be read, so only the records on screen can be used.",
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

export const previewCut = (shown: number, all: number): Cause =>
  cause(
    'preview-cut',
    {
      ja: `ページ数が多いため、プレビューと印刷は ${all} 個のファイルのうち最初の ${shown} 個だけです。`,
      en: `There are so many pages that only the first ${shown} of the ${all} files are previewed and printed.`,
    },
    {
      ja: 'ダウンロードと保存には、すべてのファイルが含まれます。',
      en: 'Downloading and saving take all of them.',
    },
  );
