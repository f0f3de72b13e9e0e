// The copies that a method changes in place of its first argument.
import type { AnyFunction } from '@dashlet/call';
import { writeKey } from '@dashlet/path';
import { clone } from 'dashlet.clone';
import { isError } from 'dashlet.iserror';
import { isWeakMap } from 'dashlet.isweakmap';
import { toPath } from 'dashlet.topath';

type Fields = Record<PropertyKey, unknown>;

export function copyList(list: ArrayLike<unknown> | null | undefined): unknown[] {
  const copy = new Array<unknown>(list ? list.length : 0);
  for (let index = 0; index < copy.length; index++) copy[index] = list![index];
  return copy;
}

/** Copies an object and those along a path in it. What cannot be copied stays in its place. */
function copyAlong(object: unknown, path: unknown): unknown {
  const keys = toPath(path);
  const copy = clone(Object(object));
  let parent: Fields | null | undefined = copy;
  for (let step = 0; step < keys.length && parent != null; step++) {
    const child = parent[keys[step]];
    if (child != null && typeof child !== 'function' && !isError(child) && !isWeakMap(child)) {
      writeKey(parent, keys[step], clone(step === keys.length - 1 ? child : Object(child)));
    }
    parent = parent[keys[step]] as Fields;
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
