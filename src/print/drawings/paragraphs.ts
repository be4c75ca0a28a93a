import { formatValue } from '../../calc/format/format-value.ts';
import type { XmlElement } from '../../xlsx/xml/element.ts';
import { BLACK } from '../style/colour-maths.ts';
import type { Theme } from '../style/theme.ts';
import type { Span, TextStyle } from '../text/glyphs.ts';
import type { Across, Paragraph } from '../text/lines.ts';
import type { Canvas } from './drawing.ts';
import { linkedCell } from './linked-cell.ts';
import { fillOf, paintIn, shareOf } from './paint.ts';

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
  const plain: TextStyle = {
    font: theme.bodyFont ?? workbook.styles.normalFont.name,
    size: USUAL_SIZE,
    colour: paintIn(shape.child('style', 'fontRef'), theme)?.colour ?? BLACK,
  };
  const fitting = shape.child('txBody', 'bodyPr', 'normAutofit');
  const scale = fitting?.get('fontScale') ? shareOf(fitting, 'fontScale') : 1;
  const styleOf = (properties: XmlElement | undefined): TextStyle =>
    readStyle(properties, plain, scale, theme);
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
    let spans = element.children().flatMap((run): Span[] => {
      const text =
        run.localName === 'br'
          ? '\n'
          : run.child('t')?.text.replace(MATHS_LETTERS, (letter) => letter.normalize('NFKC'));
      return text === undefined ? [] : [{ text, style: styleOf(run.child('rPr')) }];
    });
    const style = spans.at(-1)?.style ?? styleOf(element.child('endParaRPr'));
    if (linked !== undefined) spans = [{ text: linked, style }];
    const bullet = element.child('pPr', 'buChar')?.get('char');
    if (bullet && spans.length > 0) spans.unshift({ text: '・', style });
    const glyphs = typeset(element === elements.at(-1) ? spans : [...spans, { text: '\n', style }]);
    return { glyphs, align: ACROSS[element.child('pPr')?.get('algn') ?? ''] ?? 'left' };
  });
}

/** What the run leaves unsaid is as in `plain`. */
export function readStyle(
  run: XmlElement | undefined,
  plain: TextStyle,
  scale: number,
  theme: Theme,
): TextStyle {
  const fill = fillOf(run, theme);
  const named = ['ea', 'latin'].map((script) => run?.child(script)?.get('typeface'));
  const underline = run?.get('u') ?? 'none';
  const raised = run?.number('baseline') ?? 0;
  return {
    // Names that start with + are the theme's.
    font: named.find((name) => name && !name.startsWith('+')) ?? plain.font,
    size: ((run?.number('sz') ?? 0) / 100 || plain.size) * scale,
    colour: fill && fill !== 'none' ? fill.colour : plain.colour,
    bold: run?.get('b') ? run.flag('b') : plain.bold,
    italic: run?.get('i') ? run.flag('i') : plain.italic,
    strike: (run?.get('strike') ?? 'noStrike') !== 'noStrike',
    underline: underline === 'none' ? undefined : underline === 'dbl' ? 'double' : 'single',
    script: raised === 0 ? undefined : raised > 0 ? 'superscript' : 'subscript',
  };
}
