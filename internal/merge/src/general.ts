// The general path of a deep merge: any values, any depth, with or without a customizer.
import { copyTypedArray } from '@dashlet/clone';
import { allKeysOf } from '@dashlet/collection';
import { hasOwn, isInheritedLink, isProtected, isShared, isUnchanged, writeKey } from '@dashlet/path';
import { isObject, isTypedArray } from '@dashlet/tag';
import { receiverFor } from './receiver.js';
import type { Policy, Properties } from './types.js';

/** One source being merged into one target. Levels link to their parents, so depth costs no call stack. */
interface Level {
  target: Properties;
  source: Properties;
  keys: readonly string[];
  done: number;
  /** Whether the merge made the target, which is then no proxy. */
  isNew: boolean;
  parent: Level | undefined;
}

/** The keys of a source that there is any point in merging into `target`. */
export function keysToMerge(target: object, source: unknown): string[] {
  return target === source ? [] : allKeysOf(source);
}

/** Stores a merged value over `current`. `undefined` adds a missing key, but replaces nothing. */
export function store(target: object, key: string | number, current: unknown, value: unknown): void {
  if (value === undefined ? !(key in target) : !isUnchanged(current, value)) writeKey(target, key, value);
}

/** Reads the target. Asking first spares the engine a slow miss for each key that a new object lacks. */
function read({ target, isNew }: Level, key: string): unknown {
  return isNew && !(key in target) ? undefined : target[key];
}

/** What the target has at a key. Links to its class and prototype are not values to merge with. */
function currentAt(level: Level, key: string, policy: Policy): unknown {
  const { target, source } = level;
  if (isInheritedLink(target, key)) return undefined;
  const value = read(level, key);
  // As in `defaults`, what every object inherits does not count as set, unless the source only inherits it too.
  const isUniversal = policy === 'keep' && value === ({} as Properties)[key] && !hasOwn(target, key);
  return isUniversal && (hasOwn(source, key) || source[key] !== value) ? undefined : value;
}

/** Whether the value that a target already has may be merged into. */
function mayEnter(target: object, key: string, value: unknown): boolean {
  if (!isObject(value) || isProtected(value)) return false;
  return typeof value !== 'function' || !isShared(target, key, value);
}

/**
 * Merges the given keys of a source, depth first. `parents` maps each nested source on the way here to its target,
 * which is how a cycle is closed.
 */
export function mergeKeys(
  firstTarget: Properties,
  firstSource: Properties,
  keys: readonly string[],
  policy: Policy,
  parents: Map<object, object>,
): void {
  const customizer = typeof policy === 'function' ? policy : undefined;
  let level: Level = {
    target: firstTarget,
    source: firstSource,
    keys,
    done: 0,
    isNew: false,
    parent: undefined,
  };
  for (;;) {
    const { target, source, parent } = level;
    if (level.done === level.keys.length) {
      if (!parent) return;
      // Stored only now, so that a setter is handed the finished value.
      const keyInParent = parent.keys[parent.done - 1];
      store(parent.target, keyInParent, read(parent, keyInParent), target);
      parents.delete(source);
      level = parent;
      continue;
    }

    const key = level.keys[level.done++];
    const incoming = source[key];
    const current = currentAt(level, key, policy);
    const isKept = policy === 'keep' && current !== undefined;
    const closing = isObject(incoming) ? parents.get(incoming) : undefined;
    const chosen = closing ?? customizer?.(current, incoming, key, target, source, parents);
    if (chosen !== undefined || !isObject(incoming)) {
      // Read again, as the customizer may have written to the target.
      if (!isKept) store(target, key, read(level, key), chosen === undefined ? incoming : chosen);
      continue;
    }

    const receiver = (isKept ? current : receiverFor(current, incoming)) as Properties | undefined;
    const isNew = !isKept && receiver !== current;
    if (receiver === undefined) {
      store(target, key, current, isTypedArray(incoming) ? copyTypedArray(incoming) : incoming);
    } else if (isNew || mayEnter(target, key, receiver)) {
      parents.set(incoming, receiver);
      level = {
        target: receiver,
        source: incoming as Properties,
        keys: keysToMerge(receiver, incoming),
        done: 0,
        isNew,
        parent: level,
      };
    }
  }
}
