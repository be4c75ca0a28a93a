import type { XmlElement } from '../../xml/element.ts';
import { iconsOf } from '../indicators/icon-sets.ts';
import { BLACK } from '../style/colour-maths.ts';
import type { Overlay } from '../style/look.ts';
import type { Theme } from '../style/theme.ts';

// These conditional formats draw in a cell. `points` are the values of a rule's thresholds.

const [USUAL_BAR, USUAL_NEGATIVE] = ['638EC6', 'FF0000'];

/**
 * Excel 2010 keeps what Excel 2007 cannot show in `newer`, a twin of the rule in the sheet's
 * extensions.
 */
export function dataBar(
  bar: XmlElement,
  newer: XmlElement | undefined,
  [low = 0, high = 0]: readonly number[],
  theme: Theme,
): (value: number) => Overlay {
  const settings = newer ?? bar;
  const colourOf = (name: string): string | undefined => theme.colour(settings.child(name));
  const fill = colourOf('fillColor') ?? theme.colour(bar.child('color')) ?? USUAL_BAR;
  const border = settings.flag('border') ? (colourOf('borderColor') ?? fill) : undefined;
  const negative = newer && {
    colour: newer.flag('negativeBarColorSameAsPositive')
      ? fill
      : (colourOf('negativeFillColor') ?? USUAL_NEGATIVE),
    border: newer.flag('negativeBarBorderColorSameAsPositive', true)
      ? border
      : border && (colourOf('negativeBorderColor') ?? USUAL_NEGATIVE),
  };
  const position = newer ? (newer.get('axisPosition') ?? 'automatic') : 'none';
  const hasAxis = position === 'middle' || (position === 'automatic' && low < 0);
  const shortest = (settings.number('minLength') ?? 10) / 100;
  const longest = (settings.number('maxLength') ?? 90) / 100;
  const reach = Math.max(-low, high);
  // These are the values at the cell's two edges.
  const [first, last] = position === 'middle' ? [-reach, reach] : [low, high];
  const shareOf = (value: number): number =>
    last > first
      ? Math.max(0, Math.min(1, (value - first) / (last - first)))
      : Number(value !== 0) / 2;
  const mirrored = (share: number): number =>
    settings.get('direction') === 'rightToLeft' ? 1 - share : share;
  const from = hasAxis ? shareOf(0) : 0;
  return (value) => {
    const share = shareOf(Math.max(low, Math.min(high, value)));
    const to = hasAxis ? share : shortest + share * (longest - shortest);
    return {
      hidesValue: !bar.flag('showValue', true),
      bar: {
        from: mirrored(from),
        to: mirrored(Math.max(0, Math.min(1, to))),
        ...((value < 0 ? negative : undefined) ?? { colour: fill, border }),
        fades: settings.flag('gradient', true),
        axis: hasAxis ? (colourOf('axisColor') ?? BLACK) : undefined,
      },
    };
  };
}

/** Returns undefined for a set that we do not know. */
export function iconSet(
  set: XmlElement,
  points: readonly number[],
): ((value: number) => Overlay) | undefined {
  const usual = iconsOf(set.get('iconSet') ?? '3TrafficLights1');
  if (usual?.length !== points.length) return undefined;
  const chosen = set
    .children('cfIcon')
    .map((icon) => iconsOf(icon.get('iconSet') ?? '')?.[icon.number('iconId') ?? 0]);
  const icons = chosen.length > 0 ? chosen : usual;
  const inOrder = set.flag('reverse') ? icons.toReversed() : icons;
  const takesEqual = set.children('cfvo').map((point) => point.flag('gte', true));
  return (value) => {
    const index = points.findLastIndex(
      (point, at) => at === 0 || value > point || (value === point && takesEqual[at]),
    );
    return { icon: inOrder[index], hidesValue: !set.flag('showValue', true) };
  };
}
