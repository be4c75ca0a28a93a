import { outOfMemory } from '../messages/memory.ts';
import { Refusal } from '../problems/errors.ts';
import { nodeProcess } from './node.ts';

// When V8's heap is full it aborts the process, and nothing can catch that. So code that keeps
// much says so here, and is refused a little earlier. A browser does not tell how full its heap is.

const MEGABYTE = 1024 * 1024;
const BYTES_BETWEEN_LOOKS = MEGABYTE / 4;
/** Past this share of the heap, the garbage is collected to see how much is really in use. */
const SUSPECT = 0.89;
/** V8 gives up when collections keep leaving much more than this share in use. */
const FULL = 0.82;
/** One collection of new objects may move this much to the old ones at once. */
const PROMOTED = 16 * MEGABYTE;
/** At most this share of the limit that V8 reports is for new objects, which cannot stay there. */
const YOUNG = 0.1;

interface Heap {
  readonly limit: number;
  used(): number;
  collectGarbage(): void;
}

/** A refusal that does not know its place yet. */
class OutOfMemory extends Refusal {}

const heap = nodeHeap();
let bytesSinceLook = 0;

/** Call it before keeping about that many bytes more. It is cheap, and throws a Refusal. */
export function needMemory(bytes: number): void {
  bytesSinceLook += bytes;
  if (bytesSinceLook >= BYTES_BETWEEN_LOOKS) checkMemory(bytes);
}

/** Throws a Refusal unless the heap has room, for that many bytes more if any are given. */
export function checkMemory(bytes = 0): void {
  bytesSinceLook = 0;
  if (!heap || heap.used() + bytes <= SUSPECT * heap.limit - PROMOTED) return;
  heap.collectGarbage();
  if (heap.used() + bytes > FULL * heap.limit - PROMOTED)
    throw new OutOfMemory(outOfMemory(heapMegabytes()));
}

/** The sheet, or else the part of the file, that was being worked on. */
type MemoryPlace = { readonly sheet: string } | { readonly part: string };

/** What to throw on: a refusal for memory gains its place, and any other error stays as it is. */
export function withMemoryPlace(error: unknown, place: MemoryPlace): unknown {
  return error instanceof OutOfMemory ? new Refusal(outOfMemory(heapMegabytes(), place)) : error;
}

/** Does the work, and names the sheet if memory runs out meanwhile. */
export async function workOnSheet<T>(sheet: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw withMemoryPlace(error, { sheet });
  }
}

function heapMegabytes(): number {
  return Math.round((heap?.limit ?? 0) / MEGABYTE);
}

function nodeHeap(): Heap | undefined {
  const node = nodeProcess();
  if (!node) return undefined;
  const v8 = node.getBuiltinModule('node:v8');
  const flags = [node.env.NODE_OPTIONS, ...node.execArgv].join(' ');
  const given = [...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1];
  const reported = v8.getHeapStatistics().heap_size_limit;
  let gc: (() => void) | undefined = globalThis.gc;
  return {
    limit: Math.min(Number(given) * MEGABYTE || reported * (1 - YOUNG), reported),
    used: () => v8.getHeapStatistics().used_heap_size,
    collectGarbage() {
      if (!gc) {
        // Node has no call for this. The flag gives `gc` only to contexts that are made under it.
        v8.setFlagsFromString('--expose-gc');
        gc = node.getBuiltinModule('node:vm').runInNewContext('gc') as () => void;
        v8.setFlagsFromString('--no-expose-gc');
      }
      gc();
    },
  };
}
