// The rules of matching a pattern, on the general path.
import { keysOf, symbolsOf } from '@dashlet/collection';
import { isObject } from '@dashlet/tag';
import { compare } from './compare.js';
import { compareChildren } from './containers.js';
import { contentOf, familyOf } from './kinds.js';
import { after, catchUp } from './sequels.js';
import type { Comparison, Fields, Verdict } from './types.js';

/** A pattern ignores classes, and finds inherited properties. */
function containsFields(
  pattern: Fields,
  object: Fields,
  _unordered: boolean,
  comparison: Comparison,
): Verdict {
  const contains = (keys: PropertyKey[]): Verdict =>
    keys.every((key) => key in object) && compareChildren(pattern, object, keys, true, comparison);
  if (comparison.ask) return contains([...keysOf(pattern), ...symbolsOf(pattern)]);
  // Listing symbols costs more than all the rest, so it comes last.
  return after(comparison, contains(keysOf(pattern)), (agree) => agree && contains(symbolsOf(pattern)));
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
