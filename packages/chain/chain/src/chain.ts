import { chain as start } from 'dashlet';

function wrapStarter(): typeof start {
  const starter = (value: unknown): unknown => start(value);
  starter.mixin = (methods: Record<string, () => unknown>): unknown => {
    start.mixin(methods);
    return starter;
  };
  // It only forwards, so it has the type of what it forwards to.
  return starter as typeof start;
}

/**
 * Starts a chain in which every dashlet method is a step, and nothing runs before `value()`.
 *
 * A step returns a new chain, so chains can branch. Runs of `map`, `filter`, `reject`, `compact`, `take`, `takeWhile`
 * and `drop` are fused and stop early, also at `head` and `find`, on arrays and on endless iterators. `toFunction()`
 * makes the steps a function. `chain.mixin` adds steps of your own. This package installs the whole
 * library: to bundle less, use `createChain`.
 *
 * @param [value] What the first step works on. By default there is none, and `plant` or `toFunction` supplies it later.
 * @returns A chain with no steps yet.
 * @see createChain, flow, thru, tap
 * @keywords method chaining, fluent api, lazy evaluation, pipeline
 * @example
 * chain([5, 12, 8, 30, 41]).filter((n) => n > 6).take(2).value(); // => [12, 8]
 * const initials = chain().words().map(0).join('').toFunction();
 * initials('portable network graphics'); // => 'png'
 */
export const chain: typeof start = /* @__PURE__ */ wrapStarter();
