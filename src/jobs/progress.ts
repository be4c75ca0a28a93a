import type { Localized } from '../problems/cause.ts';

export interface Progress {
  readonly stage: 'template' | 'records' | 'related' | 'files' | 'pdf' | 'zip' | 'save';
  /** Has a fraction while a file is being made. */
  readonly done: number;
  /** 0 while it is not known. */
  readonly total: number;
}

/** How a screen or the command follows a step, and stops it. */
export interface RunControl {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

const STAGES: Readonly<Record<Progress['stage'], Localized>> = {
  template: { ja: 'テンプレートを読み込んでいます', en: 'Reading the template' },
  records: { ja: 'レコードを取得しています', en: 'Fetching records' },
  related: { ja: '関連するレコードを取得しています', en: 'Fetching related records' },
  files: { ja: 'ファイルを作成しています', en: 'Making files' },
  pdf: { ja: 'PDFに変換しています', en: 'Converting to PDF' },
  zip: { ja: 'ZIPファイルにまとめています', en: 'Making the zip' },
  save: { ja: 'レコードに保存しています', en: 'Saving to kintone' },
};

export function describeProgress({ stage, done, total }: Progress): Localized {
  const { ja, en } = STAGES[stage];
  if (total === 0) return { ja, en };
  const amount = total === 1 ? `${Math.floor(done * 100)}%` : `${Math.floor(done)} / ${total}`;
  return { ja: `${ja}（${amount}）`, en: `${en} (${amount})` };
}
