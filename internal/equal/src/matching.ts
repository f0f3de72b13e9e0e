// The rules of matching a pattern, on the general path.
import { keysOf, symbolsOf } from '@dashlet/collection';
import { isObject } from '@dashlet/tag';
import { compare } from './compare.js';
import { compareChildren } from './containers.js';
import { contentOf, familyOf, ownKeysOf } from './kinds.js';
import { after, catchUp } from './sequels.js';
import type { Comparison, Fields, Verdict } from './types.js';

function containsKeys(pattern: Fields, object: Fields, keys: PropertyKey[], comparison: Comparison): Verdict {
  return keys.every((key) => key in object) && compareChildren(pattern, object, keys, true, comparison);
}

/** A pattern ignores classes, and finds inherited properties. */
function containsFields(
  pattern: Fields,
  object: Fields,
  _unordered: boolean,
  comparison: Comparison,
): Verdict {
  const keys = comparison.ask ? ownKeysOf(pattern) : keysOf(pattern);
  const verdict = containsKeys(pattern, object, keys, comparison);
  if (comparison.ask) return verdict;
  // Listing symbols costs more than all the rest, so it comes last.
  return after(
    comparison,
    verdict,
    (agree) => agree && containsKeys(pattern, object, symbolsOf(pattern), comparison),
  );
}

/** The primitive that a value stands for. Containers give 0, as a pattern says too little to tell them apart. */
function leafOf(value: unknown): unknown {
  const content = contentOf(value, familyOf(value));
  return isObject(content) ? 0 : content;
}

function groupOf(item: unknown, { ask }: Comparison, isEntry: boolean): unknown {
  // An entry is an unordered list too. A customizer may call any two entries equal.
  return isEntry && !ask ? (item as unknown[]).map(leafOf).map(String).sort().join() : leafOf(item);
}

export function startMatching(): Comparison {
  return {
    partial: true,
    compare,
    compareObjects: containsFields,
    groupOf,
    frame: undefined,
    searched: undefined,
    level: 0,
    steps: 0,
  };
}

export function matchInFull(
  value: unknown,
  expected: unknown,
  comparison: Comparison = startMatching(),
): boolean {
  return compare(expected, value, true, comparison) ?? catchUp(comparison);
}
