import type { StoredFile } from '../jobs/job.ts';
import { type Cause, cause, type Place } from '../problems/cause.ts';
import { referral } from '../problems/referral.ts';
import { ASK_ABOUT_PERMISSIONS, ASK_ABOUT_SETTINGS } from './common.ts';

const PICK_AGAIN = referral(
  {
    ja: 'アプリの管理者に、ファイルの添付と設定の確認を依頼してください。',
    en: "Ask the app's administrator to attach the file, or to pick it again.",
  },
  {
    ja: 'ファイルを添付し直すか、別のファイルを選んでください。',
    en: 'Attach the file again, or pick another.',
  },
);

export const FILE_KINDS = {
  template: { ja: 'テンプレート', en: 'template' },
  font: { ja: 'フォント', en: 'font' },
} as const;

export type FileKind = keyof typeof FILE_KINDS;

/** The same cause, saying which file it keeps from the user. */
export function aboutFile(
  kind: FileKind,
  name: string | undefined,
  { code, reason, advice }: Cause,
): Cause {
  const { ja, en } = FILE_KINDS[kind];
  return cause(
    code,
    {
      ja: `${ja}${name ? `「${name}」` : ''}を読み込めません。${reason.ja}`,
      en: `Can't read the ${en}${name ? ` "${name}"` : ''}. ${reason.en}`,
    },
    advice,
  );
}

export const notAttached = ({ appId, recordId, field }: StoredFile): Cause =>
  cause(
    'file-not-attached',
    {
      ja: `アプリ（ID: ${appId}）のレコード${recordId}の「${field}」に添付されていません。削除された可能性があります。`,
      en: `It is not in the field "${field}" of record ${recordId} of app ${appId}. It may have been deleted.`,
    },
    PICK_AGAIN,
  );

export const severalAttached = ({ field }: StoredFile, names: readonly string[]): Cause =>
  cause(
    'file-ambiguous',
    {
      ja: `「${field}」に候補のファイルが複数あり、どれを使うか決められません（${names.join('、')}）。`,
      en: `The field "${field}" holds several files that it might be (${names.join(', ')}).`,
    },
    PICK_AGAIN,
  );

export const mayReplaceAnother = (found: string, others: readonly string[]): Cause =>
  cause(
    'file-ambiguous',
    {
      ja: `同じフィールドの「${found}」は「${others.join('」や「')}」を差し替えたものかもしれないため、代わりには使いません。`,
      en: `It is gone, and "${found}" in the same field may be the replacement of "${others.join('" or "')}" instead.`,
    },
    PICK_AGAIN,
  );

export const replacementUsed = (kind: FileKind, wanted: string, found: string): Cause =>
  cause(
    `${kind}-renamed`,
    {
      ja: `${FILE_KINDS[kind].ja}「${wanted}」が見つからないため、同じフィールドの「${found}」を使います。`,
      en: `The ${FILE_KINDS[kind].en} "${wanted}" is gone, so "${found}" in the same field is used.`,
    },
    referral(
      {
        ja: 'このファイルでよいか確認し、アプリの管理者にファイルの選び直しを依頼してください。',
        en: "Make sure that it is the right one, and ask the app's administrator to pick the file again.",
      },
      {
        ja: 'このファイルでよければ、「ファイル」で選び直してください。',
        en: 'If that is the right one, pick it under File.',
      },
    ),
  );

export const noOwnTemplate = (field: string, recordId: string): Cause =>
  cause(
    'no-template',
    {
      ja: `レコード${recordId}の「${field}」にテンプレートが添付されていないか、閲覧する権限がありません。`,
      en: `Record ${recordId} has no template in its field "${field}", or you may not view it.`,
    },
    {
      ja: 'Excelファイル（.xlsx）を添付してから、もう一度お試しください。',
      en: 'Attach an Excel file (.xlsx), then try again.',
    },
  );

export const noTemplateForValue = (field: string, value: string, recordId: string): Cause =>
  cause(
    'no-template',
    {
      ja: `レコード${recordId}の「${field}」の値（${value || '空欄'}）に対応するテンプレートがありません。`,
      en: `There is no template for the value (${value || 'blank'}) of "${field}" in record ${recordId}.`,
    },
    referral(
      {
        ja: '値を確認するか、アプリの管理者にテンプレートの追加を依頼してください。',
        en: "Check the value, or ask the app's administrator to add a template for it.",
      },
      {
        ja: '値を確認するか、この値のテンプレートを追加してください。',
        en: 'Check the value, or add a template for it.',
      },
    ),
  );

export const chooserHidden = (field: string, recordId: string): Cause =>
  cause(
    'no-template',
    {
      ja: `レコード${recordId}の「${field}」を閲覧できないため、テンプレートを決められません。`,
      en: `You may not view "${field}" in record ${recordId}, which decides the template.`,
    },
    ASK_ABOUT_PERMISSIONS,
  );

export const templateFieldGone = (field: string): Cause =>
  cause(
    'field-not-found',
    {
      ja: `テンプレートを決めるフィールド「${field}」がアプリにありません。`,
      en: `The app has no field "${field}", which decides the template.`,
    },
    ASK_ABOUT_SETTINGS,
  );

export const noRecords = (): Cause =>
  cause('no-records', {
    ja: '出力するレコードがありません。',
    en: 'There are no records to make a file of.',
  });

export const noneMeetsCondition = (): Cause =>
  cause('no-records', {
    ja: '選択したレコードの中に、この帳票の条件を満たすものがありません。',
    en: "None of the chosen records meets this report's condition.",
  });

export const conditionFailed = ({ code, reason, advice }: Cause): Cause =>
  cause(
    code,
    {
      ja: `対象レコードの条件を判定できません。${reason.ja}`,
      en: `Can't work out the condition on records. ${reason.en}`,
    },
    advice,
  );

export const groupingFailed = (expression: string, { code, reason, advice }: Cause): Cause =>
  cause(
    code,
    {
      ja: `レコードを「${expression}」でグループに分けられません。${reason.ja}`,
      en: `Can't group the records by "${expression}". ${reason.en}`,
    },
    advice,
  );

export const blankGroup = (expression: string, count: number): Cause =>
  cause('blank-group', {
    ja: `「${expression}」が空欄のレコードが ${count} 件あります。これらは1つのグループとして出力します。`,
    en: `"${expression}" is blank in ${count === 1 ? '1 record, which makes' : `${count} records, which make`} a group of ${count === 1 ? 'its' : 'their'} own.`,
  });

export const regrouped = (): Cause =>
  cause('file-outdated', {
    ja: 'ファイルを作成したあとで、そのファイルに含めるレコードが増えたか、減っています。',
    en: 'Since the file was made, a record has joined or left those that belong in it.',
  });

export const noLongerSelected = (): Cause =>
  cause('no-longer-selected', {
    ja: 'このレコードは、出力の対象（絞り込み条件など）から外れています。',
    en: 'The record is no longer among those selected.',
  });

export const lookupGone = (field: string): Cause =>
  cause(
    'field-not-found',
    {
      ja: `保存先を決めるルックアップ「${field}」がアプリにないか、参照先のアプリを閲覧できません。`,
      en: `The app has no lookup "${field}" to decide where files are saved, or you may not view the app that it points at.`,
    },
    ASK_ABOUT_SETTINGS,
  );

export const pointsNowhere = (lookup: string): Cause =>
  cause(
    'no-record-to-save-to',
    {
      ja: `ルックアップ「${lookup}」の参照先が見つからないレコードがあるため、保存先を決められません。`,
      en: `The lookup "${lookup}" points at no record, so there is nowhere to save the file.`,
    },
    {
      ja: 'ルックアップに値があることと、参照先のレコードを閲覧できることを確認してください。',
      en: 'Check that the lookup is filled in, and that you may view the record that it names.',
    },
  );

export const pointsApart = (lookup: string): Cause =>
  cause(
    'no-record-to-save-to',
    {
      ja: `1つのファイルにまとめるレコードの間で、ルックアップ「${lookup}」の参照先が異なるため、保存先を決められません。`,
      en: `The records of one file point at different records by the lookup "${lookup}", so there is no one record to save it to.`,
    },
    {
      ja: '参照先が同じレコードだけを選んでください。',
      en: 'Choose only records that point at the same one.',
    },
  );

const CELLS_NAMED = 3;

/** One note for all the formulas that have no stored result. */
export function previewsWillLack(formulas: readonly Place[]): Cause {
  const all = [...new Set(formulas.map(({ sheet, cell }) => `${sheet}!${cell}`))];
  const [named, rest] = [all.slice(0, CELLS_NAMED), all.length - CELLS_NAMED];
  const ja = named.join('、') + (rest > 0 ? ` ほか ${rest} か所` : '');
  const en = named.join(', ') + (rest > 0 ? ` and ${rest} more` : '');
  return cause('formula-not-computed', {
    ja: `一部の数式（${ja}）は、Excelで編集を有効にしたときに計算されます。保護ビューやプレビューでは空欄になります。`,
    en: `Some formulas (${en}) are computed only once editing is enabled in Excel. Protected View and previews will lack their results.`,
  });
}

export const noOneRecord = (name: string): Cause =>
  cause(
    'no-one-record',
    {
      ja: `「${name}」は1件のレコードから作成したものではないため、保存先のレコードを決められません。`,
      en: `"${name}" was not made from one record, so there is no record to save it to.`,
    },
    { ja: 'レコードごとにファイルを作成してください。', en: 'Make a file per record.' },
  );

export const wouldReplaceTemplate = (name: string): Cause =>
  cause(
    'would-replace-template',
    {
      ja: `保存先のフィールドにあるテンプレートと同じ名前のため、「${name}」は保存しません。`,
      en: `"${name}" is not saved, since its template has that name in the same field.`,
    },
    {
      ja: 'ファイル名か保存先のフィールドを変更してください。',
      en: 'Change the file name, or the field to save to.',
    },
  );

export const cancelled = (): Cause =>
  cause('cancelled', { ja: 'キャンセルされました。', en: 'Cancelled.' });

export const unexpected = (error: unknown): Cause =>
  cause('unexpected', {
    ja: `予期しないエラーが発生しました（${String(error)}）。`,
    en: `Something unexpected went wrong (${String(error)}).`,
  });

export const zipTooLarge = (): Cause =>
  cause(
    'zip-too-large',
    {
      ja: '1つのZIPファイルにまとめられるのは、65,535ファイル、2GBまでです。',
      en: 'One zip holds at most 65,535 files and 2 GB.',
    },
    { ja: 'レコードを何回かに分けて出力してください。', en: 'Make them in several runs.' },
  );

export const failedWith = (recordId: string, { code, reason, advice }: Cause): Cause =>
  cause(
    code,
    {
      ja: `同じファイルに含まれるレコード${recordId}を出力できません。${reason.ja}`,
      en: `Record ${recordId}, which is in the same file, can't be issued. ${reason.en}`,
    },
    advice,
  );

export const notMarkable = (field: string): Cause =>
  cause(
    'field-not-found',
    {
      ja: `出力後に更新するフィールド「${field}」は、アプリにないか、値を設定できない種類（計算、ルックアップ、テーブル内など）です。`,
      en: `The field to set, "${field}", is not in the app, or is of a kind that can't be set, such as a calculation, a lookup or a table's column.`,
    },
    ASK_ABOUT_SETTINGS,
  );

export const markLooksFixed = (field: string, expression: string): Cause =>
  cause(
    'mark-looks-fixed',
    {
      ja: `「${field}」に入れる ${expression} は、式として計算されてしまいます。`,
      en: `${expression}, the value for "${field}", would be calculated.`,
    },
    {
      ja: `そのまま入れるには "${expression}" のように引用符で囲み、計算するには演算子の前後に空白を入れてください。`,
      en: `To set it as typed, write "${expression}" in quotes. For a calculation, put spaces round the operator.`,
    },
  );

export const markFailed = (field: string, { code, reason, advice }: Cause): Cause =>
  cause(
    code,
    {
      ja: `出力後に「${field}」に入れる値を決められません。${reason.ja}`,
      en: `Can't work out the value to set in "${field}". ${reason.en}`,
    },
    advice,
  );

export const mayNotEdit = (field: string): Cause =>
  cause(
    'field-not-editable',
    {
      ja: `この帳票はフィールド「${field}」を更新しますが、編集する権限がありません。`,
      en: `This report updates the field "${field}", which you may not edit.`,
    },
    ASK_ABOUT_PERMISSIONS,
  );

export const leftTheList = (): Cause =>
  cause('left-the-list', {
    ja: 'この一覧の絞り込み条件から外れたレコードは、発行済みの可能性があるため、出力しません。一覧を再読み込みしてください。',
    en: "A record that no longer matches this list's filter gets no file, since it may have been issued already. Reload the list.",
  });

export const tooManyToMark = (most: number): Cause =>
  cause(
    'too-many-to-mark',
    {
      ja: `フィールドを更新する帳票では、1つのファイルにまとめられるレコードは ${most} 件までです。`,
      en: `A report that sets fields can have at most ${most} records in one file.`,
    },
    { ja: 'レコードを何回かに分けて出力してください。', en: 'Make them in several runs.' },
  );
