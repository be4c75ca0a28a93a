import {
  type AppSeed,
  type DomainSeed,
  type MockKintone,
  startMockKintone,
} from '../support/mock-kintone.ts';

export const bytes = (text: string) => new TextEncoder().encode(text);

const options = (...labels: string[]) =>
  Object.fromEntries(labels.map((label, index) => [label, { label, index: String(index) }]));

const line = (item: string, count: string) => ({
  value: { item: { value: item }, count: { value: count } },
});

export const customers: AppSeed = {
  id: 2,
  name: '顧客',
  properties: {
    key: { type: 'SINGLE_LINE_TEXT', unique: true },
    company: { type: 'SINGLE_LINE_TEXT' },
  },
  records: [{ key: { value: 'C1' }, company: { value: '架空商事' } }],
};

export const orders: AppSeed = {
  id: 1,
  name: '注文',
  apiTokens: { 'view-only': ['view'] },
  properties: {
    title: { type: 'SINGLE_LINE_TEXT', required: true },
    note: { type: 'MULTI_LINE_TEXT' },
    price: { type: 'NUMBER' },
    day: { type: 'DATE' },
    at: { type: 'DATETIME' },
    state: { type: 'DROP_DOWN', options: options('open', 'done') },
    owner: { type: 'USER_SELECT' },
    files: { type: 'FILE' },
    customer: {
      type: 'SINGLE_LINE_TEXT',
      lookup: {
        relatedApp: { app: '2' },
        relatedKeyField: 'key',
        fieldMappings: [{ field: 'company', relatedField: 'company' }],
      },
    },
    company: { type: 'SINGLE_LINE_TEXT' },
    lines: {
      type: 'SUBTABLE',
      fields: {
        item: { type: 'SINGLE_LINE_TEXT' },
        count: { type: 'NUMBER' },
        amount: { type: 'CALC', expression: 'count * price' },
      },
    },
    tax: { type: 'CALC', expression: 'IF(state = "done", 0, ROUNDDOWN(SUM(amount) * 0.1, 0))' },
  },
  views: {
    list: { fields: ['title', 'price', 'state'] },
    calendar: { type: 'CALENDAR', date: 'day', title: 'title' },
    custom: { type: 'CUSTOM', html: '<p id="mine">Mine</p>', pager: false, device: 'ANY' },
  },
  records: [
    {
      title: { value: 'red apple' },
      price: { value: '9' },
      day: { value: '2026-04-25' },
      at: { value: '2026-04-24T15:30:00Z' },
      state: { value: 'open' },
      owner: { value: [{ code: 'admin', name: '見本 管理者' }] },
      files: { value: [{ name: '見本.txt', data: bytes('old') }] },
      lines: { value: [line('pen', '2'), line('ink', '15')] },
    },
    {
      title: { value: 'say "a\\b"' },
      price: { value: '100' },
      day: { value: '2026-03-31' },
      state: { value: 'done' },
      note: { value: '至急の注文' },
    },
    { title: { value: 'pineapple' } },
  ],
};

const running: MockKintone[] = [];
afterEach(() => Promise.all(running.splice(0).map((kintone) => kintone.close())));

export async function start(seed: Partial<DomainSeed> = {}): Promise<MockKintone> {
  const now = () => new Date('2026-04-25T03:00:00Z');
  const kintone = await startMockKintone({ apps: [orders, customers], now, ...seed });
  running.push(kintone);
  return kintone;
}

export const refusal = (request: Promise<unknown>) =>
  request.then(
    () => 'accepted',
    ({ status, code }) => `${status} ${code}`,
  );
