import { Bench } from 'tinybench';
import { processorTime, workTime } from '../support/clock.js';
import type { AnyWorkload } from './suite.js';

/** A sample repeats passes until it is about this long, so that the cost of reading the clock is lost in it. */
const SAMPLE_MILLISECONDS = 0.25;

/** Every result is stored here, where the compiler cannot prove it unused. */
export const sink: { result: unknown } = { result: undefined };

export interface Timer {
  /** Runs one pass, and gives its results. */
  results(): Promise<unknown[]>;
  /** Runs for about this long, and gives the mean nanoseconds of a call, garbage collection included. */
  time(milliseconds: number): Promise<number>;
}

export function createTimer({ inputs, fresh, run, isAsync = false }: AnyWorkload, subject: unknown): Timer {
  const originals = inputs();
  let items = originals;
  let passes = 1;
  // Shortens a slice where fresh input costs more than the calls, to keep its whole length within double.
  let timedShare = 1;

  const refresh = (): void => {
    if (fresh) items = originals.map((input) => fresh(input));
  };
  const sample = (): void => {
    for (let pass = 0; pass < passes; pass++) {
      for (let index = 0; index < items.length; index++) sink.result = run(subject, items[index]);
    }
  };
  const sampleAsync = async (): Promise<void> => {
    for (let pass = 0; pass < passes; pass++) {
      for (const item of items) sink.result = await run(subject, item);
    }
  };

  return {
    async results() {
      refresh();
      if (!isAsync) return items.map((input) => run(subject, input));
      const results: unknown[] = [];
      for (const item of items) results.push(await run(subject, item));
      return results;
    },
    async time(milliseconds) {
      const bench = new Bench({
        time: milliseconds * timedShare,
        iterations: 1,
        warmup: false,
        throws: true,
      });
      let processor = 0;
      bench.add('sample', isAsync ? sampleAsync : sample, {
        async: isAsync,
        beforeEach() {
          refresh();
          processor -= processorTime();
        },
        afterEach() {
          processor += processorTime();
        },
      });
      const start = performance.now();
      const [{ result }] = isAsync ? await bench.run() : bench.runSync();
      if (result.state !== 'completed') throw new Error(`The measurement ended as "${result.state}"`);
      const calls = result.latency.samplesCount * passes * originals.length;
      const nanoseconds = (workTime(result.totalTime, processor) * 1e6) / calls;
      // A mutator keeps to one pass: a stock of inputs would add to the collector's work while the clock runs.
      if (fresh) timedShare = Math.min(1, (2 * result.totalTime) / (performance.now() - start));
      else passes = Math.min(Math.ceil((passes * SAMPLE_MILLISECONDS) / result.latency.min), passes * 100);
      return nanoseconds;
    },
  };
}
