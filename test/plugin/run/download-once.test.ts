import { downloadOnce } from '../../../src/plugin/run/download-once.ts';

let keys = 0;
const fileOf = (size = 3) => ({ fileKey: `key${keys++}`, name: 'a.xlsx', size: `${size}` }) as any;

/** A connection that answers each request with the next of these. */
function answering(...replies: (() => Promise<ArrayBuffer>)[]) {
  const controller = new AbortController();
  const request = jest.fn(() => replies.shift()!());
  return {
    request,
    signal: controller.signal,
    cancel: () => controller.abort(new Error('Cancel')),
  } as any;
}
const bytes =
  (size = 3) =>
  async () =>
    new ArrayBuffer(size);

test('a file is downloaded once, and a file with another key anew', async () => {
  const [connection, file] = [answering(bytes(), bytes()), fileOf()];
  const first = await downloadOnce(connection, '1', file);
  expect(await downloadOnce(connection, '1', file)).toBe(first);
  expect(await downloadOnce(connection, '1', fileOf())).not.toBe(first);
});

test("one who waits for another's download that fails tries for itself", async () => {
  const file = fileOf();
  const failing = downloadOnce(
    answering(() => Promise.reject(new Error('Lost'))),
    '1',
    file,
  );
  const waiting = downloadOnce(answering(bytes()), '1', file);
  await expect(failing).rejects.toThrow('Lost');
  expect(await waiting).toHaveLength(3);
});

test('a download that hangs can be cancelled, and is not waited for again', async () => {
  const file = fileOf();
  void downloadOnce(
    answering(() => new Promise(() => undefined)),
    '1',
    file,
  );
  const impatient = answering();
  const waiting = downloadOnce(impatient, '1', file);
  impatient.cancel();
  await expect(waiting).rejects.toThrow('Cancel');
  expect(await downloadOnce(answering(bytes()), '1', file)).toHaveLength(3);
});

test('the file that was used longest ago makes room', async () => {
  const size = 12_000_000;
  const [a, b, c] = [fileOf(size), fileOf(size), fileOf(size)];
  const connection = answering(...Array(4).fill(bytes(size)));
  for (const file of [a, b, a, c, a]) await downloadOnce(connection, '1', file);
  expect(connection.request).toHaveBeenCalledTimes(3);
  await downloadOnce(connection, '1', b);
  expect(connection.request).toHaveBeenCalledTimes(4);
});
