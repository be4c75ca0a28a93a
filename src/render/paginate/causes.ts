import type { IndexRange } from '../../measure/pages/breaks.ts';
import { type Cause, cause } from '../../problems/cause.ts';

/** The rows are those of the first page that overflows, in the output. */
export function pageOverflows(sheet: string, { first, last }: IndexRange, pages: number): Cause {
  const more = pages - 1;
  return cause(
    'page-overflows',
    {
      ja:
        `シート「${sheet}」の ${first}～${last} 行目が 1 ページに収まらず、次のページにはみ出します。` +
        (more > 0 ? `はみ出すページは、ほかに ${more} ページあります。` : ''),
      en:
        `Rows ${first} to ${last} of the sheet "${sheet}" do not fit on one page, and run on to the next.` +
        (more > 0 ? ` So do those of ${more} more ${more > 1 ? 'pages' : 'page'}.` : ''),
    },
    {
      ja: '長い文字を短くするか、テンプレートで 1 ページの件数を減らしてください。件数を (chunk auto) にすると、収まる件数ずつページを分けます。',
      en: 'Shorten the long texts, or have the template put fewer items on a page. With (chunk auto), each page takes as many as fit.',
    },
  );
}
