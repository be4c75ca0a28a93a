import type { Border } from '../style/look.ts';

/** From the middle of a double border to each of its two lines. */
const APART = 0.96;

/** A straight stretch of border. It runs rightwards, or straight down. */
export interface Rule {
  readonly border: Border;
  readonly from: readonly [number, number];
  readonly to: readonly [number, number];
}

const near = (a: number, b: number): boolean => Math.abs(a - b) < 1e-6;

/** Joins a rule to the one before where it goes straight on, so that dashes keep their step. */
export function extend(rules: Rule[], rule: Rule): void {
  const last = rules.at(-1);
  const continues =
    last?.border.style === rule.border.style &&
    last.border.colour === rule.border.colour &&
    near(last.to[0], rule.from[0]) &&
    near(last.to[1], rule.from[1]) &&
    (last.from[0] === rule.to[0] || last.from[1] === rule.to[1]);
  if (continues) rules[rules.length - 1] = { border: last.border, from: last.from, to: rule.to };
  else rules.push(rule);
}

/** Two lines for each rule. Where rules meet, the inner line stops short and the outer runs on. */
export function pairedRules(rules: readonly Rule[]): Rule[] {
  const keyOf = (along: number, level: number): string => `${along} ${level.toFixed(2)}`;
  const axisOf = ({ from, to }: Rule): 0 | 1 => (from[0] === to[0] ? 1 : 0);
  const byLevel = new Map<string, Rule[]>();
  for (const rule of rules) {
    const key = keyOf(axisOf(rule), rule.from[axisOf(rule) ? 0 : 1]);
    if (!byLevel.get(key)?.push(rule)) byLevel.set(key, [rule]);
  }
  return rules.flatMap((rule) => {
    const along = axisOf(rule);
    const across = along ? 0 : 1;
    const overrun = (end: Rule['from'], side: number): number => {
      const crossing = byLevel.get(keyOf(across, end[along])) ?? [];
      const leaves = (at: number): boolean =>
        crossing.some(({ from, to }) => from[across] < at && at < to[across]);
      return leaves(end[across] + side) ? -APART : leaves(end[across] - side) ? APART : 0;
    };
    const moved = ([x, y]: Rule['from'], ahead: number, aside: number): Rule['from'] =>
      along ? [x + aside, y + ahead] : [x + ahead, y + aside];
    return [-APART, APART].map((side) => ({
      ...rule,
      from: moved(rule.from, -overrun(rule.from, side), side),
      to: moved(rule.to, overrun(rule.to, side), side),
    }));
  });
}
