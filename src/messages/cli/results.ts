// What the tool says when it has finished.

import { type Cause, cause, type Localized } from '../../problems/cause.ts';

/** This starts a line that leaves the exit status as it is. */
export const NOTE: Localized = { ja: '参考', en: 'Note' };

// sashikomi check

export function problemsFound(name: string, count: number): Localized {
  if (count === 0)
    return { ja: `${name}: 問題は見つかりませんでした。`, en: `${name}: no problems found.` };
  return {
    ja: `${name}: ${count}件の問題があります。`,
    en: `${name}: ${count} problem${count === 1 ? '' : 's'} found.`,
  };
}

// sashikomi render

/** This starts the line that says why these records failed. */
export const recordsNamed = (ids: readonly string[]): Localized => ({
  ja: `レコード${ids.join()}`,
  en: `Record ${ids.join()}`,
});

export const mayHaveEarlierFile = (recordIds: readonly string[]): Cause =>
  cause(
    'may-have-earlier-file',
    {
      ja: `結果が不明だった保存の後にレコード、テンプレート、形式のいずれかが変わったため、レコード${recordIds.join()}には新しいファイルを追加しました。`,
      en: `A new file was added to record ${recordIds.join()}, since the records, the template or the format changed after the save that was not confirmed.`,
    },
    {
      ja: 'レコードを開き、古いファイルも添付されていれば削除してください。',
      en: 'Open the record, and remove the earlier file if it is there too.',
    },
  );

export const recordsDone = (done: number, total: number, notKnown: number): Localized => ({
  ja: `${total}件中${done}件が完了しました。${notKnown > 0 ? `${notKnown}件は結果が不明です。` : ''}`,
  en: `${done} of ${total} records done${notKnown > 0 ? `, ${notKnown} not known` : ''}.`,
});

export const retryWith = (flags: string): Localized => ({
  ja: `残りをやり直すには: ${flags}`,
  en: `To retry the rest: ${flags}`,
});

/** `output` is a new `-o`, where the same one would write over the files that are done. */
export const retrySameQuery = (output?: string): Localized => ({
  ja: `残りをやり直すには、--queryが更新済みのレコードを除外することを確認し、${output ? `出力先を「${output}」に変えて` : '同じ指定で'}もう一度実行してください。`,
  en: `To retry the rest, make sure that --query leaves out the records that were updated, and run the tool again with the same flags${output ? `, but with ${output}` : ''}.`,
});
