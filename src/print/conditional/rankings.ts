import type { CalcSheet } from '../../calc/workbook.ts';
import type { Area } from '../../xlsx/address.ts';
import type { CellValue } from '../../xlsx/cell-value.ts';
import type { XmlElement } from '../../xml/element.ts';
import { mix, WHITE } from '../style/colour-maths.ts';
import type { Overlay } from '../style/look.ts';
import type { Theme } from '../style/theme.ts';

// These conditional formats compare a cell with the others of its range.

export function valuesInAreas(sheet: CalcSheet, areas: readonly Area[]): CellValue[] {
  const values: CellValue[] = [];
  for (const { top, left, bottom, right } of areas) {
    for (let row = top; row <= Math.min(bottom, sheet.rowCount); row++) {
      for (let column = left; column <= Math.min(right, sheet.columnCount); column++) {
        const value = sheet.valueAt(row, column);
        if (value !== null && value !== '') values.push(value);
      }
    }
  }
  return values;
}

/** Returns undefined for a rule of another type. */
export function rankingTest(
  rule: XmlElement,
  values: () => CellValue[],
): ((value: CellValue) => boolean) | undefined {
  const type = rule.get('type');
  if (type === 'duplicateValues' || type === 'uniqueValues') {
    const keyOf = (value: CellValue): string => String(value).toLowerCase();
    const counts = new Map<string, number>();
    for (const key of values().map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
    return (value) => {
      const count = value === null ? 0 : (counts.get(keyOf(value)) ?? 0);
      return type === 'uniqueValues' ? count === 1 : count > 1;
    };
  }
  if (type !== 'top10' && type !== 'aboveAverage') return undefined;
  const numbers = ascending(values());
  const test = type === 'top10' ? topTest(rule, numbers) : averageTest(rule, numbers);
  return (value) => typeof value === 'number' && test(value);
}

function topTest(rule: XmlElement, numbers: readonly number[]): (value: number) => boolean {
  const rank = rule.number('rank') ?? 10;
  const wanted = rule.flag('percent') ? Math.floor((numbers.length * rank) / 100) : rank;
  const count = Math.max(1, Math.min(numbers.length, wanted));
  return rule.flag('bottom')
    ? (value) => value <= (numbers[count - 1] ?? 0)
    : (value) => value >= (numbers.at(-count) ?? 0);
}

function averageTest(rule: XmlElement, numbers: readonly number[]): (value: number) => boolean {
  const meanOf = (all: readonly number[]): number => all.reduce((a, b) => a + b, 0) / all.length;
  const mean = meanOf(numbers);
  const deviation = Math.sqrt(meanOf(numbers.map((number) => (number - mean) ** 2)));
  const sign = rule.flag('aboveAverage', true) ? 1 : -1;
  return (value) => {
    const beyond = sign * (value - mean) - (rule.number('stdDev') ?? 0) * deviation;
    return beyond > 0 || (beyond === 0 && rule.flag('equalAverage'));
  };
}

/**
 * Returns the values of a scale's, a bar's or an icon set's thresholds. Returns undefined if one
 * cannot be computed.
 */
export function thresholds(
  rule: XmlElement,
  values: readonly CellValue[],
  evaluate: (formula: string) => unknown,
): number[] | undefined {
  const numbers = ascending(values);
  const [least, most] = [numbers[0] ?? 0, numbers.at(-1) ?? 0];
  const points = rule.descendants('cfvo').map((point) => {
    const type = point.get('type');
    if (type === 'min' || type === 'max') return type === 'min' ? least : most;
    if (type === 'autoMin') return Math.min(0, least);
    if (type === 'autoMax') return Math.max(0, most);
    const given = Number(evaluate(point.get('val') ?? point.child('f')?.text ?? '0'));
    if (type === 'percent') return least + ((most - least) * given) / 100;
    return type === 'percentile' ? percentile(numbers, given / 100) : given;
  });
  return points.length < 2 || points.some(Number.isNaN) ? undefined : points;
}

export function colourScale(
  rule: XmlElement,
  points: readonly number[],
  theme: Theme,
): (value: number) => Overlay {
  const colours = rule.descendants('color').map((colour) => theme.colour(colour));
  return (value) => {
    const at = points.length > 2 && value > (points[1] as number) ? 1 : 0;
    const [from = 0, to = 0] = points.slice(at);
    const share = to > from ? Math.max(0, Math.min(1, (value - from) / (to - from))) : 1;
    return { fill: mix(colours[at] ?? WHITE, colours[at + 1] ?? WHITE, share) };
  };
}

function percentile(numbers: readonly number[], share: number): number {
  const position = (numbers.length - 1) * share;
  const [below = 0, above = 0] = [numbers[Math.floor(position)], numbers[Math.ceil(position)]];
  return below + (above - below) * (position % 1);
}

function ascending(values: readonly CellValue[]): number[] {
  return values.filter((value) => typeof value === 'number').sort((a, b) => a - b);
}
