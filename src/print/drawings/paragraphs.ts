import { formatValue } from '../../calc/format/format-value.ts';
import type { XmlElement } from '../../xlsx/xml/element.ts';
import { BLACK } from '../style/colour-maths.ts';
import type { Across, Paragraph } from '../text/lines.ts';
import type { Canvas } from './drawing.ts';
import { type Font, readFont, spansOf, themeFonts } from './fonts.ts';
import { linkedCell } from './linked-cell.ts';
import { paintIn, shareOf } from './paint.ts';

const ACROSS: Readonly<Record<string, Across>> = {
  ctr: 'center',
  r: 'right',
  just: 'justify',
  dist: 'distributed',
};
/** An equation is stored in Unicode's italic and bold letters, which few fonts have. */
const MATHS_LETTERS = /[\u{1d400}-\u{1d7ff}ℎ]/gu;
const USUAL_SIZE = 11;

/** Each but the last ends in a line feed. */
export function readParagraphs(shape: XmlElement, { grid }: Canvas): Paragraph[] {
  const { theme, typeset, workbook } = grid.book;
  const reference = shape.child('style', 'fontRef');
  const plain: Font = {
    ...themeFonts(theme.fonts, reference?.get('idx'), workbook.styles.normalFont.name),
    size: USUAL_SIZE,
    colour: paintIn(reference, theme)?.colour ?? BLACK,
  };
  const fitting = shape.child('txBody', 'bodyPr', 'normAutofit');
  const scale = fitting?.get('fontScale') ? shareOf(fitting, 'fontScale') : 1;
  const styleOf = (properties: XmlElement | undefined): Font =>
    readFont(properties, plain, scale, theme);
  // What a linked text box stores is the template's text, not the filled cell's.
  const cell = linkedCell(grid, shape.get('textlink'));
  const linked =
    cell &&
    formatValue(cell.value, grid.book.look(cell.style).numberFormat, workbook.dateSystem).text;

  const elements =
    shape
      .child('txBody')
      ?.children('p')
      .slice(0, cell ? 1 : undefined) ?? [];
  return elements.map((element) => {
    let runs = element.children().flatMap((run) => {
      const text =
        run.localName === 'br'
          ? '\n'
          : run.child('t')?.text.replace(MATHS_LETTERS, (letter) => letter.normalize('NFKC'));
      return text === undefined ? [] : [{ text, style: styleOf(run.child('rPr')) }];
    });
    const style = runs.at(-1)?.style ?? styleOf(element.child('endParaRPr'));
    if (linked !== undefined) runs = [{ text: linked, style }];
    const bullet = element.child('pPr', 'buChar')?.get('char');
    if (bullet && runs.length > 0) runs.unshift({ text: '・', style });
    const spans = runs.flatMap((run) => spansOf(run.text, run.style));
    // An empty line is as high as its font.
    const end = { text: '\n', style: spans.findLast(({ text }) => text)?.style ?? style };
    const glyphs = typeset(element === elements.at(-1) ? spans : [...spans, end]);
    return { glyphs, align: ACROSS[element.child('pPr')?.get('algn') ?? ''] ?? 'left' };
  });
}
