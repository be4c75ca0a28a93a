import { LONGEST_SHEET_NAME } from './limits.ts';
import { cutText } from './rich-text.ts';

/** Hands out names that differ, as Excel wants, in more than case or width. */
export class UniqueNames {
  private readonly taken: Set<string>;
  private readonly lastNumbers = new Map<string, number>();
  private readonly numbered: (name: string, number: number) => string;

  constructor(taken: Iterable<string>, numbered: (name: string, number: number) => string) {
    this.taken = new Set([...taken].map(keyOf));
    this.numbered = numbered;
  }

  claim(wanted: string): string {
    let number = this.lastNumbers.get(keyOf(wanted)) ?? 1;
    let name = wanted;
    while (this.taken.has(keyOf(name))) name = this.numbered(wanted, ++number);
    this.lastNumbers.set(keyOf(wanted), number);
    this.taken.add(keyOf(name));
    return name;
  }
}

function keyOf(name: string): string {
  return name.normalize('NFKC').toUpperCase().toLowerCase();
}

/** Numbers the names of tables, slicers and the like, as in `Orders` and `Orders_2`. */
export function uniqueIdentifiers(taken: Iterable<string>): UniqueNames {
  return new UniqueNames(taken, (name, number) => `${name}_${number}`);
}

/** Excel keeps these for its list of tracked changes. */
const RESERVED_SHEET_NAMES = ['History', '履歴'];

export function uniqueSheetNames(taken: readonly string[]): UniqueNames {
  return new UniqueNames([...RESERVED_SHEET_NAMES, ...taken], (name, number) => {
    const suffix = ` (${number})`;
    return cutText(name, LONGEST_SHEET_NAME - suffix.length) + suffix;
  });
}

export function legalSheetName(wanted: string): string {
  const cleaned = wanted
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]+/gu, ' ')
    .replace(/[\\/?*:[\]＼／？＊：［］￥]/g, '_')
    // Excel would read `_x0041_` as an escape, and the escape of that counts towards the limit.
    .replace(/_(?=x[\dA-F]{4}_)/gi, '＿')
    .trim();
  return cutText(cleaned, LONGEST_SHEET_NAME).replace(/^['’＇]|['’＇]$/g, '_') || 'Sheet';
}
