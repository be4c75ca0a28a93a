import { sequence } from './data.ts';

export type Sample = readonly [x: number, y: number];

/** The least-squares curve of one of Excel's trendline types. Undefined where the samples allow none. */
export function fitCurve(
  samples: readonly Sample[],
  type: string,
  order: number,
  intercept?: number,
): ((x: number) => number) | undefined {
  const same = (value: number): number => value;
  const inX = type === 'log' || type === 'power' ? Math.log : same;
  const [inY, outY] = type === 'exp' || type === 'power' ? [Math.log, Math.exp] : [same, same];
  const straightened = samples.map(([x, y]): Sample => [inX(x), inY(y)]);
  if (samples.length < 2 || !straightened.flat().every(Number.isFinite)) return undefined;
  const degree = type === 'poly' ? Math.min(order, samples.length - 1) : 1;
  const line = polynomial(
    straightened,
    degree,
    intercept === undefined ? undefined : inY(intercept),
  );
  return (x) => outY(line(inX(x)));
}

function polynomial(
  samples: readonly Sample[],
  degree: number,
  intercept?: number,
): (x: number) => number {
  const sum = (term: (sample: Sample) => number): number =>
    samples.reduce((total, each) => total + term(each), 0);
  // Powers of a date's serial would drown the sums, so x is centred and scaled first.
  const centre = intercept === undefined ? sum(([x]) => x) / samples.length : 0;
  const spread = Math.sqrt(sum(([x]) => (x - centre) ** 2) / samples.length) || 1;
  const term = (x: number, power: number): number => ((x - centre) / spread) ** power;
  const powers = sequence(intercept === undefined ? 0 : 1, degree);
  let rows = powers.map((row) => [
    ...powers.map((column) => sum(([x]) => term(x, row + column))),
    sum(([x, y]) => term(x, row) * (y - (intercept ?? 0))),
  ]);
  // The normal equations are positive definite, and so need no pivoting.
  for (const at of powers.keys()) {
    const pivot = (rows[at] ?? []).map((value, _, row) => value / (row[at] ?? 1));
    rows = rows.map((row, index) =>
      index === at
        ? pivot
        : row.map((value, column) => value - (row[at] ?? 0) * (pivot[column] ?? 0)),
    );
  }
  return (x) =>
    powers.reduce((y, power, at) => y + (rows[at]?.at(-1) ?? 0) * term(x, power), intercept ?? 0);
}
