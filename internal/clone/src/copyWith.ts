import { keysOf, symbolsOf } from '@dashlet/collection';
import { writeKey } from '@dashlet/path';
import { isObject, tagOf } from '@dashlet/tag';
import { nextChild, nextKey, startFilling, storeNext, type Filling } from './filling.js';
import type { Copies } from './ledger.js';
import { keepMatchDetails, shellOf } from './shell.js';

/** Gives what stands for a value in the copy, or `undefined` to have the value copied as usual. */
// oxlint-disable-next-line typescript/no-explicit-any -- a customizer meets values from any depth, and narrows them itself
export type CopyCustomizer = (value: any, ...context: any[]) => unknown;

/** Fills an array or object with the very same children, and tells whether it was one. */
function shareChildren(source: object, copy: object): boolean {
  if (Array.isArray(source)) {
    for (let index = 0; index < source.length; index++) (copy as unknown[])[index] = source[index];
    return true;
  }
  if (!/^\[object (?:Object|Arguments|(?:Generator)?Function)\]/.test(tagOf(source))) return false;
  for (const key of [...keysOf(source), ...symbolsOf(source)]) {
    writeKey(copy, key, (source as Record<PropertyKey, unknown>)[key]);
  }
  return true;
}

/** One copy in progress. */
export interface Job {
  deep: boolean;
  /** Whether properties with symbol keys are copied. */
  withSymbols: boolean;
  customizer: CopyCustomizer | undefined;
  copies: Copies;
}

/**
 * The general copy, which asks a customizer about each value, parents first. It keeps a stack of its own, so any
 * depth works. As in lodash, a shallow copy of a Set or Map holds shallow copies of the values.
 *
 * @param isRoot Whether `start` is the value that the caller was given, and not a part of it.
 */
export function copyAny(
  start: unknown,
  { deep, withSymbols, customizer, copies }: Job,
  isRoot: boolean,
): unknown {
  let filling: Filling | undefined;

  /** Gives the copy of a value, and starts to fill it if it has children. */
  function open(source: unknown, isTop: boolean): unknown {
    if (!isObject(source)) return source;
    const known = copies.get(source);
    if (known) return known;
    const copy = shellOf(source, deep, isTop);
    if (!copy || copy === source) return copy ?? (isTop ? {} : source);
    if (!deep && shareChildren(source, copy)) return copy;
    copies.set(source, copy);
    filling = startFilling(source, copy, customizer !== undefined, withSymbols, filling);
    return copy;
  }

  const chosen = customizer?.(start);
  const result = chosen === undefined ? open(start, isRoot) : chosen;
  while (filling) {
    const current: Filling = filling;
    if (current.done < current.count) {
      const child = nextChild(current);
      const answer = customizer?.(child, nextKey(current), current.source, copies);
      const value = answer === undefined ? open(child, false) : answer;
      if (filling === current) storeNext(current, value);
    } else {
      // Stored only now, so that a setter is handed the finished value.
      filling = current.outer;
      if (filling) storeNext(filling, current.copy);
    }
  }
  return result;
}

/** Copies a value by the general path. A customizer is also given a Map of the copies so far. */
export function copyWith(value: unknown, deep: boolean, customizer?: CopyCustomizer): unknown {
  return copyAny(value, { deep, withSymbols: true, customizer, copies: new Map() }, true);
}

/** Copies a value, sharing its children. */
export function copyShallow(value: unknown): unknown {
  if (!isObject(value)) return value;
  if (Object.getPrototypeOf(value) === Object.prototype && !(Symbol.toStringTag in value))
    return { ...value };
  if (!Array.isArray(value) || value.constructor !== Array) return copyWith(value, false);
  return keepMatchDetails(value, [...value]);
}
