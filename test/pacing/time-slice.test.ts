import { yieldWhenDue } from '../../src/pacing/time-slice.ts';

afterEach(() => jest.restoreAllMocks());

test('all work shares one slice, yields once it is spent, and then sees a cancel', async () => {
  const clock = jest.spyOn(performance, 'now').mockReturnValue(1e9);
  const stop = new AbortController();
  await yieldWhenDue();
  clock.mockReturnValue(1e9 + 10);
  expect(yieldWhenDue(stop.signal)).toBeUndefined();

  clock.mockReturnValue(1e9 + 40);
  const givingWay = yieldWhenDue(stop.signal);
  stop.abort('stop');
  await expect(givingWay).rejects.toBe('stop');
});
