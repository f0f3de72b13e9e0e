import {
  emptyBranch,
  isBranch,
  ownSymbolsOf,
  type ArrayRule,
  type Branch,
  type Merged,
} from '@dashlet/branch';
import { createTrie, placeNode } from '@dashlet/cache';
import { optionsIn, refuse } from '@dashlet/check';
import { hasOwn, addKey } from '@dashlet/path';

export interface MergeDeepOptions<Rule extends ArrayRule = ArrayRule> {
  /** What becomes of two arrays under one key. By default, the later replaces the earlier. */
  arrays?: Rule | undefined;
}

/** Branches of one kind that met under one key, from the earliest to the latest. */
type Layers = Branch[];

function joinArrays(layers: unknown[][], rule: ArrayRule): readonly unknown[] {
  if (layers.length === 1) return layers[0];
  if (typeof rule === 'function') {
    // The function gets copies, since it may well push onto one.
    return layers.reduce((earlier, later) => {
      const joined = rule(Array.from(earlier), Array.from(later));
      return Array.isArray(joined) ? joined : refuse('the result of arrays', 'an array', joined);
    });
  }
  const items: unknown[] = [];
  for (const layer of layers) for (const item of layer) items.push(item);
  return rule === 'union' ? Array.from(new Set(items)) : items;
}

function mergeLayers(sources: Layers, rule: ArrayRule): unknown {
  // The same layers always give the same result, which ends cycles and keeps shared branches shared.
  const results = createTrie<Branch>();
  const unfilled: [Branch, Layers][] = [];

  function resultOf(layers: Layers): Branch {
    const node = placeNode(results, layers);
    if (!node.value) unfilled.push([(node.value = emptyBranch(layers[0])), layers]);
    return node.value;
  }

  function copyOf(value: unknown): unknown {
    return isBranch(value) ? resultOf([value]) : value;
  }

  function fillArray(result: Branch, layers: unknown[][]): void {
    const items = joinArrays(layers, rule);
    for (let index = 0; index < items.length; index++) result[index] = copyOf(items[index]);
  }

  function fillObject(result: Branch, layers: Layers): void {
    let nested: Map<PropertyKey, Layers> | undefined;

    function add(key: PropertyKey, value: unknown): void {
      if (layers.length === 1) return addKey(result, key, copyOf(value));
      if (value === undefined && hasOwn(result, key)) return;
      // A branch only holds its key's place here, until all the layers under that key are known.
      addKey(result, key, value);
      if (!isBranch(value)) return void nested?.delete(key);
      const under = (nested ??= new Map()).get(key);
      const isList = Array.isArray(value);
      if (under && Array.isArray(under[0]) === isList && !(isList && rule === 'replace')) under.push(value);
      else nested.set(key, [value]);
    }

    for (const layer of layers) {
      for (const key of Object.keys(layer)) add(key, layer[key]);
      for (const key of ownSymbolsOf(layer)) add(key, layer[key]);
    }
    nested?.forEach((under, key) => addKey(result, key, resultOf(under)));
  }

  const merged = resultOf(sources);
  for (let next = unfilled.pop(); next; next = unfilled.pop()) {
    const [result, layers] = next;
    if (Array.isArray(result)) fillArray(result, layers as unknown as unknown[][]);
    else fillObject(result, layers);
  }
  return merged;
}

/**
 * Merges objects into a new one, at any depth, and changes none of them.
 *
 * Plain objects that meet under one key are merged, and otherwise the later value wins. `null` overrides a value, and
 * `undefined` does not. Any value but an array or a plain object is taken as it is.
 *
 * @param objects A list of objects, from the lowest priority to the highest. Missing ones are skipped.
 * @param [options] How to merge.
 * @param [options.arrays] What becomes of two arrays under one key: `'replace'`, `'concat'`, `'union'` (which drops
 * repeats, as a Set does), or a function that makes an array of `(earlier, later)`. By default, `'replace'`.
 * @returns A new object that shares no array or plain object with the inputs. Cycles are kept.
 * @see merge, defaultsDeep, setPath
 * @keywords immutable merge, merge config with defaults, merge without mutation, concat arrays, deepmerge
 * @example
 * const defaults = { db: { port: 5432, hosts: ['a'] } };
 * mergeDeep([defaults, { db: { hosts: ['b'] } }]); // => { db: { port: 5432, hosts: ['b'] } }
 * mergeDeep([defaults, { db: { hosts: ['b'] } }], { arrays: 'concat' }).db.hosts; // => ['a', 'b']
 */
export function mergeDeep<
  Sources extends readonly (object | null | undefined)[],
  Rule extends ArrayRule = 'replace',
>(
  objects: readonly [...Sources],
  options?: MergeDeepOptions<Rule> | MergeDeepOptions<Extract<ArrayRule, Function>>,
): Merged<Sources, Rule>;
export function mergeDeep<Sources extends readonly (object | null | undefined)[]>(
  objects: Sources,
): Merged<Sources>;
export function mergeDeep(objects: readonly unknown[], options?: MergeDeepOptions, guard?: unknown): unknown {
  if (!Array.isArray(objects)) refuse('objects', 'an array of objects', objects);
  const { arrays = 'replace' } = optionsIn(options, guard);
  if (typeof arrays !== 'function' && !['replace', 'concat', 'union'].includes(arrays)) {
    refuse('arrays', '"replace", "concat", "union" or a function', arrays);
  }
  const sources = objects.filter((source) => source != null);
  for (const source of sources) {
    // An instance or a module gives its own properties. The contents of a Map or an array would be lost.
    if (typeof source !== 'object' || Symbol.iterator in source)
      refuse('each of objects', 'an object of keys', source);
  }
  return sources.length > 0 ? mergeLayers(sources, arrays) : {};
}
