import { createRequire } from 'node:module';
import { withOwnLists } from '../data/ownLists.js';
import { processorTime } from '../support/clock.js';
import { keepToFirstCore } from '../support/core.js';
import { serve } from '../support/serve.js';
import type { Suite } from './suite.js';
import { createTimer, type Timer } from './timer.js';

export interface SpeedWorker {
  /** Whether the library has the method of each workload. */
  abilities(): boolean[];
  results(workload: number): Promise<unknown[]>;
  time(workload: number, milliseconds: number): Promise<number>;
  /** Runs a workload for this much processor time, so that a busy machine warms it no less. */
  warm(workload: number, milliseconds: number): Promise<void>;
  /** Runs a workload once, only to show its shapes to the library. */
  touch(workload: number): Promise<void>;
}

/** Runs a suite's workloads, at the parent's request, on the library that the first argument names. */
export function serveSuite({ libraries, workloads }: Suite): void {
  const library = libraries.find(({ name }) => name === process.argv[2]);
  if (!library) throw new Error(`The suite has no library named ${process.argv[2]}`);
  if (libraries.length > 1) keepToFirstCore();
  const require = createRequire(import.meta.url);
  const subjects = workloads.map(({ method }) =>
    (library.only?.includes(method) ?? true) ? library.load(require, method) : undefined,
  );
  const timers: Timer[] = [];
  const timerOf = (index: number): Timer => {
    const workload = workloads[index];
    const inputs = () => workload.inputs().map(withOwnLists);
    return (timers[index] ??= createTimer({ ...workload, inputs }, subjects[index]));
  };

  serve<SpeedWorker>({
    abilities: () => subjects.map((subject) => subject !== undefined),
    results: (index) => timerOf(index).results(),
    time: (index, milliseconds) => timerOf(index).time(milliseconds),
    async warm(index, milliseconds) {
      const end = processorTime() + milliseconds;
      while (processorTime() < end) await timerOf(index).time(milliseconds / 4);
    },
    touch: async (index) => void (await timerOf(index).results()),
  });
}
