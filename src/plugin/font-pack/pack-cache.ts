import {
  SHIPPED_FACES,
  type ShippedFace,
  type ShippedFonts,
} from '../../print/fonts/shipped-faces.ts';
import { listZip } from '../../zip/directory.ts';
import { entryOf, openPack } from './open-pack.ts';

const CACHE = 'sashikomi-fonts';

export interface PackKey {
  readonly path: string;
  readonly size: number;
}

/** The pack that this page has opened. The engine remembers the faces that it has read from it. */
let opened:
  { readonly path: string; readonly fonts: Promise<ShippedFonts | undefined> } | undefined;

/** Gives undefined unless the browser has kept the whole pack. */
export function readCachedPack(key: PackKey): Promise<ShippedFonts | undefined> {
  if (opened?.path !== key.path)
    opened = { path: key.path, fonts: openCached(key).catch(() => undefined) };
  return opened.fonts;
}

/** Opens a pack that has just been downloaded, and keeps it for later pages. */
export async function cachePack({ path }: PackKey, pack: Uint8Array): Promise<ShippedFonts> {
  const fonts = withUnpackedFaces(path, pack, new Map());
  opened = { path, fonts: Promise.resolve(fonts) };
  await keepCached(path, pack);
  return fonts;
}

async function openCached({ path, size }: PackKey): Promise<ShippedFonts | undefined> {
  const faces = Object.keys(SHIPPED_FACES) as ShippedFace[];
  const [pack, ...files] = await Promise.all(
    [path, ...faces.map((face) => `${path}/${face}`)].map(readCached),
  );
  if (pack?.length !== size) return undefined;
  const sizes = listZip(pack);
  const unpacked = new Map<ShippedFace, Uint8Array>();
  for (const [index, face] of faces.entries()) {
    const file = files[index];
    if (file && file.length === sizes.get(entryOf(face))) unpacked.set(face, file);
  }
  return withUnpackedFaces(path, pack, unpacked);
}

/** Unpacking a Japanese face takes longer than making a PDF, so each is cached once it is used. */
function withUnpackedFaces(
  path: string,
  pack: Uint8Array,
  unpacked: ReadonlyMap<ShippedFace, Uint8Array>,
): ShippedFonts {
  const packed = openPack(pack);
  const fonts: ShippedFonts = (face) => {
    const known = unpacked.get(face);
    if (known) return known;
    const file = packed(face);
    void keepCached(`${path}/${face}`, file);
    return file;
  };
  return Object.assign(fonts, packed);
}

// A private window or a full disk may refuse the cache. That costs a download, and nothing else.

async function readCached(key: string): Promise<Uint8Array | undefined> {
  try {
    const kept = await (await caches.open(CACHE)).match(addressOf(key));
    return kept && new Uint8Array(await kept.arrayBuffer());
  } catch {
    return undefined;
  }
}

async function keepCached(key: string, bytes: Uint8Array): Promise<void> {
  try {
    await (await caches.open(CACHE)).put(addressOf(key), new Response(bytes as BodyInit));
  } catch {
    return;
  }
}

/** The cache takes only addresses for keys. Nothing is ever requested from this one. */
function addressOf(key: string): string {
  return `/${CACHE}/${encodeURIComponent(key)}`;
}
