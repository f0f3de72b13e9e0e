// The short path of matching, for small patterns made of literals.
import { symbolsOf } from '@dashlet/collection';
import { isSame } from '@dashlet/tag';
import type { Fields } from './types.js';

// These bound its work, since it knows nothing of cycles and shared children.
const MOST_LEVELS = 4;
const MOST_CHILDREN = 8;
const LONGEST_INNER_LIST = 32;

function isLiteral(value: object): value is Fields {
  return value.constructor === Object && Object.prototype.toString.call(value) === '[object Object]';
}

function containsItems(list: unknown[], pattern: unknown[], level: number): boolean | undefined {
  const taken: number[] = [];
  for (const expected of pattern) {
    let verdict: boolean | undefined = false;
    let index = 0;
    for (; verdict === false && index < list.length; index++) {
      verdict = !taken.includes(index) && matchQuickly(list[index], expected, level);
    }
    if (!verdict) return verdict;
    taken.push(index - 1);
  }
  return true;
}

/** Whether a value contains `expected`, or `undefined` if that takes the general path. */
export function matchQuickly(value: unknown, expected: unknown, level = 0): boolean | undefined {
  if (value == null || expected == null || (typeof value !== 'object' && typeof expected !== 'object')) {
    return isSame(value, expected);
  }
  if (value === expected) return true;
  if (level === MOST_LEVELS) return undefined;
  if (Array.isArray(value) && Array.isArray(expected)) {
    const isLong = expected.length > MOST_CHILDREN || (level > 0 && value.length > LONGEST_INNER_LIST);
    return isLong ? undefined : containsItems(value, expected, level + 1);
  }
  const keys = isLiteral(value) && isLiteral(expected) && Object.keys(expected);
  if (!keys || keys.length > MOST_CHILDREN) return undefined;
  for (const key of keys) {
    const verdict =
      key in (value as Fields) && matchQuickly((value as Fields)[key], (expected as Fields)[key], level + 1);
    if (!verdict) return verdict;
  }
  return symbolsOf(expected).length === 0 || undefined;
}
