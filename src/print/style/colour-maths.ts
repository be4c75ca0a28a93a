import type { Colour } from '../page.ts';

export const BLACK = '000000';
export const WHITE = 'FFFFFF';

/** Each channel goes from 0 to 1. */
export function channelsOf(colour: Colour): number[] {
  return [0, 2, 4].map((at) => parseInt(colour.slice(at, at + 2), 16) / 255);
}

export function colourOf(channels: readonly number[]): Colour {
  const digits = channels.map((value) => Math.round(clamp(value) * 255).toString(16));
  return digits.map((pair) => pair.padStart(2, '0').toUpperCase()).join('');
}

/** Takes `RRGGBB` or `AARRGGBB`. Excel ignores a cell colour's alpha. */
export function readHex(text: string | undefined): Colour | undefined {
  return /[\da-f]{6}$/i.exec(text ?? '')?.[0].toUpperCase();
}

export function mix(from: Colour, to: Colour, share: number): Colour {
  const target = channelsOf(to);
  return colourOf(channelsOf(from).map((value, at) => value + ((target[at] ?? 0) - value) * share));
}

/** Changes the lightness, and keeps hue and saturation. */
export function withLightness(colour: Colour, change: (lightness: number) => number): Colour {
  const channels = channelsOf(colour);
  const before = (Math.max(...channels) + Math.min(...channels)) / 2;
  const after = clamp(change(before));
  const reach = (lightness: number): number => 1 - Math.abs(2 * lightness - 1);
  const ratio = reach(before) === 0 ? 0 : reach(after) / reach(before);
  return colourOf(channels.map((value) => after + (value - before) * ratio));
}

/** Turns the hue and adds to the saturation, as SmartArt does from one shape to the next. */
export function withHue(colour: Colour, degrees: number, moreSaturation: number): Colour {
  const [red = 0, green = 0, blue = 0] = channelsOf(colour);
  const [most, least] = [Math.max(red, green, blue), Math.min(red, green, blue)];
  const [lightness, chroma] = [(most + least) / 2, most - least];
  const reach = Math.min(lightness, 1 - lightness);
  const sixths =
    most === red
      ? (green - blue) / chroma
      : most === green
        ? (blue - red) / chroma + 2
        : (red - green) / chroma + 4;
  const twelfths = 2 * (sixths || 0) + degrees / 30;
  const spread = reach * clamp((chroma / 2 / reach || 0) + moreSaturation);
  return colourOf(
    [0, 8, 4].map((offset) => {
      const at = (((offset + twelfths) % 12) + 12) % 12;
      return lightness - spread * Math.max(-1, Math.min(at - 3, 9 - at, 1));
    }),
  );
}

/** The tint goes from -1 for black to 1 for white. */
export function tinted(colour: Colour, tint: number): Colour {
  if (tint === 0) return colour;
  return withLightness(colour, (light) =>
    tint < 0 ? light * (1 + tint) : light + (1 - light) * tint,
  );
}

function clamp(value: number): number {
  return Math.max(0, Math.min(1, value || 0));
}
