import type { AnyFunction } from '@dashlet/call';
import { hasOwn } from '@dashlet/path';

/** One recorded call. */
export interface Action {
  func: AnyFunction;
  args: ArrayLike<unknown>;
  thisArg: unknown;
}

/** What `_(value)` returns. Plugins read and write these fields, so they have lodash's names. */
export interface Wrapper {
  __wrapped__: unknown;
  __actions__: Action[];
  __chain__: boolean;
  __index__: number;
  __values__: unknown[] | undefined;
  value(): unknown;
}

function LodashWrapper(this: Wrapper, value: unknown, actions: Action[], isExplicit: boolean): void {
  this.__wrapped__ = value;
  this.__actions__ = actions;
  this.__chain__ = isExplicit;
  this.__index__ = 0;
  this.__values__ = undefined;
}

LodashWrapper.prototype = Object.create(lodash.prototype, {
  constructor: { value: LodashWrapper, writable: true, configurable: true },
});

export function createWrapper(value: unknown, actions: Action[], isExplicit: boolean): Wrapper {
  // The compiler does not take a plain function for a constructor.
  return new (LodashWrapper as unknown as new (...args: unknown[]) => Wrapper)(value, actions, isExplicit);
}

/** A wrapper with one more step, which calls `func` with the value so far and then `args`. */
export function withStep(wrapper: Wrapper, func: AnyFunction, args: unknown[]): Wrapper {
  const actions = [...wrapper.__actions__, { func, args, thisArg: lodash }];
  return createWrapper(wrapper.__wrapped__, actions, wrapper.__chain__);
}

/** `_` before it has any methods. It carries on from a wrapper, be that its own or another copy's. */
export function lodash(value?: unknown): Wrapper {
  if (typeof value !== 'object' || value === null || Array.isArray(value) || !hasOwn(value, '__wrapped__')) {
    return createWrapper(value, [], false);
  }
  const other = value as Wrapper;
  if (other instanceof LodashWrapper) return other;
  const { __index__, __values__ } = other;
  const copy = createWrapper(other.__wrapped__, Array.from(other.__actions__ ?? []), !!other.__chain__);
  return Object.assign(copy, { __index__, __values__ });
}

/** Wraps a value so that every step gives a wrapper. A wrapper is itself switched to that. */
export function chain(value?: unknown): Wrapper {
  const wrapper = lodash(value);
  wrapper.__chain__ = true;
  return wrapper;
}
