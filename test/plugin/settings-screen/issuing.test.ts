import { reportFindings } from '../../../src/plugin/settings-screen/checks/report-button.ts';
import {
  phrasingIn,
  summariseReport,
} from '../../../src/plugin/settings-screen/design-document/summaries.ts';
import { onList } from '../../../src/plugin/settings/list-output.ts';
import { completeSettings } from '../../../src/plugin/settings/parse.ts';

// The summary takes its words from the screen's modules, whose controls need a browser.
jest.mock('../../../src/plugin/settings-screen/controls/inputs.ts', () => ({}));

const form = {
  Count: { type: 'NUMBER' },
  Code: { type: 'SINGLE_LINE_TEXT' },
  Total: { type: 'CALC' },
  Files: { type: 'FILE' },
};
const app: any = { id: '1', form, views: [], statuses: [] };
const template = { kind: 'attachment', appId: '8', recordId: '1', field: 'F', fileName: 'a.xlsx' };
const mark = (field: string, expression: string) => ({
  field,
  source: { kind: 'expression', expression },
});
const COUNT = mark('Count', 'Count + 1');
const buttonWith = (more: object) =>
  completeSettings({ reportButtons: [{ id: 'b', label: 'B', template, ...more }] } as any)
    .reportButtons[0]!;

test.each([
  [{ marks: [COUNT], set: { others: [{ template, condition: 'Count > 0' }] } }, []],
  [{ marks: [mark('Total', '1')] }, ['b/marks/0/field']],
  [{ marks: [COUNT, COUNT] }, ['b/marks/1/field']],
  [{ marks: [mark('Code', '03-1234')] }, ['b/marks/0/expression']],
  [{ marks: [{ field: 'Count', source: { kind: 'fixed', value: 'many' } }] }, ['b/marks/0/fixed']],
  [{ marks: [COUNT], saveTo: { field: 'Files', mode: 'add' } }, ['warning b/marks']],
  [
    { set: { condition: 'Cont', others: [{ template, condition: '1 +' }] } },
    ['b/set/condition', 'b/set/0/condition'],
  ],
  [
    {
      set: { others: [{ template: { ...template, appId: '1', field: 'Files' } }] },
      saveTo: { field: 'Files', mode: 'add' },
    },
    ['b/saveField'],
  ],
])('the check of %j', async (more, settings) => {
  const found = await reportFindings({ app, loadForm: async () => undefined }, buttonWith(more));
  expect(found.map(({ setting, isWarning }) => (isWarning ? 'warning ' : '') + setting)).toEqual(
    settings,
  );
});

test('a list that does not save the file does not mark, unless the button only downloads', () => {
  const saving = buttonWith({ marks: [COUNT], saveTo: { field: 'Files', mode: 'add' } });
  expect([onList(saving).marks, onList(buttonWith({ marks: [COUNT] })).marks]).toEqual([
    undefined,
    [COUNT],
  ]);
});

test('the design document names the set, the marks and the way of updating', () => {
  const set = { others: [{ template, condition: 'Count > 0' }] };
  const summary = summariseReport(
    app,
    buttonWith({ format: 'pdf', set, marks: [COUNT], updates: 'bulk' }),
    phrasingIn('en'),
  );
  expect(summary.template.split('\n').slice(1)).toEqual([
    'Template 2: a.xlsx (app 8, record 1)',
    'Record condition: Count > 0',
    'One PDF for all the templates',
  ]);
  expect(summary.output.split('\n').slice(-2)).toEqual([
    'Set fields afterwards: Count ← Count + 1',
    "How a list's records are updated: 100 at a time (fires no webhooks)",
  ]);
});
