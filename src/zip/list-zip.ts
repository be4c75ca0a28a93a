import { unzipSync } from 'fflate';

/** The unpacked size of each entry, by its path. It unpacks nothing, and is empty for a bad zip. */
export function listZip(zip: Uint8Array): Map<string, number> {
  const sizes = new Map<string, number>();
  try {
    unzipSync(zip, {
      filter({ name, originalSize }) {
        sizes.set(name, originalSize);
        return false;
      },
    });
    return sizes;
  } catch {
    return new Map();
  }
}
