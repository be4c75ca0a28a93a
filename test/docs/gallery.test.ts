import { readFileSync } from 'node:fs';
import { decodeXML } from 'entities';
import JSZip from 'jszip';
import { REPORTS } from '../../examples/reports.ts';
import { markdownTables, open, unquote } from '../workbooks/reading.ts';

/** What the template holds at a place that the gallery names: a cell, a sheet's name or an alt text. */
async function textsAt(bytes: Uint8Array, place: string): Promise<string[]> {
  const book = await open(bytes);
  const [, sheetName, address] = /^`(?:(.+)!)?([A-Z]+\d+)`$/.exec(place) ?? [];
  if (address) {
    const cell = (sheetName ? book.getWorksheet(sheetName)! : book.worksheets[0]!).getCell(address);
    return [cell.formula ? `=${cell.formula}` : cell.text];
  }
  if (/^(Sheet name|シート名)$/.test(place)) return book.worksheets.map(({ name }) => name);
  const drawing = (await JSZip.loadAsync(bytes)).file(/drawings\/[^/]+\.xml$/)[0]!;
  const xml = await drawing.async('string');
  return [...xml.matchAll(/ descr="([^"]*)"/g)].map(([, text]) => decodeXML(text!));
}

describe.each(['docs/gallery.md', 'docs/gallery.ja.md'])('%s', (page) => {
  const named = (pattern: RegExp) =>
    [...readFileSync(page, 'utf8').matchAll(pattern)].map(([, name]) => name!);
  const templates = named(/\(\.\.\/examples\/([\w-]+)\.xlsx\)/g);
  const tables = markdownTables(page);

  test('shows every example once, each with its own picture', () => {
    expect([...templates].sort()).toEqual(REPORTS.map(({ name }) => name).sort());
    expect(named(/images\/gallery\/([\w-]+)\.png/g)).toEqual(templates);
  });

  test.each(templates)('the three lines that it quotes are in %s.xlsx', async (name) => {
    const bytes = readFileSync(`examples/${name}.xlsx`);
    const lines = tables[templates.indexOf(name)]!;
    expect(lines).toHaveLength(3);
    for (const [place, written] of lines)
      expect(await textsAt(bytes, place!)).toContain(unquote(written!));
  });
});
