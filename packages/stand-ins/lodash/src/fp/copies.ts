// The copies that a method changes in place of its first argument.
import type { AnyFunction } from '@dashlet/call';
import { isLink, stepInto, writeKey } from '@dashlet/path';
import { clone } from 'dashlet.clone';
import { isError } from 'dashlet.iserror';
import { isWeakMap } from 'dashlet.isweakmap';
import { toPath } from 'dashlet.topath';
import { copyArray } from '../private/lists.js';

type Fields = Record<PropertyKey, unknown>;

export function copyList(list: ArrayLike<unknown> | null | undefined): unknown[] {
  return list ? copyArray(list) : [];
}

/** Copies an object and those along a path in it, as far as they are data that can be copied. */
function copyAlong(object: unknown, path: unknown): unknown {
  const keys = toPath(path);
  const copy: Fields = clone(Object(object));
  let parent = copy;
  for (let step = 0; step < keys.length && !isLink(parent, keys[step]); step++) {
    const child = stepInto(parent, keys[step]);
    if (child == null || typeof child === 'function' || isError(child) || isWeakMap(child)) break;
    const childCopy = clone(step === keys.length - 1 ? child : Object(child));
    writeKey(parent, keys[step], childCopy);
    parent = childCopy;
  }
  return copy;
}

/** For each kind of mutation, what to give the method in place of `args[0]`. */
export const COPIERS: Record<string, (args: unknown[], method: AnyFunction) => unknown> = {
  array: (args) => copyList(args[0] as unknown[]),
  // By the method itself, so that the copy is as deep as its changes are.
  object: (args, method) => method({}, args[0]),
  set: (args) => copyAlong(args[0], args[1]),
};
