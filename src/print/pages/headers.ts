import type { PageSetup } from '../../measure/pages/page-setup.ts';
import { readLength } from '../../measure/pages/paper.ts';
import { notDrawn } from '../../messages/print.ts';
import { relationshipId } from '../../xlsx/package/relationships.ts';
import type { XmlElement } from '../../xml/element.ts';
import { decodeString } from '../../xml/escape.ts';
import { type Graphic, OPAQUE, recoloured } from '../graphic.ts';
import { openPicture } from '../open-picture.ts';
import type { Box, Operation } from '../page.ts';
import type { Recolouring } from '../pictures/recolour.ts';
import type { SheetGrid } from '../sheet/grid.ts';
import { BLACK, readHex, tinted } from '../style/colour-maths.ts';
import type { Theme } from '../style/theme.ts';
import { drawBlock, heightOfLines } from '../text/block.ts';
import type { StyledText, TextStyle } from '../text/glyphs.ts';
import { breakLines, shareLeft } from '../text/lines.ts';

const ALIGNMENTS = { L: 'left', C: 'center', R: 'right' } as const;
/** Headers that do not follow the page's margins begin here. */
const OWN_MARGIN = 0.75 * 72;

interface HeaderPicture {
  readonly image: Graphic;
  readonly width: number;
  readonly height: number;
}

export interface Numbering {
  readonly page: number;
  readonly pages: number;
  readonly isFirstOfSheet: boolean;
}

export type HeaderDrawer = (numbering: Numbering, scale: number) => Operation[];

/** Gives a function that draws a page's header and footer. */
export async function headerDrawer(grid: SheetGrid, setup: PageSetup): Promise<HeaderDrawer> {
  const { book, sheet } = grid;
  const element = sheet.root.child('headerFooter');
  if (!element) return () => [];
  const pictures = await readPictures(grid);
  const { name, size } = book.workbook.styles.normalFont;
  const plain = { font: name, size, colour: BLACK };
  const { x, width } = element.flag('alignWithMargins', true)
    ? setup.body
    : { x: OWN_MARGIN, width: setup.width - 2 * OWN_MARGIN };

  return (numbering, pageScale) => {
    const scale = element.flag('scaleWithDoc', true) ? pageScale : 1;
    const isEven = element.flag('differentOddEven') && numbering.page % 2 === 0;
    const isFirst = element.flag('differentFirst') && numbering.isFirstOfSheet;
    const which = isFirst ? 'first' : isEven ? 'even' : 'odd';
    return (['Header', 'Footer'] as const).flatMap((part) => {
      const boxOf = (height: number): Box => {
        const y =
          part === 'Header' ? setup.headerMargin : setup.height - setup.footerMargin - height;
        return { x, y, width, height };
      };
      const text = decodeString(element.child(which + part)?.text ?? '');
      const place = { sheet: sheet.tab.name, written: text };
      const sections = readHeader(text, factsOf(grid, numbering), plain, book.theme);
      return [...sections].flatMap(([section, { spans, hasPicture }]): Operation[] => {
        const align = ALIGNMENTS[section];
        const glyphs = book.typeset(spans);
        book.notices.addMissing(glyphs, () => place);
        const lines = breakLines([{ glyphs, align }], width / scale);
        const block = { lines, sizing: { scale, squeeze: 1 } };
        const operations = drawBlock(block, boxOf(heightOfLines(lines) * scale), 'top');
        if (!hasPicture) return operations;
        const picture = pictures.get(
          section + part[0] + (which === 'odd' ? '' : which.toUpperCase()),
        );
        if (!picture) book.notices.add(notDrawn('picture'), place);
        if (!picture) return operations;
        if (picture.image.isPartial) book.notices.add(notDrawn('picture-part'), place);
        const left = x + (width - picture.width * scale) * shareLeft(align);
        const box = { ...boxOf(picture.height * scale), x: left, width: picture.width * scale };
        return [...picture.image.draw(box, OPAQUE), ...operations];
      });
    });
  };
}

function factsOf({ book, sheet }: SheetGrid, { page, pages }: Numbering): PageFacts {
  const now = new Date(book.now.ms);
  return {
    page,
    pages,
    date: `${now.getUTCFullYear()}/${now.getUTCMonth() + 1}/${now.getUTCDate()}`,
    time: `${now.getUTCHours()}:${String(now.getUTCMinutes()).padStart(2, '0')}`,
    sheet: sheet.tab.name,
    file: book.fileName,
  };
}

/**
 * The key is the picture's place: `LH` is the header's left, and `CFFIRST` the centre of the first
 * page's footer.
 */
async function readPictures({ book, sheet }: SheetGrid): Promise<Map<string, HeaderPicture>> {
  const parts = book.workbook.package;
  const pictures = new Map<string, HeaderPicture>();
  const link = parts
    .relationships(sheet.tab.path)
    .get(relationshipId(sheet.root.child('legacyDrawingHF')));
  if (!link || !parts.has(link.target)) return pictures;
  for (const shape of parts.xml(link.target).children('shape')) {
    const data = shape.child('imagedata');
    const image = await openPicture(
      book,
      link.target,
      relationshipId(data, 'relid') ?? relationshipId(data),
    );
    const [width, height] = ['width', 'height'].map((side) =>
      readLength(new RegExp(`(?:^|;)\\s*${side}:([^;]*)`).exec(shape.get('style') ?? '')?.[1]),
    );
    if (!image || !width || !height) continue;
    const shown = await recoloured(image, recolouringOf(data));
    pictures.set(shape.get('id') ?? '', { image: shown, width, height });
    if (shown.lacksEffect)
      book.notices.add(notDrawn('picture-effect'), { sheet: sheet.tab.name, written: '&G' });
  }
  return pictures;
}

/**
 * Reads effects such as a watermark's Washout. VML counts in 65,536ths where a number ends in `f`.
 */
function recolouringOf(data: XmlElement | undefined): Recolouring {
  const share = (name: string, usual: number): number =>
    (data?.number(name) ?? usual) / (data?.get(name)?.endsWith('f') ? 65_536 : 1);
  const isOn = (name: string): boolean => data?.get(name)?.startsWith('t') ?? false;
  const gain = share('gain', 1);
  return {
    isGrey: isOn('grayscale'),
    threshold: isOn('bilevel') ? 0.5 : undefined,
    brightness: 2 * share('blacklevel', 0),
    contrast: gain > 1 ? 1 - 1 / gain : gain - 1,
  };
}

export type HeaderSide = 'L' | 'C' | 'R';

export interface SectionContent {
  readonly spans: StyledText[];
  hasPicture: boolean;
}

/** Holds what the codes stand for on one page. */
interface PageFacts {
  readonly page: number;
  readonly pages: number;
  readonly date: string;
  readonly time: string;
  readonly sheet: string;
  readonly file: string;
}

const TOKEN = /&"[^"]*"|&\d{1,3}|&K.{6}|&P(?:[+-]\d+)?|&.|[^&]+/gis;
const THEME_COLOURS = 'lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6'.split(' ');

/** Reads a header or a footer. Each section starts in the `plain` style. */
function readHeader(
  text: string,
  facts: PageFacts,
  plain: TextStyle,
  theme: Theme,
): Map<HeaderSide, SectionContent> {
  const sections = new Map<HeaderSide, SectionContent>();
  let section: HeaderSide = 'C';
  let style = plain;
  for (const token of text.match(TOKEN) ?? []) {
    const code = token.startsWith('&') ? token.charAt(1).toUpperCase() : '';
    if (code === 'L' || code === 'C' || code === 'R') {
      [section, style] = [code, plain];
      continue;
    }
    const content = sections.get(section) ?? { spans: [], hasPicture: false };
    sections.set(section, content);
    const shown = code ? textFor(code, token.slice(2), facts) : token;
    if (shown !== undefined) content.spans.push({ text: shown, style });
    else if (code === 'G') content.hasPicture = true;
    else style = { ...style, ...styleFor(code, token, style, theme) };
  }
  return sections;
}

function textFor(code: string, offset: string, facts: PageFacts): string | undefined {
  const { page, pages, date, time, sheet, file } = facts;
  const number = String(page + Number(offset));
  // A download has no folder, so &Z is empty.
  return { '&': '&', P: number, N: String(pages), D: date, T: time, A: sheet, F: file, Z: '' }[
    code
  ];
}

function styleFor(code: string, token: string, style: TextStyle, theme: Theme): Partial<TextStyle> {
  if (/\d/.test(code)) return { size: Number(token.slice(1)) || style.size };
  if (code === 'K') return { colour: colourFor(token.slice(2), theme) ?? style.colour };
  if (code === '"') {
    const [font = '-', face = ''] = token.slice(2, -1).split(',');
    return {
      font: /^[-+]?$/.test(font) ? style.font : font,
      bold: /bold|太字|ボールド/i.test(face),
      italic: /italic|斜体|イタリック/i.test(face),
    };
  }
  const toggled = <Value>(now: unknown, value: Value): Value | undefined =>
    now === value ? undefined : value;
  const changes: Record<string, Partial<TextStyle>> = {
    B: { bold: !style.bold },
    I: { italic: !style.italic },
    S: { strike: !style.strike },
    U: { underline: toggled(style.underline, 'single' as const) },
    E: { underline: toggled(style.underline, 'double' as const) },
    X: { script: toggled(style.script, 'superscript' as const) },
    Y: { script: toggled(style.script, 'subscript' as const) },
  };
  return changes[code] ?? {};
}

/** Reads `FF0000`, or a theme colour's number with a tint in hundredths, such as `04-025`. */
function colourFor(text: string, theme: Theme): string | undefined {
  const [, number, tint] = /^(\d\d)([+-]\d{3})$/.exec(text) ?? [];
  const base = theme.schemeColour(THEME_COLOURS[Number(number)] ?? '');
  return base ? tinted(base, Number(tint) / 100) : readHex(text);
}
