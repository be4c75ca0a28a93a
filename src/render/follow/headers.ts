import { headerTooLong } from '../../messages/render.ts';
import { type FilledSegment, fillSegments } from '../../template/fill/fill-text.ts';
import { LONGEST_HEADER } from '../../xlsx/limits.ts';
import { cutText } from '../../xlsx/rich-text.ts';
import type { XmlElement } from '../../xml/element.ts';
import { encodeString } from '../../xml/escape.ts';
import type { SheetCopy } from '../draft/draft.ts';
import { headerElements, headerSections } from '../outline/header-sections.ts';

interface FilledSection {
  readonly code: string;
  readonly segments: readonly Omit<FilledSegment, 'start'>[];
}

export function fillHeaders({ layout, plan, draft }: SheetCopy, root: XmlElement): void {
  const place = { sheet: plan.name };
  for (const element of headerElements(root)) {
    const sections = headerSections(element);
    if (!sections.some(({ text }) => text)) continue;
    const filled = sections.map(({ code, plain, text }) => ({
      code,
      segments: text
        ? fillSegments(text, layout.rows.root.scope, place, draft.log)
        : [{ text: plain, isTyped: true }],
    }));
    let longestValue = LONGEST_HEADER + 1;
    while (longestValue > 0 && write(filled, longestValue).length > LONGEST_HEADER) longestValue--;
    if (longestValue <= LONGEST_HEADER)
      draft.log.add(headerTooLong, { ...place, written: element.text });
    element.text = write(filled, longestValue);
  }
}

function write(sections: readonly FilledSection[], longestValue: number): string {
  const written = sections.map(({ code, segments }) => {
    const text = segments
      .map((each) => (each.isTyped ? each.text : cutText(each.text, longestValue)))
      .join('');
    // A digit straight after `&12` would be read as part of the font's size.
    const gap = /^&\d+$/.test(code) && /^\d/.test(text) ? ' ' : '';
    return code + gap + text.replaceAll('&', '&&');
  });
  return encodeString(written.join(''));
}
