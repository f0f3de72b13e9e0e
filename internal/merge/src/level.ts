// What a deep merge does with one key. How the keys are reached is the business of walk.ts.
import { copyTypedArray } from '@dashlet/clone';
import { hasOwn, isInheritedLink, isProtected, isShared, mergeKey, writeKey } from '@dashlet/path';
import { isObject, isObjectLike, isSame, isTypedArray } from '@dashlet/tag';
import { receiverFor } from './receiver.js';
import type { MergeCustomizer, Properties } from './types.js';

export type Slot = string | number;

/** The merge of one source into the caller's object. */
export interface Job {
  root: object;
  /** Whether a value that the target has wins, as in `defaultsDeep`. */
  keeps: boolean;
  customizer: MergeCustomizer | undefined;
  /** Maps each nested source on the way here to its target. Without it, the levels are searched. */
  parents: Map<object, object> | undefined;
}

/** One source being merged into one target, linked to those that they lie within. */
export interface Level {
  job: Job;
  target: Properties;
  source: Properties;
  /** Whether the merge made the target, which then began empty and is no proxy. */
  isNew: boolean;
  outer: Level | undefined;
}

/** Reads the target. Asking first spares the engine a slow miss for each key that a new object lacks. */
function read({ target, isNew }: Level, key: Slot): unknown {
  return isNew && !(key in target) ? undefined : target[key];
}

/** What the target has at a key. Links to its class and prototype are not values to merge with. */
export function currentAt(level: Level, key: string): unknown {
  const { job, target, source } = level;
  const value = isInheritedLink(target, key) ? undefined : read(level, key);
  if (value === undefined || !job.keeps || hasOwn(target, key)) return value;
  // What every object inherits, such as `toString`, gives way to the source's own data, but not to its class's method.
  return value === (Object.prototype as Properties)[key] && hasOwn(source, key) ? undefined : value;
}

/** Stores a merged value over `current`. `undefined` adds a missing key, but replaces nothing. */
function store(target: object, key: Slot, current: unknown, value: unknown): void {
  if (value === undefined ? !(key in target) : !isSame(current, value)) writeKey(target, key, value);
}

/** The target of a source that is already being merged, which is how a cycle is closed. */
function openTargetOf(level: Level, source: object): object | undefined {
  if (level.job.parents) return level.job.parents.get(source);
  for (; level.outer; level = level.outer) {
    if (level.source === source) return level.target;
  }
  return undefined;
}

/** Whether the value that a target already has may be merged into. */
function mayEnter({ job, target }: Level, key: Slot, value: unknown): boolean {
  if (!isObject(value) || isProtected(value, job.root)) return false;
  if (key === 'prototype' && typeof target === 'function') return target === job.root;
  return typeof value !== 'function' || !isShared(target, key, value);
}

/** Merges the value at one key. If it has keys of its own to merge, gives the level for those, for `close` to end. */
export function mergeValue(level: Level, key: Slot, current: unknown, incoming: unknown): Level | undefined {
  const { job, target, source } = level;
  const { customizer } = job;
  const isKept = job.keeps && current !== undefined;
  let chosen: unknown = isObject(incoming) ? openTargetOf(level, incoming) : undefined;
  let present = current;
  if (customizer && chosen === undefined) {
    chosen = customizer(current, incoming, `${key}`, target, source, job.parents!);
    // The customizer may have written to the target. In a new one, writing a value twice does no harm.
    if (!level.isNew || current !== undefined) present = read(level, key);
  }
  if (chosen !== undefined || !isObject(incoming)) {
    if (!isKept) store(target, key, present, chosen === undefined ? incoming : chosen);
    return undefined;
  }

  const receiver = (isKept ? current : receiverFor(current, incoming)) as Properties | undefined;
  if (receiver === undefined) {
    store(target, key, present, isTypedArray(incoming) ? copyTypedArray(incoming) : incoming);
    return undefined;
  }
  if (receiver === current && !mayEnter(level, key, current)) return undefined;
  job.parents?.set(incoming, receiver);
  const isNew = !isKept && !isObjectLike(current);
  return { job, target: receiver, source: incoming as Properties, isNew, outer: level };
}

/** Stores a level's target in the level outside it. It waits until now, so that a setter is handed the finished value. */
export function close({ job, target, source, isNew, outer }: Level, key: Slot): void {
  job.parents?.delete(source);
  if (isNew || outer!.target[key] !== target) mergeKey(outer!.target, key, target);
}
