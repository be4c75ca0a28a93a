import type { RecordState } from '../../../jobs/result.ts';
import type { Localized } from '../../../problems/cause.ts';
import { records, tallyOf } from './words.ts';

function named(fields: readonly string[]): Localized {
  return { ja: `「${fields.join('」「')}」`, en: `"${fields.join('", "')}"` };
}

export function willSet(fields: readonly string[]): Localized {
  const { ja, en } = named(fields);
  return {
    ja: `出力したレコードの${ja}を更新します。`,
    en: `It then sets ${en} in those records.`,
  };
}

export function willNotSet(fields: readonly string[]): Localized {
  const { ja, en } = named(fields);
  return {
    ja: `一覧からはダウンロードだけを行います。レコードには保存せず、${ja}も更新しません。`,
    en: `From a list it is only downloaded: it is saved to no record, and does not set ${en}.`,
  };
}

export function fieldsSet(fields: readonly string[], count: number | undefined): Localized {
  const { ja, en } = named(fields);
  if (count === undefined) return { ja: `${ja}を更新しました。`, en: `Set ${en}.` };
  const whose = records(count);
  return { ja: `${whose.ja}の${ja}を更新しました。`, en: `Set ${en} in ${whose.en}.` };
}

// The rest stand in for the words about saving, where a button downloads and only marks.

export function tally(standings: Record<RecordState, readonly string[]>): Localized {
  return tallyOf(standings, { ja: '更新済み', en: 'updated' }, { ja: '未更新', en: 'not updated' });
}

export function notSaved({ ja, en }: Localized): Localized {
  return {
    ja: `${ja}のフィールドを更新できていません。ここから再試行すると、ダウンロードは繰り返さずに、更新だけを行います。`,
    en: `The fields of ${en} are not set. Trying again from here sets them, without another download.`,
  };
}

export function notKnown({ ja, en }: Localized): Localized {
  return {
    ja: `${ja}の更新は、結果を確認できていません。`,
    en: `kintone has not confirmed the update of ${en}.`,
  };
}

export function outdated({ ja, en }: Localized): Localized {
  return {
    ja: `${ja}は更新していません。ダウンロードしたファイルは、最新の内容ではない可能性があります。`,
    en: `Nothing was set in ${en}. What was downloaded may be out of date.`,
  };
}

export function notKept({ ja, en }: Localized): Localized {
  return {
    ja: `${ja}に、更新されなかったフィールドがあります。`,
    en: `A field of ${en} was not set.`,
  };
}
