import { BoundedCache } from '../../src/util/bounded-cache.ts';

const held = (cache: BoundedCache<string, number>, keys: string) =>
  [...keys].filter((key) => cache.get(key) !== undefined).join('');

test('what was used longest ago makes room', () => {
  const cache = new BoundedCache<string, number>(10);
  cache.set('a', 1, 4);
  cache.set('b', 2, 4);
  expect(cache.get('a')).toBe(1);
  cache.set('c', 3, 4);
  expect(held(cache, 'abc')).toBe('ac');
  cache.set('d', 4, 10);
  expect(held(cache, 'abcd')).toBe('d');
});

test('a value that is set again counts once, and one that is too heavy displaces nothing', () => {
  const cache = new BoundedCache<string, number>(10);
  cache.set('a', 1, 5);
  cache.set('b', 2, 5);
  cache.set('b', 3, 5);
  cache.set('c', 4, 11);
  expect([held(cache, 'abc'), cache.get('b')]).toEqual(['ab', 3]);
});
