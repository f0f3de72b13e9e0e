/**
 * Schedules and cancels asynchronous work: waits of any length, abort signals, and a pool of running calls.
 */
export { runPool, type Items, type PoolOptions } from './pool.js';
export { isThenable, promiseOf } from './promises.js';
export {
  checkSignal,
  createAborter,
  namedError,
  reasonOf,
  watch,
  type Abortable,
  type HostSignal,
  type Signal,
} from './signals.js';
export { startTimer } from './timers.js';
