/** Holds what an axis's settings fix. The rest is automatic. */
export interface FixedScale {
  readonly min?: number;
  readonly max?: number;
  readonly major?: number;
  readonly minor?: number;
  readonly logBase?: number;
}

export interface Scale {
  readonly min: number;
  readonly max: number;
  readonly ticks: readonly number[];
  readonly minorTicks: readonly number[];
}

export interface ScaleOptions {
  /** Tells whether the labels of that scale have room. */
  readonly fits?: (scale: Scale) => boolean;
  /** `percent` ends at 100%, and `scatter` keeps closer to values that are far from zero. */
  readonly kind?: 'percent' | 'scatter';
}

const MOST_INTERVALS = 10;
/**
 * An author's fixed unit may have been meant for other data. If it gives more ticks than this, the
 * unit is automatic.
 */
const MOST_TICKS = 500;
const HEADROOM = 0.05;
/** Values that differ by less than this share of the largest get an axis without zero. */
const NARROW = 1 / 6;
const ROUNDING = 1e-9;

/** Returns Excel's automatic scale for these values. */
export function scaleFor(
  values: readonly number[],
  fixed: FixedScale,
  fitting: ScaleOptions = {},
): Scale {
  const usable = fixed.logBase ? values.filter((value) => value > 0) : values;
  const least = usable.reduce((a, b) => Math.min(a, b), usable[0] ?? 0);
  const most = usable.reduce((a, b) => Math.max(a, b), least);
  if (fixed.logBase) return logScale(least || 1, most || 1, fixed.logBase, fixed);
  const [low, high] = reachOf(least, most, fixed, fitting.kind);
  const withUnit = (major: number): Scale => {
    const origin = fixed.min ?? 0;
    const min = fixed.min ?? tidy(Math.floor(low / major + ROUNDING) * major);
    const max =
      high === fixed.max
        ? high
        : tidy(origin + Math.ceil((high - origin) / major - ROUNDING) * major);
    return {
      min,
      max,
      ticks: steps(min, max, major),
      minorTicks: steps(min, max, fixed.minor ?? major / 5),
    };
  };
  if (fixed.major && fixed.major > 0 && (high - low) / fixed.major <= MOST_TICKS)
    return withUnit(fixed.major);
  const power = 10 ** Math.floor(Math.log10((high - low) / MOST_INTERVALS));
  const scales = [1, 2, 5, 10, 20, 50, 100]
    .map((multiple) => multiple * power)
    .filter((major) => (high - low) / major <= MOST_INTERVALS + ROUNDING)
    .map(withUnit);
  return (
    scales.find((scale) => scale.ticks.length <= 3 || (fitting.fits?.(scale) ?? true)) ??
    withUnit(high - low)
  );
}

/** Returns the range that the axis must cover, before it is rounded to its unit. */
function reachOf(
  least: number,
  most: number,
  fixed: FixedScale,
  kind: ScaleOptions['kind'],
): [number, number] {
  const spread = most - least;
  const isNarrow = spread > 0 && spread < NARROW * Math.max(Math.abs(least), Math.abs(most));
  const slack = spread * (kind === 'scatter' ? HEADROOM : 0.5);
  const bottom = fixed.min ?? (isNarrow ? least : Math.min(0, least));
  const top = fixed.max ?? (isNarrow ? most : Math.max(0, most));
  const headroom = Math.abs(top - bottom) * HEADROOM;
  let low = fixed.min ?? (least < 0 ? least - headroom : isNarrow ? least - slack : 0);
  let high = fixed.max ?? (most > 0 ? most + headroom : isNarrow ? most + slack : 0);
  if (kind === 'percent')
    [low, high] = [fixed.min ?? Math.max(-1, low), fixed.max ?? Math.min(1, high)];
  if (high > low) return [low, high];
  return fixed.min === undefined && fixed.max !== undefined
    ? [high - (Math.abs(high) || 1), high]
    : [low, low + (Math.abs(low) || 1)];
}

function logScale(least: number, most: number, base: number, fixed: FixedScale): Scale {
  const log = (value: number): number => Math.log(value) / Math.log(base);
  const min =
    fixed.min && fixed.min > 0 ? fixed.min : base ** Math.min(0, Math.floor(log(least) + ROUNDING));
  const max =
    fixed.max && fixed.max > min
      ? fixed.max
      : min * base ** Math.max(1, Math.ceil(log(most / min) - ROUNDING));
  const stride =
    fixed.major && fixed.major > 1
      ? log(fixed.major)
      : Math.ceil(log(max / min) / MOST_INTERVALS - ROUNDING);
  const powers = (step: number): number[] =>
    steps(0, log(max / min), step).map((power) => tidy(min * base ** power));
  const minorTicks = powers(1)
    .flatMap((tick) => steps(tick, tick * base, (tick * base) / 10))
    .filter((tick) => tick <= max);
  return { min, max, ticks: powers(stride), minorTicks };
}

/** Returns no steps if there would be too many to see. */
export function steps(from: number, to: number, step: number): number[] {
  const count = Math.floor((to - from) / step + ROUNDING);
  if (!(step > 0 && count <= MOST_TICKS)) return [];
  return Array.from({ length: count + 1 }, (_, index) => {
    const value = from + index * step;
    return Math.abs(value) < step * ROUNDING ? 0 : tidy(value);
  });
}

/** Removes rounding errors, so that three steps of 0.1 are 0.3. */
function tidy(value: number): number {
  return Number(value.toPrecision(14));
}
