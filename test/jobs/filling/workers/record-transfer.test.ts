import {
  RecordReceiver,
  RecordSender,
} from '../../../../src/jobs/filling/workers/record-transfer.ts';

const text = (value: string) => ({ type: 'SINGLE_LINE_TEXT', value });
const form = { name: { type: 'SINGLE_LINE_TEXT' }, lines: { type: 'SUBTABLE', fields: {} } };
const customer = { name: text('見本商事') };
const lookup = { ...text('C1'), record: customer, fields: form };
const records = Array.from({ length: 3000 }, (_, index) => ({
  note: text(`${index}`.repeat(50)),
  lookup,
  related: { type: 'REFERENCE_TABLE', value: [customer], fields: form },
  lines: { type: 'SUBTABLE', value: [{ id: '7', value: { lookup } }] },
}));

function transfer(lost?: number) {
  const [sender, receiver] = [new RecordSender(), new RecordReceiver()];
  const numbers = records.map(sender.numberOf);
  const messages = [...sender.takeMessages()];
  for (const [index, message] of messages.entries()) if (index !== lost) receiver.add(message);
  return { messages, received: numbers.map(receiver.recordOf) as any[] };
}

test('records arrive as they were, in small messages, and what they shared is still shared', () => {
  const { messages, received } = transfer();
  expect(received).toEqual(records);
  expect(Math.max(...messages.map(({ json }) => json.length))).toBeLessThan(200_000);
  const [first, last] = [received[0], received.at(-1)];
  expect(last.related.value[0]).toBe(first.lookup.record);
  expect(last.lines.value[0].value.lookup.fields).toBe(first.related.fields);
});

test('a lost message is an error, and never shifts the other records', () => {
  expect(() => transfer(3)).toThrow('did not reach');
});
