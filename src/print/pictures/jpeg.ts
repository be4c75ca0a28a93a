import { viewOf } from '../../util/bytes.ts';
import { concatenate } from '../../util/bytes.ts';
import type { Image } from './image.ts';

const EXIF = 0xe1;
const ADOBE = 0xee;
const START_OF_SCAN = 0xda;
/** PDF readers decode only baseline, extended and progressive frames. */
const FRAMES = [0xc0, 0xc1, 0xc2];

/**
 * A PDF takes JPEG data as it is. Only the EXIF block goes: Excel and PDF readers ignore its
 * rotation while a browser obeys it, and it may say where a photo was taken.
 */
export function readJpeg(bytes: Uint8Array): Image | undefined {
  const view = viewOf(bytes);
  const kept = [bytes.subarray(0, 2)];
  let frame: number | undefined;
  let adobe = false;
  let at = 2;
  while (view.getUint8(at + 1) !== START_OF_SCAN) {
    const marker = view.getUint8(at + 1);
    if (view.getUint8(at) !== 0xff || marker === 0xff) {
      at++;
      continue;
    }
    const end = at + 2 + view.getUint16(at + 2);
    if (FRAMES.includes(marker)) frame = at;
    if (marker === ADOBE) adobe = true;
    if (marker !== EXIF) kept.push(bytes.subarray(at, end));
    at = end;
  }
  if (frame === undefined || view.getUint8(frame + 4) !== 8) return undefined;
  const data = concatenate([...kept, bytes.subarray(at)]);
  const channels = view.getUint8(frame + 9);
  return {
    file: data,
    mediaType: 'image/jpeg',
    width: view.getUint16(frame + 7),
    height: view.getUint16(frame + 5),
    samples: { encoding: 'jpeg', channels, bits: 8, inverted: adobe && channels === 4, data },
  };
}
