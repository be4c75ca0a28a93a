import type { RowReader } from './sheet-rows.ts';
import type { XmlElement } from './xml/element.ts';
import type { Feeder } from './xml/parse-xml.ts';

const EMPTY_ROW = /<((?:\w+:)?row) r="([1-9]\d*)"([^<>]*)(?:\/>|><\/\1>)/g;
const MOST_REMEMBERED = 10_000;

/**
 * Setting the height of a whole sheet can leave a million rows that differ only in their number.
 * The parser is given the first of each sort, and the rest go straight to the reader.
 */
export function passingOverEmptyRows(reader: RowReader): Feeder {
  const known = new Map<string, XmlElement>();
  return (text, parse) => {
    let done = 0;
    // Only the parser can tell a row from a comment that holds one, so a run starts with it.
    let isInRun = false;
    for (const match of text.matchAll(EMPTY_ROW)) {
      const [written, , number, attributes = ''] = match;
      const end = match.index + written.length;
      isInRun &&= match.index === done || text.slice(done, match.index).trim() === '';
      const element: XmlElement | undefined = isInRun ? known.get(attributes) : undefined;
      if (element) reader.addEmpty(Number(number), element);
      else {
        isInRun = parse(text.slice(done, end));
        if (isInRun && reader.last && known.size < MOST_REMEMBERED)
          known.set(attributes, reader.last.element);
      }
      done = end;
    }
    parse(text.slice(done));
  };
}
