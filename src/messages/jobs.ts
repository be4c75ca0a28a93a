// What a run of a report says, in the plugin's dialog and in the command-line tool alike.

import { type Cause, cause, type Localized, type Place, referral } from '../problems/cause.ts';
import { ASK_ABOUT_PERMISSIONS, ASK_ABOUT_SETTINGS } from './common.ts';

// The progress of a run

export const STAGES = {
  template: { ja: 'テンプレートを読み込んでいます', en: 'Reading the template' },
  records: { ja: 'レコードを取得しています', en: 'Fetching records' },
  related: { ja: '関連するレコードを取得しています', en: 'Fetching related records' },
  files: { ja: 'ファイルを作成しています', en: 'Making files' },
  pdf: { ja: 'PDFに変換しています', en: 'Converting to PDF' },
  zip: { ja: 'ZIPファイルにまとめています', en: 'Making the zip' },
  save: { ja: 'レコードに保存しています', en: 'Saving to kintone' },
} satisfies Record<string, Localized>;

/** The amount is `40%` or `3 / 200`. */
export const withAmount = ({ ja, en }: Localized, amount: string): Localized => ({
  ja: `${ja}（${amount}）`,
  en: `${en} (${amount})`,
});

// Finding the template or the font. `aboutFile` puts its sentence before the reason.

const PICK_AGAIN = referral(
  {
    ja: 'アプリ管理者に、ファイルの添付と設定の確認を依頼してください。',
    en: 'Ask the app administrator to attach the file, or to pick it again.',
  },
  {
    ja: 'ファイルを添付し直すか、別のファイルを選んでください。',
    en: 'Attach the file again, or pick another.',
  },
);

const FILE_KINDS = {
  template: { ja: 'テンプレート', en: 'template' },
  font: { ja: 'フォント', en: 'font' },
} as const;

export type FileKind = keyof typeof FILE_KINDS;

/** Adds the name of the file that could not be read to a cause. */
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
      en: `Cannot read the ${en}${name ? ` "${name}"` : ''}. ${reason.en}`,
    },
    advice,
  );
}

export const notAttached = ({
  appId,
  recordId,
  field,
}: Record<'appId' | 'recordId' | 'field', string>): Cause =>
  cause(
    'file-not-attached',
    {
      ja: `アプリ（ID: ${appId}）のレコード${recordId}の「${field}」に添付されていません。削除された可能性があります。`,
      en: `It is not in the field "${field}" of record ${recordId} of app ${appId}. It may have been deleted.`,
    },
    PICK_AGAIN,
  );

export const severalAttached = (field: string, names: readonly string[]): Cause =>
  cause(
    'file-ambiguous',
    {
      ja: `「${field}」に候補のファイルが複数あり、どれを使うか決められません（${names.join('、')}）。`,
      en: `The field "${field}" holds several files, and any of them might be the right one (${names.join(', ')}).`,
    },
    PICK_AGAIN,
  );

export const mayReplaceAnother = (found: string, others: readonly string[]): Cause =>
  cause(
    'file-ambiguous',
    {
      ja: `ファイルが見つかりません。同じフィールドの「${found}」は「${others.join('」や「')}」を差し替えたものかもしれないため、代わりには使いません。`,
      en: `It is gone. "${found}" in the same field is not used in its place, since it may be the replacement of "${others.join('" or "')}".`,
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
        ja: 'このファイルでよいか確認し、アプリ管理者にファイルの選び直しを依頼してください。',
        en: 'Make sure that it is the right one, and ask the app administrator to pick the file again.',
      },
      {
        ja: 'このファイルでよければ、「ファイル」で選び直してください。',
        en: 'If that is the right one, pick it under File.',
      },
    ),
  );

// Choosing a template for each record

export const templateFieldGone = (field: string): Cause =>
  cause(
    'field-not-found',
    {
      ja: `テンプレートを決めるフィールド「${field}」がアプリにありません。`,
      en: `The app has no field "${field}", which decides the template.`,
    },
    ASK_ABOUT_SETTINGS,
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
        ja: '値を確認するか、アプリ管理者にテンプレートの追加を依頼してください。',
        en: 'Check the value, or ask the app administrator to add a template for it.',
      },
      {
        ja: '値を確認するか、この値のテンプレートを追加してください。',
        en: 'Check the value, or add a template for it.',
      },
    ),
  );

// Choosing and grouping the records

export const noRecords = (): Cause =>
  cause('no-records', {
    ja: '出力するレコードがありません。',
    en: 'There are no records to output.',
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
      ja: `レコードの条件を判定できません。${reason.ja}`,
      en: `The record condition cannot be evaluated. ${reason.en}`,
    },
    advice,
  );

export const groupingFailed = (expression: string, { code, reason, advice }: Cause): Cause =>
  cause(
    code,
    {
      ja: `レコードを「${expression}」でグループに分けられません。${reason.ja}`,
      en: `The records cannot be grouped by "${expression}". ${reason.en}`,
    },
    advice,
  );

export const blankGroup = (expression: string, count: number): Cause =>
  cause('blank-group', {
    ja: `「${expression}」が空欄のレコードが${count}件あります。これらは1つのグループとして出力します。`,
    en: `"${expression}" is blank in ${count === 1 ? '1 record, which makes' : `${count} records, which make`} a group of ${count === 1 ? 'its' : 'their'} own.`,
  });

export const noLongerSelected = (): Cause =>
  cause('no-longer-selected', {
    ja: 'このレコードは、出力の対象（絞り込み条件など）から外れています。',
    en: 'The record is no longer among those selected.',
  });

export const failedWith = (recordId: string, { code, reason, advice }: Cause): Cause =>
  cause(
    code,
    {
      ja: `同じファイルに含まれるレコード${recordId}を出力できません。${reason.ja}`,
      en: `Record ${recordId}, which is in the same file, cannot be issued. ${reason.en}`,
    },
    advice,
  );

// Fields that are set after output

export const notMarkable = (field: string): Cause =>
  cause(
    'field-not-found',
    {
      ja: `出力後に更新するフィールド「${field}」は、アプリにないか、値を設定できない種類（計算、ルックアップ、テーブル内など）です。`,
      en: `The field to set, "${field}", is not in the app, or is of a kind that cannot be set, such as a calculation, a lookup or a field in a table.`,
    },
    ASK_ABOUT_SETTINGS,
  );

export const markLooksFixed = (field: string, expression: string): Cause =>
  cause(
    'mark-looks-fixed',
    {
      ja: `「${field}」に設定する「${expression}」は、式として計算されてしまいます。`,
      en: `${expression}, the value for "${field}", would be calculated.`,
    },
    {
      ja: `そのまま設定するには「"${expression}"」のように引用符で囲み、計算するには演算子の前後に空白を入れてください。`,
      en: `To set it as typed, write "${expression}" in quotes. For a calculation, put spaces around the operator.`,
    },
  );

export const markFailed = (field: string, { code, reason, advice }: Cause): Cause =>
  cause(
    code,
    {
      ja: `出力後に「${field}」に設定する値を決められません。${reason.ja}`,
      en: `The value to set in "${field}" cannot be worked out. ${reason.en}`,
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
    en: "A record that no longer matches this view's filter gets no file, since it may have been issued already. Reload the list.",
  });

export const tooManyToMark = (most: number): Cause =>
  cause(
    'too-many-to-mark',
    {
      ja: `フィールドを更新する帳票では、1つのファイルにまとめられるレコードは${most}件までです。`,
      en: `A report that sets fields can have at most ${most} records in one file.`,
    },
    {
      ja: 'レコードを何回かに分けて出力してください。',
      en: 'Split the records over several runs.',
    },
  );

// The finished files

const CELLS_NAMED = 3;

/** One note for all the formulas that have no stored result. */
export function previewsWillLack(formulas: readonly Place[]): Cause {
  const all = [...new Set(formulas.map(({ sheet, cell }) => `${sheet}!${cell}`))];
  const [named, rest] = [all.slice(0, CELLS_NAMED), all.length - CELLS_NAMED];
  const ja = named.join('、') + (rest > 0 ? `ほか${rest}か所` : '');
  const en = named.join(', ') + (rest > 0 ? ` and ${rest} more` : '');
  return cause('formula-not-computed', {
    ja: `一部の数式（${ja}）は、Excelで編集を有効にしたときに計算されます。保護ビューやプレビューでは空欄になります。`,
    en: `Some formulas (${en}) are computed only once editing is enabled in Excel. Protected View and previews will lack their results.`,
  });
}

export const zipTooLarge = (): Cause =>
  cause(
    'zip-too-large',
    {
      ja: '1つのZIPファイルにまとめられるのは、65,535ファイル、2GBまでです。',
      en: 'One zip holds at most 65,535 files and 2 GB.',
    },
    {
      ja: 'レコードを何回かに分けて出力してください。',
      en: 'Split the records over several runs.',
    },
  );

// Saving to records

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

export const regrouped = (): Cause =>
  cause('file-outdated', {
    ja: 'ファイルを作成したあとで、そのファイルに含めるレコードが増減しています。',
    en: 'Since the file was made, a record has joined or left those that belong in it.',
  });

// Any step

export const cancelled = (): Cause =>
  cause('cancelled', { ja: 'キャンセルされました。', en: 'Cancelled.' });

export const unexpected = (error: unknown): Cause =>
  cause('unexpected', {
    ja: `予期しないエラーが発生しました（${String(error)}）。`,
    en: `Something unexpected went wrong (${String(error)}).`,
  });
