import type { GroupOperation, Operation, Paint } from './page.ts';
import { BLACK, channelsOf, colourOf, mix, WHITE } from './style/colour-maths.ts';

type Mark = Exclude<Operation, GroupOperation>;

function repainted(operations: readonly Operation[], change: (mark: Mark) => Mark): Operation[] {
  return operations.map((each) =>
    each.kind === 'group'
      ? { ...each, operations: repainted(each.operations, change) }
      : change(each),
  );
}

function withPaint(mark: Mark, change: (paint: Paint) => Paint): Mark {
  if (mark.kind !== 'path') return mark;
  const { fill, stroke } = mark;
  return {
    ...mark,
    fill: fill && change(fill),
    stroke: stroke && { ...stroke, ...change(stroke) },
  };
}

/** Text has no opacity, so it pales towards the paper. */
export function faded(operations: readonly Operation[], share: number): Operation[] {
  return repainted(operations, (mark) => {
    if (mark.kind === 'picture') return { ...mark, opacity: mark.opacity * share };
    if (mark.kind === 'text') return { ...mark, colour: mix(WHITE, mark.colour, share) };
    return withPaint(mark, (paint) => ({ ...paint, opacity: (paint.opacity ?? 1) * share }));
  });
}

/** Bitmaps keep their colours, and `onBitmap` is called for each. */
export function inGreys(
  operations: readonly Operation[],
  text: 'black' | 'grey',
  onBitmap?: () => void,
): Operation[] {
  return repainted(operations, (mark) => {
    if (mark.kind === 'picture' && mark.image.samples.channels > 1) onBitmap?.();
    if (mark.kind === 'text')
      return { ...mark, colour: text === 'black' ? BLACK : greyOf(mark.colour) };
    return withPaint(mark, (paint) => ({ ...paint, colour: greyOf(paint.colour) }));
  });
}

function greyOf(colour: string): string {
  const [red = 0, green = 0, blue = 0] = channelsOf(colour);
  const light = 0.299 * red + 0.587 * green + 0.114 * blue;
  return colourOf([light, light, light]);
}
