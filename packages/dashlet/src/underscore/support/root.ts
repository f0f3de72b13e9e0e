import type { Callback } from '../types.js';

/** What a wrapper holds, under the names that Underscore's plugins read. */
export interface WrapperState {
  _wrapped: unknown;
  _chain?: boolean;
}

/** `_` as the methods see it. The hooks are missing where a bundler has dropped the whole library. */
export interface Root {
  (value: unknown): WrapperState;
  new (value: unknown): WrapperState;
  iteratee?: (value: unknown, context: unknown) => Callback;
  toPath?: (path: unknown) => readonly PropertyKey[];
}

function _(this: unknown, value: unknown): unknown {
  if (value instanceof root) return value;
  if (!(this instanceof root)) return new root(value);
  this._wrapped = value;
  return this;
}

/** The bare `_`, apart from its methods so that one of them can be bundled without the others. */
export const root: Root = _ as Root;
