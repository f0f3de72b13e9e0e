import { createEngine, type ChainStarter } from '@dashlet/chain';
import type { AnyFunction } from '@dashlet/call';
import { valuesOf } from '@dashlet/collection';
import { compact } from 'dashlet.compact';
import { drop } from 'dashlet.drop';
import { filter } from 'dashlet.filter';
import { find } from 'dashlet.find';
import { head } from 'dashlet.head';
import { map } from 'dashlet.map';
import { reject } from 'dashlet.reject';
import { take } from 'dashlet.take';
import { takeWhile } from 'dashlet.takewhile';

const RESERVED = ['value', 'valueOf', 'toJSON', 'commit', 'plant', 'toFunction'];

function itemsOf(value: unknown): Iterable<unknown> {
  return Symbol.iterator in Object(value) ? (value as Iterable<unknown>) : Array.from(valuesOf(value));
}

function describe(value: unknown): string {
  if (value == null) return String(value);
  return Array.isArray(value) ? 'an array' : `${typeof value === 'object' ? 'an' : 'a'} ${typeof value}`;
}

/** Checks every entry before any is used, so that a bad one leaves the chain as it was. */
function checkedSteps(methods: unknown): [string, AnyFunction][] {
  if (typeof methods !== 'object' || methods === null || Array.isArray(methods)) {
    throw new TypeError(
      `Expected an object of functions, such as { map, filter }, but got ${describe(methods)}`,
    );
  }
  const steps = Object.entries(methods);
  for (const [name, fn] of steps) {
    if (typeof fn !== 'function')
      throw new TypeError(`Expected a function for "${name}", but got ${describe(fn)}`);
    if (RESERVED.includes(name))
      throw new TypeError(`A step cannot be named "${name}": chains use that name`);
  }
  return steps;
}

/**
 * Makes a `chain` function whose steps are the given functions, so that a bundle need not hold the whole library.
 *
 * A step passes its function the value so far, then its own arguments. Nothing runs before `value()`. Runs of dashlet's
 * `map`, `filter`, `reject`, `compact`, `take`, `takeWhile` and `drop` are fused and stop early, also at `head` and
 * `find`. Every chain has `tap`, `thru`, `commit`, `plant`, `toFunction` and the Array methods that change a list,
 * and the returned function's `mixin` adds more steps.
 *
 * @param methods An object of functions, such as `{ map, filter }`. Each becomes a step under its key.
 * @returns A function that starts a chain from a value.
 * @see chain, flow, mixin
 * @keywords custom chain, tree-shakable chain, small bundle chaining, fluent api
 * @example
 * const start = createChain({ map, filter, sum });
 * start([1, 2, 3, 4]).filter((n) => n > 2).map((n) => n * 10).sum().value(); // => 70
 * start.mixin({ half: (n) => n / 2 })([3, 5]).sum().half().value(); // => 4
 * createChain({ map, filter: undefined }); // throws TypeError
 */
export function createChain<Methods extends { [Name in keyof Methods]: (...args: never[]) => unknown }>(
  methods: Methods,
): ChainStarter<Methods>;
export function createChain(methods: unknown): unknown {
  const engine = createEngine({
    fusible: { map, filter, reject, compact, take, takeWhile, drop, head, find },
    itemsOf,
  });
  const start = (value: unknown): object => engine.start(value, true);
  start.mixin = (added: unknown): unknown => {
    for (const [name, fn] of checkedSteps(added)) engine.addStep(name, fn);
    return start;
  };
  return start.mixin(methods);
}
