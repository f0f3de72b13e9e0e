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

/** An object may equal a primitive, as a boxed one does, but never a missing value. */
function needsComparison(a: unknown, b: unknown): boolean {
  return isObjectLike(a) ? b != null : a != null && isObjectLike(b);
}

/** Whether two values are equal in depth. */
export function haveEqualContents(a: unknown, b: unknown): boolean {
  if (!needsComparison(a, b)) return isSame(a, b);
  return a === b || equalQuickly(a, b, false, startEquality(equalByLevel));
}

function equalAsking(a: unknown, b: unknown, customizer: CompareCustomizer): boolean {
  const comparison = customize(startEquality(equalInFull), customizer);
  return equalInFull(a, b, false, comparison) ?? catchUp(comparison);
}

/** `haveEqualContents`, with a customizer that is asked first about the values and each pair of their children. */
export function areEqual(a: unknown, b: unknown, customizer?: CompareCustomizer): boolean {
  if (!customizer) return haveEqualContents(a, b);
  const answer = customizer(a, b);
  if (answer !== undefined) return Boolean(answer);
  return needsComparison(a, b) ? a === b || equalAsking(a, b, customizer) : isSame(a, b);
}
