import type { Edit } from '../../../src/design/edit.ts';
import { matchField, valueFields } from '../../../src/design/propose/match-field.ts';
import { nearField } from '../../../src/design/propose/near-field.ts';
import { propose } from '../../../src/design/propose/propose.ts';
import { readForm } from '../../../src/design/read-form.ts';
import { applyEdits } from '../../../src/design/apply-edits.ts';
import { BLANK_FORMS } from './blank-forms.ts';

function inShort(edit: Edit): string {
  if (edit.kind === 'unloop') return 'unloop';
  if (edit.kind === 'clear') return `${edit.cell} clear`;
  if (edit.kind === 'show') {
    const { cell, before, field, display, after } = edit;
    return [cell, (before ? `${before}…` : '') + field, display, after && `…${after}`]
      .filter(Boolean)
      .join(' ');
  }
  const columns = edit.columns.map(({ cell, field }) => `${cell} ${field}`).join(', ');
  return `${edit.top}-${edit.bottom} by ${edit.rowsPerLine} of ${edit.source ?? 'the list'}: ${columns}`;
}

describe.each(Object.entries<any>(BLANK_FORMS))('%s', (_, { bytes, fields, list, expected }) => {
  const editsFor = async (file: Uint8Array) =>
    propose(await readForm(file), fields, { list }).map(({ edit }) => edit);

  test('gets the right proposals', async () => {
    expect((await editsFor(await bytes())).map(inShort).sort()).toEqual([...expected].sort());
  });

  test('gets none once they are accepted', async () => {
    const blank = await bytes();
    expect(await editsFor(await applyEdits(blank, await editsFor(blank), fields))).toEqual([]);
  });
});

test.each([
  ['ＴＥＬ', ['電話番号'], '電話番号'],
  ['御見積書No.', ['見積番号', '注文番号'], '見積番号'],
  ['合計(税込)', ['合計(税抜)', '税込金額'], '税込金額'],
  ['合計(税抜)', ['合計'], undefined],
  ['担当', ['担当者', '先方担当者'], '担当者'],
  ['2．決定事項', ['決定事項'], '決定事項'],
  ['①引継事項', ['引継ぎ事項'], '引継ぎ事項'],
  ['休暇の種類', ['休暇種別'], '休暇種別'],
  ['貴社注文No.', ['客先注文番号', '発注番号'], '客先注文番号'],
  ['支払予定', ['支払予定日', '支払日'], '支払予定日'],
  ['注文日', ['発注日', '受注日'], '発注日'],
  ['納品日', ['請求日', '支払期限'], undefined],
  ['日付', ['開始日', '終了日'], undefined],
])('the label %s among %j names %s', (label, labels, expected) => {
  const fields = Object.fromEntries(
    labels.map((each, at) => [`f${at}`, { type: 'NUMBER', label: each }]),
  );
  expect(matchField(label, valueFields(fields))?.field.label).toBe(expected);
});

test.each([
  ['単価', ['仕入単価'], '仕入単価'],
  ['単価', ['仕入単価', '販売単価'], undefined],
  ['出発', ['出発地'], '出発地'],
  ['作業実施日', ['作業日'], '作業日'],
  ['目的・理由', ['購入理由'], '購入理由'],
  ['担当者', ['先方担当者'], undefined],
  ['前回請求額', ['請求額'], undefined],
  ['検収者', ['検収担当者'], '検収担当者'],
  ['対応完了日', ['完了日'], '完了日'],
  ['金額', ['税込金額'], '税込金額'],
  ['完了予定日', ['完了日'], undefined],
  ['保護者氏名', ['氏名'], undefined],
  ['承認', ['承認日'], undefined],
])('the label %s among %j comes near %s', (label, labels, expected) => {
  const fields = labels.map((code) => ({ type: 'NUMBER', code }));
  expect(nearField(label, fields)?.field.code).toBe(expected);
});

test('two fields with one label get no proposal', () => {
  const twins = { a: { type: 'DATE', label: '日付' }, b: { type: 'DATE', label: '日付' } };
  expect(matchField('日付', valueFields(twins))).toBeUndefined();
});

test("a field that someone added comes before kintone's own of like meaning", () => {
  const fields = valueFields({ 作成者: { type: 'CREATOR' }, 社員名: { type: 'SINGLE_LINE_TEXT' } });
  expect(matchField('申請者氏名', fields)?.field.code).toBe('社員名');
});
