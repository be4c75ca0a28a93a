/** Excel keeps fifteen digits, which hides most of binary arithmetic's noise. */
export function toFifteenDigits(number: number): number {
  return Number.isInteger(number) && Math.abs(number) < 1e15
    ? number
    : Number(number.toPrecision(15));
}

/**
 * Returns the nearest whole number if the two agree to fifteen digits, and otherwise the number
 * itself.
 */
export function snapToWhole(number: number): number {
  const whole = Math.round(number);
  if (whole === number || Math.abs(number - whole) > Math.abs(number) * 1e-14) return number;
  return toFifteenDigits(number) === whole ? whole : number;
}

export function halfAwayFromZero(number: number): number {
  const size = Math.abs(number);
  return Math.sign(number) * Math.floor((Math.floor(snapToWhole(size * 2)) + 1) / 2);
}

export function towardsZero(number: number): number {
  return Math.trunc(snapToWhole(number));
}

export function awayFromZero(number: number): number {
  return Math.sign(number) * Math.ceil(snapToWhole(Math.abs(number)));
}

export function roundTo(number: number, places: number, toWhole = halfAwayFromZero): number {
  const scale = 10 ** Math.min(Math.abs(places), 308);
  const scaled = places < 0 ? number / scale : number * scale;
  if (Math.abs(scaled) >= 1e15) return toFifteenDigits(number);
  return places < 0 ? toWhole(scaled) * scale : toWhole(scaled) / scale;
}

/** Excel gives 0 when a formula's last addition all but cancels out. */
export function cancelNoise(sum: number, lastTerm: number): number {
  return Math.abs(sum) < Math.abs(lastTerm) * 2 ** -50 ? 0 : sum;
}
