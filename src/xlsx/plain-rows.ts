import type { Feeder } from '../xml/parse-xml.ts';
import type { RowReader, WrittenCell } from './sheet-rows.ts';

const PREFIX = '(?:\\w+:)?';
/** Text that the parser would hand on unchanged. */
const TEXT = '[^<&\\r]';

const ROW_START = new RegExp(
  `\\s*<(${PREFIX}row) r="([1-9]\\d*)"(?: spans="[\\d:]*")?((?: [\\w:]+="[\\w.: -]*")*) ?(/?)>`,
  'y',
);
const CELL = new RegExp(
  `<${PREFIX}c r="([A-Z]{1,3})\\d+"(?: s="(\\d+)")?` +
    `(?: ?/>|(?: t="([sn])")?><${PREFIX}v>(${TEXT}+)</${PREFIX}v></${PREFIX}c>` +
    `| t="inlineStr"><${PREFIX}is><${PREFIX}t>(${TEXT}+)</${PREFIX}t></${PREFIX}is></${PREFIX}c>)`,
  'y',
);
const ROW_END = new RegExp(`</${PREFIX}row>`, 'y');
const ANY_ROW_END = new RegExp(`</${PREFIX}row>|<${PREFIX}row(?: [^<>]*)?/>`, 'g');

/**
 * A sheet can have a million rows, and nearly all are written alike: cells with a number, a text or
 * only a style. Such rows go straight to the reader, several times faster than through the parser.
 */
export function readingPlainRows(reader: RowReader): Feeder {
  return (text, parse) => {
    let done = 0;
    // Only the parser can tell a row from a comment that holds one, so it reads the first of a run.
    let isInRun = false;
    while (done < text.length) {
      const end = isInRun ? readPlainRow(text, done, reader) : undefined;
      if (end === undefined) {
        ANY_ROW_END.lastIndex = done;
        const next = ANY_ROW_END.test(text) ? ANY_ROW_END.lastIndex : text.length;
        isInRun = parse(text.slice(done, next));
        done = next;
      } else done = end;
    }
  };
}

/** Returns where the row ends, or undefined if what starts there is no plain row. */
function readPlainRow(text: string, start: number, reader: RowReader): number | undefined {
  ROW_START.lastIndex = start;
  const row = ROW_START.exec(text);
  if (!row) return undefined;
  let end = ROW_START.lastIndex;
  const cells: WrittenCell[] = [];
  if (!row[4]) {
    CELL.lastIndex = end;
    for (let cell; (cell = CELL.exec(text)); end = CELL.lastIndex) {
      const isInline = cell[5] !== undefined;
      const type = isInline ? 'inlineStr' : cell[3];
      const style = Number(cell[2] ?? 0);
      cells.push({ address: cell[1] as string, style, type, text: cell[isInline ? 5 : 4] });
    }
    ROW_END.lastIndex = end;
    if (!ROW_END.test(text)) return undefined;
    end = ROW_END.lastIndex;
  }
  return reader.addPlain(row[1] as string, Number(row[2]), row[3] as string, cells)
    ? end
    : undefined;
}
