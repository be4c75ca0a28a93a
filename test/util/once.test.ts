import { once, oncePer, remember, rememberUnlessFailed } from '../../src/util/once.ts';

test('once makes its value at the first call only', () => {
  const make = jest.fn(() => ({}));
  const get = once(make);
  expect(make).not.toHaveBeenCalled();
  expect(get()).toBe(get());
  expect(make).toHaveBeenCalledTimes(1);
});

test.each([null, 0, '', false])('remember keeps %p like any other value', (value) => {
  const [cache, make] = [new Map(), jest.fn(() => value)];
  expect([remember(cache, 'key', make), remember(cache, 'key', make)]).toEqual([value, value]);
  expect(make).toHaveBeenCalledTimes(1);
});

test('oncePer gives every caller of a key the same failure', async () => {
  const work = jest.fn((name: string) => Promise.reject(new Error(name)));
  const load = oncePer((name: string) => name.toLowerCase(), work);
  await expect(load('a')).rejects.toThrow('a');
  await expect(load('A')).rejects.toThrow('a');
  await expect(load('b')).rejects.toThrow('b');
  expect(work).toHaveBeenCalledTimes(2);
});

test('rememberUnlessFailed tries again after a failure, but not after a success', async () => {
  const cache = new Map();
  const start = jest.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue('form');
  await expect(rememberUnlessFailed(cache, 1, start)).rejects.toThrow('offline');
  expect(await rememberUnlessFailed(cache, 1, start)).toBe('form');
  expect(await rememberUnlessFailed(cache, 1, start)).toBe('form');
  expect(start).toHaveBeenCalledTimes(2);
});
