// The two ways to reach the keys of a deep merge, depth first: by recursion, which is fast, and on a work list.
import { allKeysOf } from '@dashlet/collection';
import { isObject } from '@dashlet/tag';
import { close, currentAt, mergeValue, type Level, type Slot } from './level.js';

/** Recursion goes no deeper, which also bounds the search of the levels for a cycle. */
const DEEPEST = 32;

function keysToMerge({ target, source }: Level): string[] {
  return target === source ? [] : allKeysOf(source);
}

/** Merges a level, and all within it, at no cost in call stack. */
export function mergeOnList(first: Level): void {
  const { job } = first;
  const { parents } = job;
  job.parents = parents ?? new Map();
  for (let level = first; !parents && level.outer; level = level.outer)
    job.parents.set(level.source, level.target);
  const open = [{ level: first, keys: keysToMerge(first), done: 0, keyInOuter: '' }];
  while (open.length > 0) {
    const top = open[open.length - 1];
    const { level, keys } = top;
    if (top.done < keys.length) {
      const key = keys[top.done++];
      const incoming = level.source[key];
      const inner = mergeValue(level, key, currentAt(level, key), incoming);
      if (inner) open.push({ level: inner, keys: keysToMerge(inner), done: 0, keyInOuter: key });
    } else {
      open.pop();
      if (level !== first) close(level, top.keyInOuter);
    }
  }
  job.parents = parents;
}

function descend(inner: Level | undefined, key: Slot, depth: number): void {
  if (!inner) return;
  if (depth < DEEPEST) mergeLevel(inner, depth + 1);
  else mergeOnList(inner);
  close(inner, key);
}

/** Whether an array has no holes and no named keys, so that its indexes are all there is to merge. */
function hasOnlyItems(list: unknown[]): boolean {
  return Object.values(list).length === list.length && !list.includes(undefined);
}

function mergeItems(level: Level, items: unknown[], depth: number): void {
  const { target } = level;
  const isBlank = level.isNew && !level.job.customizer;
  for (let index = 0, { length } = items; index < length; index++) {
    const incoming = items[index];
    if (isBlank && !isObject(incoming)) target[index] = incoming;
    else descend(mergeValue(level, index, isBlank ? undefined : target[index], incoming), index, depth);
  }
}

function mergeRecord(level: Level, depth: number): void {
  const { source, isNew } = level;
  for (const key in source) {
    if (key === 'constructor' && !allKeysOf(source).includes(key)) continue;
    const incoming = source[key];
    // A new target has nothing to look up, but for a key that the source inherits, since it does too.
    const current =
      isNew && Object.prototype.hasOwnProperty.call(source, key) ? undefined : currentAt(level, key);
    descend(mergeValue(level, key, current, incoming), key, depth);
  }
}

/** Merges a level, and all within it. It lists the keys only where a customizer may change them, or a list is odd. */
export function mergeLevel(level: Level, depth: number): void {
  const { job, target, source } = level;
  if (source === target) return;
  if (Array.isArray(source) && hasOnlyItems(source)) return mergeItems(level, source, depth);
  if (!job.customizer && source?.length === undefined) return mergeRecord(level, depth);
  for (const key of allKeysOf(source)) {
    const incoming = source[key];
    descend(mergeValue(level, key, currentAt(level, key), incoming), key, depth);
  }
}
