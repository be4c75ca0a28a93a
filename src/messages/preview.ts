// The preview of a report's pages.

import { type Cause, cause, type Localized } from '../problems/cause.ts';

export const TOOLBAR = {
  previous: { ja: '前のページ', en: 'Previous page' },
  page: { ja: 'ページ番号', en: 'Page number' },
  next: { ja: '次のページ', en: 'Next page' },
  zoom: { ja: '表示倍率', en: 'Zoom' },
  whole: { ja: 'ページ全体', en: 'Whole page' },
  width: { ja: '幅に合わせる', en: 'Fit width' },
} satisfies Record<string, Localized>;

/** A screen reader says this for the area that shows the page. */
export const PAGE_LABEL: Localized = { ja: 'ページのプレビュー', en: 'Preview of the page' };

export function tooLongToPrint(limit: number): Cause {
  return cause(
    'too-long-to-print',
    {
      ja: `プレビューから印刷できるのは${limit}ページまでです。`,
      en: `The preview prints no more than ${limit} pages.`,
    },
    {
      ja: 'PDFをダウンロードして、そのファイルを印刷してください。',
      en: 'Download the PDF and print that file.',
    },
  );
}
