import { REPORTS } from '../reports.ts';
import { APP_IDS, type AppDefinition } from './app.ts';
import { files, text } from './fields.ts';

export const templates: AppDefinition = {
  id: APP_IDS.templates,
  name: '帳票テンプレート',
  description: 'ボタンが使うExcelのテンプレートを保管します。',
  rows: [[text('帳票名', { required: true })], [files('テンプレート')]],
  views: [
    { name: 'テンプレート一覧', fields: ['帳票名', 'テンプレート'], sort: 'レコード番号 asc' },
  ],
  values: REPORTS.map(({ name, title }) => ({ 帳票名: title, テンプレート: [`${name}.xlsx`] })),
};
