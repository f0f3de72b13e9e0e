import { createRequire } from 'node:module';
import { processorTime } from '../support/clock.js';
import { keepToFirstCore } from '../support/core.js';
import { serve } from '../support/serve.js';
import type { Suite } from './suite.js';
import { createTimer, type Timer } from './timer.js';

export interface SpeedWorker {
  results(workload: number): unknown[];
  time(workload: number, milliseconds: number): number;
  /** Runs a workload for this much processor time, so that a busy machine warms it no less. */
  warm(workload: number, milliseconds: number): void;
  /** Runs a workload once, only to show its shapes to the library. */
  touch(workload: number): void;
}

/** Runs a suite's workloads, at the parent's request, on the library that the first argument names. */
export function serveSuite({ libraries, workloads }: Suite): void {
  const library = libraries.find(({ name }) => name === process.argv[2]);
  if (!library) throw new Error(`The suite has no library named ${process.argv[2]}`);
  if (libraries.length > 1) keepToFirstCore();
  const require = createRequire(import.meta.url);
  const timers: Timer[] = [];
  const timerOf = (index: number): Timer =>
    (timers[index] ??= createTimer(workloads[index], library.load(require, workloads[index].method)));

  serve<SpeedWorker>({
    results: (index) => timerOf(index).results(),
    time: (index, milliseconds) => timerOf(index).time(milliseconds),
    warm(index, milliseconds) {
      const end = processorTime() + milliseconds;
      while (processorTime() < end) timerOf(index).time(milliseconds / 4);
    },
    touch: (index) => void timerOf(index).results(),
  });
}
