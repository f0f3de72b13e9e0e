import { compileWorker, startWorker, type Worker } from '../support/worker.js';
import { GROWTH_CASES } from './cases.js';
import type { Cost, GrowthWorker } from './worker.js';

export const SIZES: readonly number[] = [100_000, 1_000_000];
export const PATH_COUNTS: readonly number[] = [100_000, 1_000_000, 4_000_000, 7_000_000, 10_000_000];

/** The young generation is small, or the result at the first size would fit in it and cost the collector nothing. */
const NODE_FLAGS = ['--expose-gc', '--max-old-space-size=4096', '--max-semi-space-size=1'];

export interface GrowthRow {
  method: string;
  input: string;
  /** The cost at each of `SIZES`, or why there is none. */
  costs: Cost[] | string;
}

export interface GrowthResult {
  rows: GrowthRow[];
  /** The live heap after each of `PATH_COUNTS` paths, if `get` was measured. */
  heaps?: number[];
}

async function measureHeaps(worker: Worker<GrowthWorker>): Promise<number[]> {
  const heaps: number[] = [];
  for (const [at, count] of PATH_COUNTS.entries())
    heaps.push(await worker.call('heapAfterPaths', PATH_COUNTS[at - 1] ?? 0, count));
  return heaps;
}

/** Measures the named methods, or all of them if none is named. */
export async function measureGrowth(project: string, methods: string[]): Promise<GrowthResult> {
  const code = `import { growthWorker } from './growth/worker.ts'; import { serve } from './support/serve.ts'; serve(growthWorker);`;
  const file = await compileWorker(project, 'growth', code);
  const start = () => startWorker<GrowthWorker>(file, [], NODE_FLAGS);
  const wanted = (method: string): boolean => methods.length === 0 || methods.includes(method);
  const rows: GrowthRow[] = [];
  let worker = start();
  const restart = (): void => {
    worker.stop();
    worker = start();
  };

  try {
    const heaps = wanted('get') ? await measureHeaps(worker) : undefined;
    for (const [index, { method, input }] of GROWTH_CASES.entries()) {
      if (!wanted(method)) continue;
      if (input !== rows.at(-1)?.input) restart();
      if (process.stderr.isTTY) process.stderr.write(`${method}\x1b[K\r`);
      try {
        const costs: Cost[] = [];
        for (const size of SIZES) costs.push(await worker.call('cost', index, size));
        rows.push({ method, input, costs });
      } catch (error) {
        rows.push({ method, input, costs: (error as Error).message });
        restart();
      }
    }
    return { rows, heaps };
  } finally {
    worker.stop();
  }
}
