import { type Cause, cause } from '../problems/cause.ts';

export function tooLongToPrint(limit: number): Cause {
  return cause(
    'too-long-to-print',
    {
      ja: `プレビューから印刷できるのは ${limit} ページまでです。`,
      en: `The preview prints no more than ${limit} pages.`,
    },
    {
      ja: 'PDF をダウンロードして、そのファイルを印刷してください。',
      en: 'Download the PDF, and print that.',
    },
  );
}
