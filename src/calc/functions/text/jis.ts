import { once } from '../../../util/once.ts';

/** The two-byte characters of Japanese Windows, with their JIS codes. */
export const jisCodes: () => ReadonlyMap<string, number> = once(decodeAll);

function decodeAll(): Map<string, number> {
  const numbers: number[] = [];
  const bytes: number[] = [];
  for (let row = 0; row < 120; row++) {
    for (let cell = 0; cell < 94; cell++) {
      const trail = (row % 2) * 94 + cell;
      numbers.push((row + 0x21) * 256 + cell + 0x21);
      bytes.push((row >> 1) + (row < 62 ? 0x81 : 0xc1), trail + (trail < 63 ? 0x40 : 0x41), 0x0a);
    }
  }
  const characters = new TextDecoder('shift_jis').decode(Uint8Array.from(bytes)).split('\n');
  const known = new Map<string, number>();
  characters.forEach((character, index) => {
    const isAssigned = character.length === 1 && character > '\u00A0' && character !== '\uFFFD';
    if (isAssigned && !known.has(character)) known.set(character, numbers[index] as number);
  });
  return known;
}
