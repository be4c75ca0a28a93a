import { type Cause, cause } from '../../../problems/cause.ts';

export function bundleDamaged(part?: string): Cause {
  return cause(
    'bundle-damaged',
    part === undefined
      ? {
          ja: 'ZIPファイルが壊れているか、途中で切れています。',
          en: 'The zip file is damaged or cut short.',
        }
      : {
          ja: `ZIPファイルの中の「${part}」がないか、読み取れません。`,
          en: `"${part}" in the zip file is missing, or can't be read.`,
        },
    { ja: '元のアプリで、もう一度書き出してください。', en: 'Export it again from its app.' },
  );
}

export function bundleTooLarge(limit: number): Cause {
  const most = limit / 1_000_000;
  return cause('bundle-too-large', {
    ja: `ファイルの内容が ${most} MB を超えているため、読み込めません。`,
    en: `The file holds more than ${most} MB, which is too much to import.`,
  });
}
