import type { RichTextStyle, StyledSpan } from '../../data/rich-text.ts';
import { textByRun } from '../../template/fill/fill-text.ts';
import type { TextRun } from '../../xlsx/rich-text.ts';
import type { Font } from '../../xlsx/styles.ts';
import { type Attributes, XmlElement } from '../../xml/element.ts';
import type { CommandCell } from '../plan/cell-plan.ts';
import type { CellContent } from './fill-command-cell.ts';

/** Each run keeps its font. A command alone takes the font of the run in which it starts. */
export function filledRuns(
  text: string,
  { segments, styles }: CellContent,
  cell: CommandCell,
): TextRun[] {
  const runs = cell.cell.runs ?? [];
  const start = cell.text.written.search(/\S/);
  const texts = textByRun(segments ?? [{ text, start, isTyped: false }], runs);
  const filled = runs
    .map((run, index) => ({ ...run, text: texts[index] ?? '' }))
    .filter((run) => run.text !== '');
  return styles?.length ? withStyles(filled, styles, cell.format.font) : filled;
}

/** The order in which Excel writes a run's properties. */
const RUN_ORDER =
  'b i strike condense extend outline shadow u vertAlign sz color rFont family charset scheme'.split(
    ' ',
  );
const [SMALLEST_FONT, LARGEST_FONT] = [1, 409];

/**
 * Run properties are kept by the font that they start from, so that equal runs share one ruler when
 * they are measured.
 */
const made = new WeakMap<Font | XmlElement, Map<string, XmlElement>>();

/** Cuts the runs where a span starts or ends, and lays each span's style over their fonts. */
function withStyles(runs: readonly TextRun[], spans: readonly StyledSpan[], font: Font): TextRun[] {
  const result: TextRun[] = [];
  let [position, next] = [0, 0];
  for (const run of runs) {
    const start = position;
    const end = start + run.text.length;
    while (position < end) {
      while ((spans[next]?.end ?? Infinity) <= position) next++;
      const span = spans[next];
      const style = span && span.start <= position ? span : undefined;
      const until = Math.min(end, style?.end ?? span?.start ?? end);
      // Every run names its font in full, so that no reader has to guess what it inherits.
      const properties = propertiesOf(run.properties, font, style ?? {});
      result.push({ text: run.text.slice(position - start, until - start), properties });
      position = until;
    }
  }
  return result;
}

function propertiesOf(own: XmlElement | undefined, font: Font, style: RichTextStyle): XmlElement {
  const { bold, italic, strike, underline, colour, scale } = style;
  const known = made.get(own ?? font) ?? new Map<string, XmlElement>();
  made.set(own ?? font, known);
  const key = [bold, italic, strike, underline, colour, scale].join();
  const found = known.get(key);
  if (found) return found;

  const wanted = new Map<string, Attributes>([
    ['rFont', { val: font.name }],
    ['sz', { val: font.size }],
  ]);
  for (const { localName, attributes } of (own ?? font.element)?.children() ?? [])
    wanted.set(localName === 'name' ? 'rFont' : localName, attributes);
  for (const [name, isOn] of Object.entries({ b: bold, i: italic, strike, u: underline }))
    if (isOn) wanted.set(name, {});
  if (colour) wanted.set('color', { rgb: `FF${colour}` });
  if (scale) {
    const halfPoints = Math.round(Number(wanted.get('sz')?.val) * scale * 2) / 2;
    wanted.set('sz', { val: Math.min(LARGEST_FONT, Math.max(SMALLEST_FONT, halfPoints)) });
  }
  const properties = new XmlElement('rPr');
  for (const name of RUN_ORDER) if (wanted.has(name)) properties.append(name, wanted.get(name));
  known.set(key, properties);
  return properties;
}
