import { viewOf } from '../../util/bytes.ts';
import { combineTransforms, rectangle } from '../geometry.ts';
import type { Box, Colour } from '../page.ts';
import { readDib } from '../pictures/bmp.ts';
import { imageOf, type Pixels } from '../pictures/image.ts';
import { BLACK, channelsOf, colourOf, WHITE } from '../style/colour-maths.ts';
import { checkNear, type DeviceContext } from './device-context.ts';

/** Windows' raster operations, by the byte that holds their truth table. */
const [BLACKNESS, XOR, AND, NOTHING, COPY, OR, BRUSH, WHITENESS] = [
  0, 0x66, 0x88, 0xaa, 0xcc, 0xee, 0xf0, 0xff,
];
export const COPY_SOURCE = COPY << 16;

export interface Transfer {
  /** A negative size mirrors the bitmap. */
  readonly to: Box;
  readonly operation: number;
  readonly info?: Uint8Array;
  /** These are left out if they follow `info`. */
  readonly bits?: Uint8Array;
  /** This is in pixels. */
  readonly from?: Box;
  /** `from` counts rows in the order in which they are stored, which is mostly upwards. */
  readonly countsAsStored?: boolean;
  readonly opacity?: number;
  readonly hasAlpha?: boolean;
  readonly transparent?: Colour;
}

export async function transfer(device: DeviceContext, given: Transfer): Promise<void> {
  const { to, info, bits, hasAlpha, opacity = 1 } = given;
  const operation = (given.operation >> 16) & 0xff;
  if (operation === NOTHING) return;
  const colour = { [BLACKNESS]: BLACK, [WHITENESS]: WHITE, [BRUSH]: device.state.brush }[operation];
  if (colour !== undefined) return device.fill(rectangle(to), colour);
  if (!info?.length || ![COPY, AND, OR, XOR].includes(operation)) {
    device.isPartial = true;
    return;
  }
  const pixels = read(device, info, bits, hasAlpha);
  // A picture with holes is drawn as a mask and an image, and black changes nothing in one of them.
  const transparent = operation === OR || operation === XOR ? BLACK : given.transparent;
  if (transparent) keyOut(pixels, transparent);
  if (hasAlpha) undoPremultiplying(pixels);
  const whole = { x: 0, y: 0, width: pixels.width, height: pixels.height };
  let from = given.from ?? whole;
  if (given.countsAsStored && viewOf(info).getInt32(8, true) > 0)
    from = { ...from, y: pixels.height - from.y - from.height };
  const [across, down] = [to.width / from.width, to.height / from.height];
  if (!(across * down) || !Number.isFinite(across * down)) return;
  const transform = combineTransforms(
    [across, 0, 0, down, to.x - from.x * across, to.y - from.y * down],
    device.matrix,
  );
  checkNear([...transform, from.x, from.y, from.width, from.height]);
  const [image, multiplied] = [await imageOf(pixels), operation === AND];
  device.add({
    kind: 'group',
    transform,
    clip: rectangle(from),
    operations: [{ kind: 'picture', image, box: whole, opacity, multiplied }],
  });
}

/** Returns the even tone that a brush of that pattern gives. */
export function toneOf(device: DeviceContext, info: Uint8Array, bits?: Uint8Array): Colour {
  const { rgba } = read(device, info, bits);
  const sums = [0, 0, 0, 0];
  rgba.forEach((value, at) => (sums[at % 4] = (sums[at % 4] ?? 0) + value));
  return colourOf(sums.slice(0, 3).map((sum) => sum / 255 / (rgba.length / 4)));
}

function read(
  device: DeviceContext,
  info: Uint8Array,
  bits?: Uint8Array,
  hasAlpha?: boolean,
): Pixels {
  const pixels = readDib(info, bits, { mostPixels: device.pixelsLeft, hasAlpha });
  device.pixelsLeft -= pixels.width * pixels.height;
  return pixels;
}

function keyOut({ rgba }: Pixels, colour: Colour): void {
  const [red, green, blue] = channelsOf(colour).map((share) => Math.round(share * 255));
  for (let at = 0; at < rgba.length; at += 4)
    if (rgba[at] === red && rgba[at + 1] === green && rgba[at + 2] === blue) rgba[at + 3] = 0;
}

function undoPremultiplying({ rgba }: Pixels): void {
  rgba.forEach((value, at) => {
    if (at % 4 < 3) rgba[at] = Math.min(255, (value * 255) / (rgba[at | 3] || 1));
  });
}
