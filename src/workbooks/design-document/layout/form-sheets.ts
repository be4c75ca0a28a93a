import type ExcelJS from 'exceljs';
import { cell } from '../../drawing/sheet.ts';
import { LABEL } from '../../drawing/style.ts';
import type { Wording } from '../../wording.ts';
import {
  column,
  drawPageHeadings,
  drawNote,
  drawRow,
  FIGURE,
  MIDDLE,
  newAppPage,
  NUMBER_COLUMN,
  onFirstRow,
  ROW_HEIGHT,
  TEXT,
} from './page.ts';

/** Excel caps a row's height, so longer details get a row as wide as the page. */
const IS_LONG = 'LEN(details) > 300';

export function drawFields(book: ExcelJS.Workbook, t: Wording): void {
  const sheet = newAppPage(book, t, {
    name: t('項目', 'Fields'),
    title: t('フィールド定義', 'Fields'),
    widths: [4, 15, 15, 15, 10, 7, 7, 13, 17, 37],
  });
  const tick = (property: string): string => `\${IF(${property}, "${t('○', 'Yes')}", "")}`;
  const columns = [
    NUMBER_COLUMN,
    column(t('フィールド名', 'Label'), '$(label)'),
    column(t('フィールドコード', 'Code'), '$(code)'),
    column(t('種類', 'Type'), '$(typeName)'),
    column(t('テーブル', 'Table'), '$(table)'),
    column(t('必須', 'Required'), tick('required'), 1, MIDDLE),
    column(t('重複禁止', 'Unique'), tick('unique'), 1, MIDDLE),
    column(t('初期値', 'Default'), '$(defaultText)'),
    column(t('制限・表示', 'Limits and display'), '$(limits)'),
    column(
      t('選択肢・計算式・他アプリとの連携', 'Choices, formula, links'),
      `\${IF(${IS_LONG}, "${t('下の行に記載', 'See the next row')}", details)}`,
    ),
  ];
  drawPageHeadings(sheet, columns);
  sheet.block('$FOREACH(fields)', () => {
    drawRow(sheet, columns);
    sheet.block(`$WHEN(${IS_LONG})`, () =>
      sheet.row(ROW_HEIGHT, cell('', TEXT), cell('$(details)', TEXT, columns.length - 1)),
    );
  });
  drawNote(sheet, 'fields');
}

export function drawViews(book: ExcelJS.Workbook, t: Wording): void {
  const sheet = newAppPage(book, t, {
    name: t('一覧', 'Views'),
    title: t('一覧の定義', 'Views'),
    widths: [4, 18, 14, 40, 33, 16],
  });
  const columns = [
    NUMBER_COLUMN,
    column(t('一覧名', 'Name'), '$(name)'),
    column(t('表示形式', 'Type'), '$(typeName)'),
    column(t('表示する内容', 'Shows'), '$(shows)'),
    column(t('絞り込み', 'Filter'), '$(filterCond)'),
    column(t('ソート', 'Sort'), '$(sort)'),
  ];
  drawPageHeadings(sheet, columns);
  sheet.block('$FOREACH(views)', () => drawRow(sheet, columns));
  drawNote(sheet, 'views');
}

export function drawLayout(book: ExcelJS.Workbook, t: Wording): void {
  const sheet = newAppPage(book, t, {
    name: t('配置', 'Layout'),
    title: t('フォームのレイアウト', 'Form layout'),
    widths: [5, 18, 13, 35, 20, 18, 8, 8],
  });
  const side = { ...LABEL, size: 9, bold: false };
  const columns = [
    column(t('行', 'Row'), '$IF($no)1$(..)($no)', 1, { ...side, align: 'center' }),
    column(t('グループ・テーブル', 'Group or table'), onFirstRow('group & table'), 1, side),
    column(t('左からの順番', 'From the left'), '$($no)', 1, MIDDLE),
    column(t('フィールド名・ラベル', 'Label'), '$(label)'),
    column(t('コード・要素ID', 'Code or element ID'), '$(code)'),
    column(t('種類', 'Type'), '$(typeName)'),
    column(t('幅', 'Width'), '$NUM(width)', 1, FIGURE),
    column(t('高さ', 'Height'), '$NUM(height)', 1, FIGURE),
  ];
  drawPageHeadings(sheet, columns);
  sheet.block('$FOREACH(layout)', () =>
    sheet.block('$FOREACH(items)', () => drawRow(sheet, columns)),
  );
  drawNote(sheet, 'layout');
}
