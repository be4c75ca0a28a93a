import { dateOf, isDateSerial, serialOf, wholeDay } from '../../calc/values/calendar.ts';
import type { DateSystem } from '../../xlsx/serial.ts';
import { type AxisUse, type ChartAxis, shareFinder } from './axis.ts';
import { type Chart, textOfValue, xValuesOf } from './chart.ts';
import { fontIn } from './look.ts';
import { steps } from './scale.ts';
import { numberOf, ownFormat, wordOf } from './settings.ts';

const UNITS = ['days', 'months', 'years'] as const;
type Unit = (typeof UNITS)[number];
type Stride = readonly [number, Unit];

const DAYS_IN = { days: 1, months: 30.4, years: 365 };
const STRIDES: readonly Stride[] = [
  ...[1, 2, 7, 14].map((count): Stride => [count, 'days']),
  ...[1, 2, 3, 4, 6].map((count): Stride => [count, 'months']),
  ...[1, 2, 5, 10, 20, 50, 100, 1000].map((count): Stride => [count, 'years']),
];
/** The least distance between labels, in sizes of their font. */
const CLOSEST = 1.5;

/**
 * The axis counts base units: days, months or years. Returns undefined if the categories are not
 * dates.
 */
export function dateAxis(chart: Chart, use: AxisUse, isBetween: boolean): ChartAxis | undefined {
  const { element, plots, isUpright, length } = use;
  const system = chart.book.workbook.dateSystem;
  const isDate = (value: unknown): value is number =>
    typeof value === 'number' && isDateSerial(value, system);
  const given = plots[0]?.series[0]?.categories[0] ?? [];
  const dates = given.map(({ value }) => value).filter((value) => value !== null);
  if (dates.length === 0 || !dates.every(isDate)) return undefined;
  dates.sort((a, b) => a - b);

  const base = unitNamed(wordOf(element, 'baseTimeUnit')) ?? baseUnitOf(dates);
  const placeOf = (serial: number): number => countOf(serial, base, system);
  const [start = 0, end = 0] = [dates[0], dates.at(-1)].map((usual, at) => {
    const fixed = numberOf(element.child('scaling'), at ? 'max' : 'min');
    return isDate(fixed) ? fixed : usual;
  });
  const [first, last] = [placeOf(start), Math.max(placeOf(start), placeOf(end))];
  const margin = isBetween || first === last ? 0.5 : 0;
  const [min, max] = [first - margin, last + margin];
  const font = fontIn(element, chart.font, chart.theme);

  const from = dateOf(start, system);
  const datesEvery = ([count, unit]: Stride): number[] => {
    if (unit === 'days') return steps(wholeDay(start), end, count);
    const months = count * (unit === 'years' ? 12 : 1);
    const [month, day] = [base === 'years' ? 1 : from.month, base === 'days' ? from.day : 1];
    return steps(0, (end - start) / DAYS_IN.months + 12, months)
      .map((passed) => {
        const lastDay = serialOf(from.year, month + passed + 1, 0, system);
        return Math.min(serialOf(from.year, month + passed, day, system), lastDay);
      })
      .filter((serial) => serial <= end);
  };
  const pointsADay = length / ((max - min) * DAYS_IN[base]);
  const usual = STRIDES.find(
    ([count, unit]) =>
      DAYS_IN[unit] >= DAYS_IN[base] && count * DAYS_IN[unit] * pointsADay >= font.size * CLOSEST,
  );
  const major = Math.round(numberOf(element, 'majorUnit') ?? 0);
  const fixed = datesEvery([major, unitNamed(wordOf(element, 'majorTimeUnit')) ?? base]);
  const marked = fixed.length > 0 ? fixed : usual ? datesEvery(usual) : [start];
  const format = ownFormat(element) ?? given.find(({ value }) => value !== null)?.format ?? '';
  return {
    element,
    kind: 'date',
    isUpright,
    font,
    min,
    max,
    ticks: marked.map((serial) => placeOf(serial) - margin),
    minorTicks: steps(min, max, 1),
    labels: marked.map((value) => ({
      at: placeOf(value),
      text: textOfValue(chart.book, { value, format }),
      font,
    })),
    groups: [],
    shareOf: shareFinder(element, min, max),
    placesOf: (series) =>
      (series.element.child('yVal') ? xValuesOf(series) : given.map(({ value }) => value)).map(
        (value) => (isDate(value) ? placeOf(value) : undefined),
      ),
    placeOf: (crossing) => (isDate(crossing) ? placeOf(crossing) - margin : min),
  };
}

function unitNamed(name: string | undefined): Unit | undefined {
  return UNITS.find((unit) => unit === name);
}

/** Chooses the unit by the two dates that are closest. The dates must be in order. */
function baseUnitOf(dates: readonly number[]): Unit {
  const closest = dates.reduce(
    (least, date, at) => Math.min(least, date - (dates[at - 1] ?? date) || least),
    Infinity,
  );
  return closest < 28 || closest === Infinity ? 'days' : closest < 365 ? 'months' : 'years';
}

function countOf(serial: number, unit: Unit, system: DateSystem): number {
  if (unit === 'days') return wholeDay(serial);
  const { year, month } = dateOf(serial, system);
  return unit === 'years' ? year : year * 12 + month;
}
