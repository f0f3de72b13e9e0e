// The short path of a deep merge, for data such as JSON gives. Whatever else it meets goes to the general path.
import { isProtected, writeKey } from '@dashlet/path';
import { isObject, isRecord } from '@dashlet/tag';
import { mergeKeys, store } from './general.js';
import type { Properties } from './types.js';

/** Recursion goes no deeper, which also bounds the search for a cycle. */
const DEEPEST = 32;

/** A nested source that is being merged, linked to those it lies within. */
interface Parent {
  source: object;
  target: object;
  depth: number;
  outer: Parent | undefined;
}

type Rule = 'replace' | 'keep';

/** Whether an array has no holes and no named keys, so that its indexes are all there is to merge. */
function hasOnlyItems(list: unknown[]): boolean {
  return Object.values(list).length === list.length && !list.includes(undefined);
}

function isWithin(parent: Parent | undefined, source: object): boolean {
  while (parent && parent.source !== source) parent = parent.outer;
  return parent !== undefined;
}

/** The target for an array or record, if `current` is no object or is of the same sort. */
function plainReceiver(current: unknown, incoming: object): object | undefined {
  const isList = Array.isArray(incoming);
  if (!(isList ? hasOnlyItems(incoming) : isRecord(incoming))) return undefined;
  if (!isObject(current)) return isList ? [] : {};
  const isSameSort = isList ? Array.isArray(current) : isRecord(current);
  return isSameSort && current !== incoming && !isProtected(current) ? current : undefined;
}

function handOver(
  target: Properties,
  source: Properties,
  key: string | number,
  rule: Rule,
  parent?: Parent,
): void {
  const parents = new Map<object, object>();
  for (; parent; parent = parent.outer) parents.set(parent.source, parent.target);
  mergeKeys(target, source, [String(key)], rule, parents);
}

/** Merges an object or function that a source holds at `key`. */
function mergeChild(
  target: Properties,
  source: Properties,
  key: string | number,
  current: unknown,
  incoming: object,
  rule: Rule,
  parent?: Parent,
): void {
  if (rule === 'keep' && current !== undefined && !isObject(current)) return;
  const depth = parent ? parent.depth + 1 : 0;
  const receiver = depth < DEEPEST && !isWithin(parent, incoming) && plainReceiver(current, incoming);
  if (!receiver) return handOver(target, source, key, rule, parent);
  const isNew = receiver !== current;
  const inner = { source: incoming, target: receiver, depth, outer: parent };
  if (Array.isArray(incoming))
    mergeItems(receiver as Properties, incoming as Properties & unknown[], rule, inner, isNew);
  else mergePlain(receiver as Properties, incoming as Properties, rule, inner, isNew);
  if (isNew) writeKey(target, key, receiver);
}

function mergeItems(
  target: Properties,
  source: Properties & unknown[],
  rule: Rule,
  parent: Parent,
  isNew: boolean,
): void {
  for (let index = 0, { length } = source; index < length; index++) {
    const incoming = source[index];
    const current = isNew ? undefined : target[index];
    if (isObject(incoming)) mergeChild(target, source, index, current, incoming, rule, parent);
    else if (isNew) target[index] = incoming;
    else if (rule === 'replace' || current === undefined) store(target, index, current, incoming);
  }
}

/** Merges a record into `target`. A target that `isNew` has nothing to look up, which saves much of the time. */
export function mergePlain(
  target: Properties,
  source: Properties,
  rule: Rule,
  parent?: Parent,
  isNew?: boolean,
): void {
  for (const key in source) {
    const incoming = source[key];
    // A key that the source inherits is one that a new target inherits too.
    const current = isNew && Object.prototype.hasOwnProperty.call(source, key) ? undefined : target[key];
    if (typeof current === 'function' || key === '__proto__' || key === 'constructor') {
      handOver(target, source, key, rule, parent);
    } else if (isObject(incoming)) {
      mergeChild(target, source, key, current, incoming, rule, parent);
    } else if (rule === 'replace' || current === undefined) {
      store(target, key, current, incoming);
    }
  }
}
