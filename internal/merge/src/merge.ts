import { copyTypedArray } from '@dashlet/clone';
import { allKeysOf } from '@dashlet/collection';
import { hasOwn, isInheritedLink, isProtected, isShared, isUnchanged, writeKey } from '@dashlet/path';
import { isObject, isTypedArray } from '@dashlet/tag';
import { receiverFor } from './receiver.js';
import type { MergeCustomizer } from './types.js';

type Key = string | number;
type Properties = Record<Key, unknown>;

/** One source being merged into one target. Levels link to their parents, so depth costs no call stack. */
interface Level {
  target: Properties;
  source: Properties;
  /** Left out for an array that has nothing but its items. */
  keys: string[] | undefined;
  count: number;
  done: number;
  depth: number;
  parent: Level | undefined;
  /** Where the target is stored in the parent's target, once it is complete. */
  keyInParent: Key;
}

/** How the value that a target already has is treated: replaced, kept, or as a customizer decides. */
type Policy = 'replace' | 'keep' | MergeCustomizer;

/** Down to this depth, searching the levels for a cycle is quicker than keeping a Map of them. */
const SEARCHED_DEPTH = 24;

function hasOnlyItems(source: object): source is unknown[] {
  return (
    Array.isArray(source) && Object.values(source).length === source.length && !source.includes(undefined)
  );
}

function open(target: object, source: object, parent: Level | undefined, keyInParent: Key): Level {
  const keys = hasOnlyItems(source) ? undefined : allKeysOf(source);
  return {
    target: target as Properties,
    source: source as Properties,
    keys,
    count: target === source ? 0 : (keys ?? (source as unknown[])).length,
    done: 0,
    depth: parent ? parent.depth + 1 : 0,
    parent,
    keyInParent,
  };
}

/** The target of `source` if it is one of the nested sources that `level` lies within. */
function searchLevels(level: Level, source: object): object | undefined {
  for (; level.parent; level = level.parent) {
    if (level.source === source) return level.target;
  }
  return undefined;
}

function mapLevels(level: Level): Map<object, object> {
  const parents = new Map<object, object>();
  for (; level.parent; level = level.parent) parents.set(level.source, level.target);
  return parents;
}

/** What the target has at a key. Links to its class and prototype are not values to merge with. */
function currentAt(target: Properties, key: Key, policy: Policy): unknown {
  if (isInheritedLink(target, key)) return undefined;
  const value = target[key];
  // As in `defaults`, what every object inherits does not count as set.
  const isUniversal = policy === 'keep' && typeof value === 'function' && value === ({} as Properties)[key];
  return isUniversal && !hasOwn(target, key) ? undefined : value;
}

/** Stores a merged value. `undefined` adds a missing key, but replaces nothing. */
function store(target: Properties, key: Key, current: unknown, value: unknown): void {
  if (value === undefined ? !(key in target) : !isUnchanged(current, value)) writeKey(target, key, value);
}

function mergeSource(root: object, rootSource: object, policy: Policy): void {
  const customizer = typeof policy === 'function' ? policy : undefined;
  let parents = customizer && new Map<object, object>();
  let level = open(root, rootSource, undefined, '');
  for (;;) {
    const { target, source, parent } = level;
    if (level.done === level.count) {
      if (!parent) return;
      parents?.delete(source);
      store(parent.target, level.keyInParent, parent.target[level.keyInParent], target);
      level = parent;
      continue;
    }

    const key = level.keys ? level.keys[level.done++] : level.done++;
    const incoming = source[key];
    const current = currentAt(target, key, policy);
    const isKept = policy === 'keep' && current !== undefined;
    const cycle = isObject(incoming) && (parents ? parents.get(incoming) : searchLevels(level, incoming));
    const chosen = cycle || customizer?.(current, incoming, String(key), target, source, parents!);
    if (chosen !== undefined || !isObject(incoming)) {
      // Read again after a customizer, which may have written to the target.
      if (!isKept)
        store(target, key, customizer ? target[key] : current, chosen === undefined ? incoming : chosen);
      continue;
    }

    const receiver = isKept ? current : receiverFor(current, incoming);
    if (receiver === undefined) {
      store(target, key, current, isTypedArray(incoming) ? copyTypedArray(incoming) : incoming);
    } else if (receiver !== current || mayEnter(target, key, receiver, root)) {
      level = open(receiver as object, incoming, level, key);
      parents?.set(incoming, level.target);
      if (level.depth > SEARCHED_DEPTH) parents ??= mapLevels(level);
    }
  }
}

/** Whether the value that a target already has may be merged into. */
function mayEnter(target: object, key: Key, value: unknown, root: object): boolean {
  if (!isObject(value) || isProtected(value, root)) return false;
  return typeof value !== 'function' || !isShared(target, key, value);
}

/** Merges sources into `object`, boxed if it is a primitive, and returns that. Depth first, in key order. */
export function mergeSources(object: unknown, sources: readonly unknown[], policy: Policy): object {
  const target: object = Object(object);
  if (isProtected(target, target)) return target;
  for (const source of sources) {
    if (source) mergeSource(target, source as object, policy);
  }
  return target;
}
