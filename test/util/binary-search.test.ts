import { countWhile, firstFailing, lowerBound, upperBound } from '../../src/util/binary-search.ts';

const NUMBERS = [1, 3, 3, 3, 4, 7, 7, 9];

test('every search agrees with counting, for every length and limit', () => {
  for (let length = 0; length <= NUMBERS.length; length++) {
    const sorted = NUMBERS.slice(0, length);
    for (let limit = 0; limit <= 10; limit++) {
      const below = sorted.filter((each) => each < limit).length;
      expect(lowerBound(sorted, limit)).toBe(below);
      expect(upperBound(sorted, limit)).toBe(sorted.filter((each) => each <= limit).length);
      expect(countWhile(sorted, (each) => each < limit)).toBe(below);
      expect(firstFailing(5, 5 + length, (at) => sorted[at - 5]! < limit)).toBe(5 + below);
    }
  }
});
