import { isObjectLike, isSame } from '@dashlet/tag';
import { customize } from './customizer.js';
import { LEVELS } from './descend.js';
import { equalInFull, startEquality } from './equality.js';
import { catchUp } from './sequels.js';
import { equalQuickly } from './shortcuts.js';
import type { CompareCustomizer, Comparison, Verdict } from './types.js';

/** Leads from the general path back to the short ones, within the levels that they serve. */
function equalByLevel(a: unknown, b: unknown, unordered: boolean, comparison: Comparison): Verdict {
  return (comparison.level < LEVELS ? equalQuickly : equalInFull)(a, b, unordered, comparison);
}

/** Whether two values are equal in depth. */
export function haveEqualContents(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  return isObjectLike(a) || isObjectLike(b)
    ? equalQuickly(a, b, false, startEquality(equalByLevel))
    : isSame(a, b);
}

/** `haveEqualContents`, with a customizer that is asked first about the values and each pair of their children. */
export function areEqual(a: unknown, b: unknown, customizer?: CompareCustomizer): boolean {
  if (!customizer) return haveEqualContents(a, b);
  const answer = customizer(a, b);
  if (answer !== undefined) return Boolean(answer);
  if (a === b || !(isObjectLike(a) || isObjectLike(b))) return isSame(a, b);
  const comparison = customize(startEquality(equalInFull), customizer);
  return equalInFull(a, b, false, comparison) ?? catchUp(comparison);
}
