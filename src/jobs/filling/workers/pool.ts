import type { KintoneRecord } from '../../../data/records.ts';
import type { Pacing } from '../../../pacing/pacer.ts';
import { yieldWhenDue } from '../../../pacing/time-slice.ts';
import type { Format } from '../../job.ts';
import { type FileContents, type FileOrder, type FillSettings, makeContents } from '../contents.ts';
import { FileWorker, type SendableDocument } from './file-worker.ts';
import { createTurns, groupFiles, type PlannedFile } from './groups.ts';
import type { Workers } from './platform.ts';
import { unpackResult } from './protocol.ts';
import { sampleOf, threadsFor, type Workload } from './workload.ts';

/** Makes a file's contents on the thread that the file was dealt to. */
export type MakeContents = (
  order: FileOrder<SendableDocument>,
  onProgress: (fraction: number) => void,
) => Promise<FileContents>;

/** One thread's way of making files. Those that name the same group are made side by side. */
type MakeOnThread = (
  ...args: [...Parameters<MakeContents>, group?: number]
) => Promise<FileContents>;

/** With this many files for each, a worker is sent its next file before it has finished the last. */
const FILES_A_WORKER_TO_QUEUE = 8;

/** Once a worker has failed to start, no more are tried until the page is loaded again. */
const forbidden = new WeakSet<Workers>();

/**
 * The threads of one run. A small run has only the caller's own. So has one whose workers are
 * forbidden or die, and its files are the same.
 */
export class WorkerPool {
  private readonly workers: Workers | undefined;
  private readonly running: FileWorker[] = [];
  private readonly closing = new AbortController();

  constructor(workers: Workers | undefined) {
    this.workers = workers;
  }

  /** Hands the records of a single file to its worker, while the rest are still being fetched. */
  sendAhead(records: readonly KintoneRecord[], recordCount: number, format: Format): void {
    if (this.running.length === 0) this.startWorkers({ format, files: 1, recordCount, records });
    this.running[0]?.sendAhead(records);
  }

  /** Calls `work` for each file as a thread comes free. Closes the pool, however it ends. */
  async forEach<File extends PlannedFile>(
    files: readonly File[],
    settings: FillSettings,
    signal: AbortSignal | undefined,
    work: (file: File, index: number, make: MakeContents) => Promise<void>,
  ): Promise<void> {
    const cancel = (): void => this.close(signal?.reason);
    signal?.addEventListener('abort', cancel);
    try {
      signal?.throwIfAborted();
      this.startWorkers({
        format: settings.format ?? 'xlsx',
        files: files.length,
        recordCount: files.reduce((count, { records }) => count + records.length, 0),
        records: sampleOf(files).flatMap(({ records }) => sampleOf(records)),
      });
      await this.deal(files, settings, (index, make) => work(files[index] as File, index, make));
    } finally {
      signal?.removeEventListener('abort', cancel);
      this.close();
    }
  }

  /** Ends the workers. Files that are still being made fail with this reason. */
  close(reason?: unknown): void {
    this.closing.abort(reason);
    for (const worker of this.running) worker.stop();
  }

  private startWorkers(workload: Workload): void {
    const { workers, running } = this;
    if (!workers || forbidden.has(workers) || this.closing.signal.aborted) return;
    const threads = Math.min(threadsFor(workload), workers.mostThreads);
    const wanted = threads - (workers.usesOwnThread ? 1 : 0);
    try {
      while (running.length < wanted) running.push(new FileWorker(workers, workload.files === 1));
    } catch {
      forbidden.add(workers);
    }
  }

  private async deal(
    files: readonly PlannedFile[],
    settings: FillSettings,
    work: (index: number, make: MakeContents) => Promise<void>,
  ): Promise<void> {
    const { signal } = this.closing;
    const inTurn = createTurns();
    const onOwnThread: MakeOnThread = (order, follow, group) => {
      const onProgress: Pacing['onProgress'] = (fraction) => (follow(fraction), yieldWhenDue());
      return inTurn(() => makeContents(order, settings, { signal, onProgress }), group);
    };
    const inWorker =
      (worker: FileWorker): MakeOnThread =>
      async (order, follow, group) => {
        const outcome = await worker.make(order, settings, follow, group);
        signal.throwIfAborted();
        return outcome ? unpackResult(outcome) : onOwnThread(order, follow);
      };

    const threads = this.running.length + (this.workers?.usesOwnThread ? 1 : 0);
    const groups = groupFiles(files, threads || 1);
    let [next, finished] = [0, 0];
    const takeFiles = async (make: MakeOnThread, worker?: FileWorker): Promise<void> => {
      while (next < groups.length && !worker?.isStopped) {
        const indexes = groups[next++] as number[];
        const group = indexes.length > 1 ? next : undefined;
        const makeInGroup: MakeContents = (order, follow) => make(order, follow, group);
        await Promise.all(indexes.map((index) => work(index, makeInGroup)));
        // A worker that is still starting is not waited for.
        if (++finished === groups.length) this.close();
        else await yieldWhenDue(signal);
      }
    };

    const queues = files.length >= FILES_A_WORKER_TO_QUEUE * this.running.length ? [1, 2] : [1];
    const inWorkers = this.running.flatMap((worker) =>
      queues.map(async () => {
        if (await worker.started) await takeFiles(inWorker(worker), worker);
        else if (!signal.aborted) forbidden.add(this.workers as Workers);
      }),
    );
    await Promise.all([...inWorkers, this.workers?.usesOwnThread && takeFiles(onOwnThread)]);
    if (finished === groups.length) return;
    signal.throwIfAborted();
    // A group would keep a page busy for too long between its pauses.
    await takeFiles((order, follow) => onOwnThread(order, follow));
  }
}
