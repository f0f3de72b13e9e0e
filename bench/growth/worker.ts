import { createRequire } from 'node:module';
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { processorTime, workTime } from '../support/clock.js';
import { GROWTH_CASES } from './cases.js';

export interface Cost {
  nanoseconds: number;
  /** The most memory in use during the call, beyond what was in use before it. */
  bytes: number;
}

export interface GrowthWorker {
  cost(growthCase: number, size: number): Cost;
  /** Reads a distinct path for each number in a range, and gives the live heap. */
  heapAfterPaths(from: number, to: number): number;
}

const RUNS = 3;

/** A call this slow is not repeated, as noise is a small part of it. */
const SLOW_NANOSECONDS = 5e8;

const require = createRequire(import.meta.url);
const inputs = new Map<string, unknown>();
export const sink: { result: unknown } = { result: undefined };

function memoryInUse(): number {
  const { used_heap_size, external_memory } = getHeapStatistics();
  return used_heap_size + external_memory;
}

function liveMemory(): number {
  sink.result = undefined;
  // V8 frees the memory of an ArrayBuffer only by the collection after the one that found it dead.
  for (let round = 0; round < 2; round++) (gc as () => void)();
  return memoryInUse();
}

function timeOf(call: () => unknown): number {
  const processor = processorTime();
  const start = performance.now();
  sink.result = call();
  return workTime(performance.now() - start, processorTime() - processor) * 1e6;
}

function costOf(call: () => unknown): Cost {
  const before = liveMemory();
  const profiler = new GCProfiler();
  profiler.start();
  let nanoseconds = timeOf(call);
  // Use peaks just before a collection, or at the end.
  const atEnd = memoryInUse();
  const peak = profiler
    .stop()
    .statistics.map(
      ({ beforeGC: { heapStatistics } }) => heapStatistics.usedHeapSize + heapStatistics.externalMemory,
    )
    .reduce((most, bytes) => Math.max(most, bytes), atEnd);
  for (let run = 1; run < RUNS && nanoseconds < SLOW_NANOSECONDS; run++)
    nanoseconds = Math.min(nanoseconds, timeOf(call));
  return { nanoseconds, bytes: Math.max(0, peak - before) };
}

export const growthWorker: GrowthWorker = {
  cost(index, size) {
    const { method, input, make, args } = GROWTH_CASES[index];
    const subject = require(`dashlet.${method.toLowerCase()}`);
    const key = `${size} ${input}`;
    if (!inputs.has(key)) inputs.set(key, make(size));
    return costOf(() => subject(...args(inputs.get(key) as never)));
  },
  heapAfterPaths(from, to) {
    const get = require('dashlet.get');
    const state = { users: { u7: { name: 'seven' } } };
    for (let user = from; user < to; user++) sink.result = get(state, `users.u${user}.name`);
    return liveMemory();
  },
};
