import { availableParallelism, totalmem } from 'node:os';
import { debuglog } from 'node:util';
import { Worker } from 'node:worker_threads';
import { CORES_A_THREAD, type Workers } from '../jobs/filling/workers/platform.ts';

const MOST_THREADS = 8;
const BYTES_A_THREAD = 1e9;

/** `script` is worker-main, wherever it was built to. */
export function nodeWorkers(script: URL): Workers {
  // A container may have far less memory than its machine.
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return {
    mostThreads: Math.min(
      MOST_THREADS,
      Math.ceil(availableParallelism() / CORES_A_THREAD),
      Math.floor(memory / BYTES_A_THREAD),
    ),
    usesOwnThread: true,
    start(onFailure) {
      const worker = new Worker(script);
      // The run goes on without it, so only this tells why it is slower.
      worker.on('error', (error) => debuglog('sashikomi')('A worker failed: %O', error));
      for (const event of ['error', 'messageerror', 'exit']) worker.on(event, onFailure);
      return {
        post: (message, moved) => worker.postMessage(message, moved),
        on: (listener) => void worker.on('message', listener),
        terminate: () => void worker.terminate(),
      };
    },
  };
}
