import { createRequire } from 'node:module';

export interface Cost {
  nanoseconds: number;
  /** The most memory that was live at any of ten points in the run, beyond what was live before it. */
  bytes: number;
}

export interface ScaleWorker {
  cost(method: keyof typeof RUNS, count: number): Promise<Cost>;
}

type Ours = typeof import('dashlet');
type Work = (index: number) => Promise<void>;

const require = createRequire(import.meta.url);

function* upTo(count: number): Generator<number> {
  for (let index = 0; index < count; index++) yield index;
}

const RUNS = {
  forEachAsync(count: number, work: Work): Promise<void> {
    const forEachAsync: Ours['forEachAsync'] = require('dashlet.foreachasync');
    return forEachAsync(upTo(count), work, { concurrency: 8 });
  },
  limitAsync(count: number, work: Work): Promise<void> {
    const limitAsync: Ours['limitAsync'] = require('dashlet.limitasync');
    const limited = limitAsync(work, 8);
    for (let index = 1; index < count; index++) void limited(index);
    return limited(count);
  },
};

function liveBytes(): number {
  (gc as () => void)();
  return process.memoryUsage().heapUsed;
}

export const worker: ScaleWorker = {
  async cost(method, count) {
    liveBytes();
    const start = performance.now();
    await RUNS[method](count, async () => {});
    const nanoseconds = (performance.now() - start) * 1e6;
    // Collecting takes time, so memory has a run of its own.
    const before = liveBytes();
    let bytes = 0;
    await RUNS[method](count, async (index) => {
      if (index % (count / 10) === 9) bytes = Math.max(bytes, liveBytes() - before);
    });
    return { nanoseconds, bytes };
  },
};
