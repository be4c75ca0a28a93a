import type { Matrix, Segment } from './page.ts';

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export function applied([a, b, c, d, e, f]: Matrix, x: number, y: number): [number, number] {
  return [a * x + c * y + e, b * x + d * y + f];
}

/** Does the first, and then the second. */
export function product([a, b, c, d, e, f]: Matrix, second: Matrix): Matrix {
  const turn: Matrix = [second[0], second[1], second[2], second[3], 0, 0];
  return [...applied(turn, a, b), ...applied(turn, c, d), ...applied(second, e, f)];
}

export function moved(segments: readonly Segment[], matrix: Matrix): Segment[] {
  return segments.map((segment) => {
    if (segment[0] === 'Z') return segment;
    const first = applied(matrix, segment[1], segment[2]);
    if (segment[0] !== 'C') return [segment[0], ...first];
    const [, , , x2, y2, x, y] = segment;
    return ['C', ...first, ...applied(matrix, x2, y2), ...applied(matrix, x, y)];
  });
}
