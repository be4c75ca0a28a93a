import fc from 'fast-check';
import { scaleFor } from '../../src/print/charts/scale.ts';
import { fitCurve } from '../../src/print/charts/trendlines.ts';

const summary = (...given: Parameters<typeof scaleFor>) => {
  const { min, max, ticks } = scaleFor(...given);
  return [min, max, Number((ticks[1]! - ticks[0]!).toPrecision(9))];
};

describe('the automatic scale', () => {
  test.each([
    [
      [2, 10],
      [0, 12, 2],
    ],
    [
      [2, 9],
      [0, 10, 1],
    ],
    [
      [40, 95],
      [0, 100, 10],
    ],
    [
      [40, 96],
      [0, 120, 20],
    ],
    [
      [2199, 3750],
      [0, 4000, 500],
    ],
    [
      [0.24, 0.64],
      [0, 0.7, 0.1],
    ],
    [
      [95, 100],
      [92, 101, 1],
    ],
    [
      [-100, -95],
      [-101, -92, 1],
    ],
    [
      [-30, 50],
      [-40, 60, 10],
    ],
    [
      [-8, -2],
      [-9, 0, 1],
    ],
    [[5], [0, 6, 1]],
    [
      [0, 0],
      [0, 1, 0.1],
    ],
    [[], [0, 1, 0.1]],
  ])('%j gives %j', (values, expected) => expect(summary(values, {})).toEqual(expected));

  test('keeps what the author fixed', () => {
    expect(summary([2, 10], { min: 1, max: 7, major: 3 })).toEqual([1, 7, 3]);
    expect(summary([20, 100], { min: 5 })).toEqual([5, 105, 10]);
    expect(summary([2, 1e9], { major: 1 })).toEqual([0, 1.2e9, 2e8]);
  });

  test('takes a larger unit where labels have no room', () => {
    expect(summary([2, 9], {}, { fits: ({ ticks }) => ticks.length < 7 })).toEqual([0, 10, 2]);
  });

  test('ends at 100%, and keeps close to the years of a scatter chart', () => {
    expect(summary([0.3, 1], {}, { kind: 'percent' })).toEqual([0, 1, 0.1]);
    expect(summary([2000, 2010], {}, { kind: 'scatter' })).toEqual([1998, 2012, 2]);
  });

  test('a log axis has whole powers', () => {
    expect(scaleFor([0, 30, 1000], { logBase: 10 }).ticks).toEqual([1, 10, 100, 1000]);
    expect(scaleFor([0.05, 2], { logBase: 10 }).ticks).toEqual([0.01, 0.1, 1, 10]);
  });

  test('holds every value, in a few intervals', () => {
    const amounts = fc.array(
      fc.integer().map((cents) => cents / 100),
      { minLength: 1 },
    );
    fc.assert(
      fc.property(amounts, (values) => {
        const { min, max, ticks } = scaleFor(values, {});
        expect(values.filter((value) => value < min || value > max)).toEqual([]);
        expect([ticks[0], ticks.at(-1), ticks.length <= 13]).toEqual([min, max, true]);
      }),
      { seed: 14, numRuns: 200 },
    );
  });
});

describe('trendlines', () => {
  test.each([
    ['linear', (x: number) => 3 * x + 2],
    ['poly', (x: number) => x ** 3 - 4 * x + 1],
    ['exp', (x: number) => 2 * Math.exp(x / 2)],
    ['log', (x: number) => 5 * Math.log(x) + 1],
    ['power', (x: number) => 3 * x ** 1.5],
  ])('%s finds its curve', (type, curve) => {
    const samples = [1, 2, 3, 4, 5].map((x) => [x, curve(x)] as const);
    expect(fitCurve(samples, type, 3)!(7)).toBeCloseTo(curve(7), 6);
  });

  test('keeps a fixed intercept, and fits no exponential to a negative value', () => {
    expect(
      fitCurve(
        [
          [1, 1],
          [2, 3],
        ],
        'linear',
        1,
        0,
      )!(5),
    ).toBeCloseTo(7);
    expect(
      fitCurve(
        [
          [1, -1],
          [2, 3],
        ],
        'exp',
        1,
      ),
    ).toBeUndefined();
  });
});
