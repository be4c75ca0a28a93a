import { CORES_A_THREAD, type Workers } from '../jobs/filling/workers/platform.ts';

/** The whole of this script, which scripts/worker-script.js wraps in a function of this name. */
declare const SASHIKOMI_SCRIPT: (() => void) | undefined;

const MOST_THREADS = 4;
const GIGABYTES_A_THREAD = 2;
/** Only Chromium tells how much memory there is. */
const ASSUMED_GIGABYTES = 4;

let scriptUrl: string | undefined;

const { deviceMemory = ASSUMED_GIGABYTES } = navigator as { deviceMemory?: number };

/**
 * It is undefined on the settings screen, whose script carries the fonts and is too large to start
 * twice.
 */
export const pageWorkers: Workers | undefined =
  typeof SASHIKOMI_SCRIPT === 'undefined'
    ? undefined
    : {
        mostThreads: Math.min(
          MOST_THREADS,
          Math.ceil((navigator.hardwareConcurrency || 1) / CORES_A_THREAD),
          Math.ceil(deviceMemory / GIGABYTES_A_THREAD),
        ),
        usesOwnThread: false,
        start(onFailure) {
          // A plugin has no address of its own to give a worker.
          scriptUrl ??= URL.createObjectURL(
            new Blob(['(', String(SASHIKOMI_SCRIPT), ')()'], { type: 'text/javascript' }),
          );
          const worker = new Worker(scriptUrl, { name: 'sashikomi' });
          worker.addEventListener('error', onFailure);
          worker.addEventListener('messageerror', onFailure);
          return {
            post: (message, moved) => worker.postMessage(message, moved),
            on: (listener) => worker.addEventListener('message', ({ data }) => listener(data)),
            terminate: () => worker.terminate(),
          };
        },
      };
