import { APP_IDS, type AppDefinition } from './app.ts';
import { date, dropDown, number, text } from './fields.ts';

/** The weekdays of April 2026, but for the holiday on the 29th. */
const WORKDAYS = [1, 2, 3, 6, 7, 8, 9, 10, 13, 14, 15, 16, 17, 20, 21, 22, 23, 24, 27, 28, 30];

interface Employee {
  readonly name: string;
  readonly hours: number;
  readonly days: readonly number[];
  readonly leave?: readonly number[];
  readonly absent?: readonly number[];
  /** Hours, by day. */
  readonly overtime?: Readonly<Record<number, number>>;
}

const EMPLOYEES: readonly Employee[] = [
  {
    name: '見本 太郎',
    hours: 8,
    days: WORKDAYS,
    leave: [17],
    overtime: { 2: 1.5, 9: 2, 24: 1, 30: 2.5 },
  },
  { name: '架空 花子', hours: 8, days: WORKDAYS, leave: [27, 28], overtime: { 6: 0.5, 23: 2 } },
  {
    name: '例示 次郎',
    hours: 8,
    days: [...WORKDAYS, 18],
    absent: [8],
    overtime: { 14: 3, 15: 1.5 },
  },
  { name: '仮名 さくら', hours: 5.5, days: [1, 3, 6, 8, 10, 13, 15, 17, 20, 22, 24, 27] },
  { name: '試用 三郎', hours: 7.5, days: WORKDAYS.slice(8), overtime: { 28: 1 } },
];

export const attendance: AppDefinition = {
  id: APP_IDS.attendance,
  name: '勤怠',
  description: '1人の1日の勤務を1件ずつ記録します。',
  rows: [
    [date('日付', { required: true }), text('社員番号'), text('氏名')],
    [dropDown('区分', ['出勤', '有休', '欠勤']), number('実働'), number('残業')],
  ],
  views: [{ name: '勤怠一覧', fields: ['日付', '氏名', '区分', '実働', '残業'], sort: '日付 asc' }],
  values: EMPLOYEES.flatMap(({ name, hours, days, leave, absent, overtime }, index) =>
    days.map((day) => {
      const 区分 = leave?.includes(day) ? '有休' : absent?.includes(day) ? '欠勤' : '出勤';
      const 残業 = overtime?.[day];
      return {
        日付: `2026-04-${String(day).padStart(2, '0')}`,
        社員番号: `E00${index + 1}`,
        氏名: name,
        区分,
        実働: 区分 === '出勤' ? hours + (残業 ?? 0) : undefined,
        残業,
      };
    }),
  ),
};
