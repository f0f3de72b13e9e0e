// What wrappers have besides the methods. Each is also a module of its own, to put on a prototype by hand.
import { at } from 'dashlet.at';
import { reverse } from 'dashlet.reverse';
import { toArray } from 'dashlet.toarray';
import { chain, createWrapper, withStep, type Wrapper } from './lodash.js';
import { resultOf } from './run.js';

export function value(this: Wrapper): unknown {
  return resultOf(this);
}

export function commit(this: Wrapper): Wrapper {
  return createWrapper(resultOf(this), [], this.__chain__);
}

export function plant(this: Wrapper, source: unknown): Wrapper {
  return createWrapper(source, [...this.__actions__], this.__chain__);
}

export function next(this: Wrapper): { done: boolean; value: unknown } {
  const items = (this.__values__ ??= toArray(resultOf(this)));
  const done = this.__index__ >= items.length;
  return { done, value: done ? undefined : items[this.__index__++] };
}

export function toIterator(this: Wrapper): Wrapper {
  return this;
}

export function wrapperChain(this: Wrapper): Wrapper {
  return chain(this);
}

export function wrapperAt(this: Wrapper, ...paths: unknown[]): Wrapper {
  return withStep(this, at, paths);
}

export function wrapperReverse(this: Wrapper): Wrapper {
  return withStep(this, reverse, []);
}
