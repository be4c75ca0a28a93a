import { UPDATES_A_MINUTE } from '../../../kintone/saving/updates.ts';
import type { Localized } from '../../../problems/cause.ts';
import { markedFields, onList, onlyMarks } from '../../settings/list-output.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { willNotSet, willSet } from '../report/mark-words.ts';
import { recordsMakeFiles } from '../report/words.ts';

const MAKING: Readonly<Record<ReportButton['listOutput'], Localized>> = {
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
};

/** What pressing Create will do with so many records. */
export function whatHappens(button: ReportButton, count: number | undefined): Localized {
  const report = onList(button);
  const fields = markedFields(button);
  const marking = fields.length > 0 ? (report.marks ? willSet : willNotSet)(fields) : undefined;
  const sentences = [
    making(report, count),
    delivering(report),
    marking,
    pacing(report, count),
  ].filter((each) => each !== undefined);
  return {
    ja: sentences.map(({ ja }) => ja).join(''),
    en: sentences.map(({ en }) => en).join(' '),
  };
}

function making({ listOutput, condition, template, set }: ReportButton, count = 0): Localized {
  if (set) return makingSet(set.others.length + 1);
  // A condition or a choice of templates changes the numbers.
  const isCertain = count > 0 && condition.trim() === '' && template.kind === 'attachment';
  if (!isCertain || listOutput === 'per-group') return MAKING[listOutput];
  return recordsMakeFiles(count, listOutput === 'combined' ? 1 : count);
}

function makingSet(count: number): Localized {
  return {
    ja: `一覧の並び順で、最大 ${count} 種類の帳票を作成します。`,
    en: `Up to ${count} kinds of document are made, in the view's order.`,
  };
}

function delivering({ listOutput, saveTo }: ReportButton): Localized | undefined {
  if (saveTo?.lookup !== undefined) {
    return {
      ja: `ファイルは、「${saveTo.lookup}」の参照先のレコードに保存します。`,
      en: `A file is saved to the record that "${saveTo.lookup}" points at.`,
    };
  }
  if (saveTo) {
    return listOutput === 'per-record'
      ? { ja: 'それぞれのレコードに保存します。', en: 'Each is saved to its own record.' }
      : {
          ja: 'ファイルは、そこに含まれるすべてのレコードに保存します。',
          en: 'A file is saved to every record that it holds.',
        };
  }
  if (listOutput === 'combined') return undefined;
  return { ja: '複数のときは、ZIPファイルにまとめます。', en: 'Several come as a zip.' };
}

function pacing(report: ReportButton, count = 0): Localized | undefined {
  const isPaced = report.updates === 'paced' && (report.saveTo || onlyMarks(report));
  const minutes = Math.round(count / UPDATES_A_MINUTE);
  if (!isPaced || minutes < 1 || report.listOutput !== 'per-record') return undefined;
  return {
    ja: `1件ずつ更新するため、約 ${minutes} 分かかります。`,
    en: `They are updated one by one, which takes about ${minutes} minute${minutes === 1 ? '' : 's'}.`,
  };
}
