import type { PrintedBook } from '../book.ts';
import type { Colour, Stroke } from '../page.ts';
import type { TextStyle } from '../text/glyphs.ts';
import { BLACK, tinted, WHITE } from './colour-maths.ts';
import type { Overlay } from './look.ts';
import { readOverlay } from './read-look.ts';
import { customStyle } from './style-elements.ts';

export interface SlicerPart {
  readonly text: Partial<TextStyle>;
  readonly fill?: Colour;
  readonly stroke?: Stroke;
}

interface SlicerLook {
  readonly whole: SlicerPart;
  readonly header: SlicerPart;
  item(isChosen: boolean, hasData: boolean): SlicerPart;
}

const TEXT = { size: 11 };
const RULE_WIDTH = 0.75;

export function slicerLook(name: string, book: PrintedBook): SlicerLook {
  return ownLook(name, book) ?? builtInLook(name, book);
}

/**
 * The frame and the header are kept as a table style, and the items apart, with formats of their
 * own.
 */
function ownLook(
  name: string,
  { workbook: { styles }, theme }: PrintedBook,
): SlicerLook | undefined {
  const frame = customStyle(styles, name, theme);
  if (!frame) return undefined;
  const more = styles.root?.child('extLst');
  const formats = more?.descendants('dxfs')[0]?.children() ?? [];
  const items = more
    ?.descendants('slicerStyle')
    .find((each) => each.get('name') === name)
    ?.descendants('slicerStyleElement');
  const part = (overlay: Overlay | undefined): SlicerPart => {
    const border = overlay?.borders?.bottom;
    return {
      text: { ...TEXT, ...frame.get('wholeTable')?.text, ...overlay?.text },
      fill: overlay?.fill,
      stroke: border && { colour: border.colour, width: RULE_WIDTH },
    };
  };
  return {
    whole: part({ ...frame.get('wholeTable'), fill: frame.get('wholeTable')?.fill ?? WHITE }),
    header: part(frame.get('headerRow')),
    item(isChosen, hasData) {
      const type = `${isChosen ? '' : 'un'}selectedItemWith${hasData ? '' : 'No'}Data`;
      const dxf = formats[items?.find((each) => each.get('type') === type)?.number('dxfId') ?? -1];
      return part(dxf && readOverlay(dxf, theme));
    },
  };
}

/** Imitates Excel's light styles, in the accent colour that the name gives. */
function builtInLook(name: string, { theme }: PrintedBook): SlicerLook {
  const number = /^SlicerStyle(?:Light|Dark)([1-6])$/.exec(name)?.[1] ?? 1;
  const accent = theme.schemeColour(`accent${number}`) ?? BLACK;
  const stroke = { colour: accent, width: RULE_WIDTH };
  return {
    whole: { text: TEXT, fill: WHITE, stroke },
    header: { text: { ...TEXT, bold: true }, stroke },
    item: (isChosen, hasData) => ({
      text: { ...TEXT, colour: hasData ? BLACK : '808080' },
      fill: isChosen ? tinted(accent, hasData ? 0.6 : 0.8) : WHITE,
      stroke: { colour: 'BFBFBF', width: 0.5 },
    }),
  };
}
