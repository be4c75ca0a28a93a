import type { CommandText, Piece } from '../../template/command.ts';
import { conditionsIn } from '../../template/commands/show-if.ts';
import type { XmlElement } from '../../xml/element.ts';

/** A `$SHOWIF`, and the object that stays only if it holds. */
interface DrawingCondition {
  readonly text: CommandText;
  readonly object: XmlElement;
  /** The anchor or the group that holds the object. */
  readonly parent: XmlElement;
}

const OBJECTS = /^(sp|pic|cxnSp|grpSp|graphicFrame)$/;

/** Takes every `$SHOWIF` out of the objects in an anchor, the members of groups among them. */
export function takeConditions(parent: XmlElement): DrawingCondition[] {
  return parent.children().flatMap((object): DrawingCondition[] => {
    if (/^(AlternateContent|Choice|Fallback)$/.test(object.localName))
      return takeConditions(object);
    if (!OBJECTS.test(object.localName)) return [];
    const texts = [
      ...takeFromAltText(object.children()[0]?.child('cNvPr')),
      ...takeFromBody(object.child('txBody')),
    ];
    return [...texts.map((text) => ({ text, object, parent })), ...takeConditions(object)];
  });
}

/** A drawing has `descr` and `title`. A control has `alt` in its VML, and `altText` in its sheet. */
export function takeFromAltText(element: XmlElement | undefined): CommandText[] {
  return ['descr', 'title', 'alt', 'altText'].flatMap((name) => {
    const text = element?.get(name) ?? '';
    const pieces = conditionsIn(text);
    if (pieces.length > 0) element?.set({ [name]: without(pieces, text, 0).trim() || undefined });
    return pieces.map(alone);
  });
}

function takeFromBody(body: XmlElement | undefined): CommandText[] {
  return (body?.children('p') ?? []).flatMap((paragraph) => {
    const runs = paragraph.children('r').flatMap((run) => run.child('t') ?? []);
    const pieces = conditionsIn(runs.map(({ text }) => text).join(''));
    if (pieces.length === 0) return [];
    let offset = 0;
    for (const run of runs) {
      const { text } = run;
      run.text = without(pieces, text, offset);
      offset += text.length;
    }
    // A line of its own would push the shape's text off centre.
    const isEmpty = paragraph.descendants('t').every(({ text }) => text.trim() === '');
    if (isEmpty && body && body.children('p').length > 1) body.remove(paragraph);
    return pieces.map(alone);
  });
}

/**
 * Takes the pieces out of the text. `offset` is where this text starts within the whole in which
 * they were found.
 */
function without(pieces: readonly Piece[], text: string, offset: number): string {
  return pieces.reduceRight((rest, { start, written }) => {
    const [from, to] = [start - offset, start + written.length - offset];
    return rest.slice(0, Math.max(0, from)) + rest.slice(Math.max(0, to));
  }, text);
}

function alone(piece: Piece): CommandText {
  return { written: piece.written, pieces: [{ ...piece, start: 0 }] };
}
