import type { Packed } from '../../src/zip/packed.ts';
import { readZip } from '../../src/zip/read-zip.ts';
import { writeZip } from '../../src/zip/write-zip.ts';
import { COLUMNS, type Row, rowsFor } from '../work/work.ts';
import type { Contender } from './contender.ts';

const SHEET = 'xl/worksheets/sheet1.xml';
const CHUNK = 128 * 1024;
const OPEN = COLUMNS.map((_, column) => `<c r="${String.fromCharCode(65 + column)}`);
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** The least that any writer must do: the product's own XML, to bytes, deflated by the platform. */
export const contender: Contender = ({ work, template }) => {
  const rows = rowsFor(work);
  const unzipped = readZip(template);
  return async () => {
    const parts = await unzipped;
    const xml = new TextDecoder().decode(parts.find(({ path }) => path === SHEET)?.bytes);
    const sheet = await deflate(sheetBytes(xml, rows));
    return writeZip(parts.map(({ path, packed }) => [path, path === SHEET ? sheet : packed]));
  };
};

function* sheetBytes(template: string, rows: readonly Row[]): Generator<BufferSource> {
  const encoder = new TextEncoder();
  const end = template.indexOf('</sheetData>');
  yield encoder.encode(template.slice(0, end));
  const buffer = new Uint8Array(2 * CHUNK);
  let length = 0;
  for (let index = 0; index < rows.length; index++) {
    const xml = rowXml(rows[index] as Row, String(index + 2));
    length += encoder.encodeInto(xml, buffer.subarray(length)).written;
    if (length < CHUNK) continue;
    yield buffer.slice(0, length);
    length = 0;
  }
  yield buffer.slice(0, length);
  yield encoder.encode(template.slice(end));
}

function rowXml(row: Row, number: string): string {
  let xml = `<row r="${number}">`;
  for (let column = 0; column < row.length; column++) {
    const value = row[column];
    xml +=
      typeof value === 'string'
        ? `${OPEN[column]}${number}" t="inlineStr"><is><t>${escape(value)}</t></is></c>`
        : `${OPEN[column]}${number}"><v>${value}</v></c>`;
  }
  return `${xml}</row>`;
}

function escape(text: string): string {
  return /[&<>]/.test(text) ? text.replace(/[&<>]/g, (each) => ENTITIES[each] ?? '') : text;
}

/** The next piece is made while the last is deflated. Gzip brings the checksum with it. */
async function deflate(pieces: Iterable<BufferSource>): Promise<Packed> {
  const stream = new CompressionStream('gzip');
  const output = new Response(stream.readable).arrayBuffer();
  const writer = stream.writable.getWriter();
  let writing = Promise.resolve();
  for (const piece of pieces) {
    await writing;
    writing = writer.write(piece);
  }
  await writer.close();
  const gzip = await output;
  const trailer = new DataView(gzip, gzip.byteLength - 8);
  const [crc, size] = [trailer.getUint32(0, true), trailer.getUint32(4, true)];
  return { bytes: new Uint8Array(gzip.slice(10, -8)), deflated: true, crc, size };
}
