const CACHE = 'sashikomi-fonts';

// A private window or a full disk may refuse the cache. That costs a download, and nothing else.

export async function readCached(key: string): Promise<Uint8Array | undefined> {
  try {
    const kept = await (await caches.open(CACHE)).match(addressOf(key));
    return kept && new Uint8Array(await kept.arrayBuffer());
  } catch {
    return undefined;
  }
}

export async function keepCached(key: string, bytes: Uint8Array): Promise<void> {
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
