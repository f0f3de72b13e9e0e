import type { AnyFunction } from '@dashlet/call';
import { writeKey } from '@dashlet/path';
import { root, type WrapperState } from './support/root.js';

/** Methods of arrays that are called for their effect. A wrapper's version gives the array, not their result. */
const CHANGING = ['pop', 'push', 'reverse', 'shift', 'sort', 'splice', 'unshift'] as const;
const READING = ['concat', 'join', 'slice'] as const;

/** Wraps a value so that each method's result is wrapped in turn. A wrapper is itself switched to that. */
export function startChain(value: unknown): WrapperState {
  const wrapper = root(value);
  wrapper._chain = true;
  return wrapper;
}

/** Gives wrappers a method, whose result is `step(value, args)`. */
function addStep(name: string, step: (value: unknown, args: unknown[]) => unknown): void {
  writeKey(root.prototype, name, function (this: WrapperState, ...args: unknown[]) {
    const outcome = step(this._wrapped, args);
    if (!this._chain) return outcome;
    return startChain(outcome instanceof root ? outcome._wrapped : outcome);
  });
}

/** Adds a function to `_`, and to wrappers as a method that passes it their value first. */
export function addMethod(name: string, fn: AnyFunction): void {
  writeKey(root, name, fn);
  addStep(name, (value, args) => fn.call(root, value, ...args));
}

/** Gives wrappers the ways to get their value out, and the methods of arrays. */
export function addWrapperMembers(): void {
  function value(this: WrapperState): unknown {
    return this._wrapped;
  }
  function toString(this: WrapperState): string {
    return String(this._wrapped);
  }
  for (const [name, member] of Object.entries({ value, valueOf: value, toJSON: value, toString }))
    writeKey(root.prototype, name, member);
  for (const name of CHANGING) {
    addStep(name, (list, args) => {
      if (list == null) return list;
      Reflect.apply(Array.prototype[name], list, args);
      // As in Underscore, these two leave an empty array-like no first item.
      const isEmptied = (name === 'shift' || name === 'splice') && (list as unknown[]).length === 0;
      if (isEmptied) delete (list as unknown[])[0];
      return list;
    });
  }
  for (const name of READING)
    addStep(name, (list, args) => (list == null ? list : Reflect.apply(Array.prototype[name], list, args)));
}
