import { connect, type ConnectOptions } from '../../src/kintone/connection/connection.ts';
import type { Cause } from '../../src/problems/cause.ts';
import { Refusal } from '../../src/problems/errors.ts';
import { type DomainSeed, type MockKintone, startMockKintone } from '../support/mock-kintone.ts';

export const TEXT = { type: 'SINGLE_LINE_TEXT' };
export const NUMBER = { type: 'NUMBER' };
export const FILE = { type: 'FILE' };

const running: MockKintone[] = [];
afterEach(() => Promise.all(running.splice(0).map((each) => each.close())));

/** A mock kintone that is closed after the test, and a connection to it that hardly waits. */
export async function start(seed: DomainSeed, options: ConnectOptions = {}) {
  const kintone = await startMockKintone(seed);
  running.push(kintone);
  const open = (more: ConnectOptions = {}) =>
    connect({
      baseUrl: kintone.url,
      auth: kintone.auth(),
      proxy: false,
      retryDelayMs: 1,
      graceMs: 60_000,
      ...options,
      ...more,
    });
  return { kintone, connection: open(), open };
}

/** `{code: value}` in the shape of a record. */
export const fields = (values: Record<string, unknown>): any =>
  Object.fromEntries(Object.entries(values).map(([code, value]) => [code, { value }]));

export const times = <T>(count: number, make: (number: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index + 1));

export const bytesOf = (text: string) => new TextEncoder().encode(text);

export async function causeOf(work: Promise<unknown>): Promise<Cause> {
  const error = await work.then(
    () => new Error('It was not refused'),
    (thrown) => thrown,
  );
  if (error instanceof Refusal) return error.cause;
  throw error;
}

export async function until(holds: () => boolean): Promise<void> {
  while (!holds()) await new Promise((resolve) => setTimeout(resolve, 5));
}
