import { missingCharacter, moreOfTheKind } from '../messages/print.ts';
import type { Cause, Place, Problem } from '../problems/cause.ts';
import type { Glyph } from './text/glyphs.ts';

/** A thousand cloned sheets would otherwise bury one kind of notice under another. */
const MOST_OF_A_KIND = 10;

/** Each notice is kept once, however often its page is drawn. */
export class Notices {
  private readonly seen = new Set<string>();
  private readonly byCode = new Map<string, { shown: Problem[]; more: number }>();

  add(cause: Cause, place: Place, key = `${place.sheet}!${place.cell} ${place.written}`): void {
    if (this.seen.has(cause.code + key)) return;
    this.seen.add(cause.code + key);
    const kind = this.byCode.get(cause.code) ?? { shown: [], more: 0 };
    this.byCode.set(cause.code, kind);
    if (kind.shown.length < MOST_OF_A_KIND) kind.shown.push({ ...cause, ...place });
    else kind.more++;
  }

  /** A character is named where it first stands. */
  addMissing(glyphs: readonly Glyph[], place: () => Place): void {
    for (const { written, standIn } of glyphs) {
      if (standIn) this.add(missingCharacter(written, standIn), place(), written);
    }
  }

  list(): Problem[] {
    return [...this.byCode.values()].flatMap(({ shown, more }) =>
      more > 0 ? [...shown, moreOfTheKind(shown[0] as Problem, more)] : shown,
    );
  }
}
