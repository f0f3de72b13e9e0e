// Comparisons recurse, which is quick. To get through any depth, each function can also put off the rest of its work.
import type { Comparison, Sequel, Verdict } from './types.js';

/** Goes on with a verdict: at once or, if it was put off, when it is in. */
export function after(comparison: Comparison, verdict: Verdict, sequel: Sequel): Verdict {
  if (verdict !== undefined) return sequel(verdict);
  (comparison.waiting ??= []).push(sequel);
  return verdict;
}

/** Does the work that was put off, and gives the verdict that it leads to. */
export function catchUp(comparison: Comparison): boolean {
  const sequels: Sequel[] = [];
  let verdict: Verdict;
  while (sequels.push(...comparison.waiting!.splice(0).reverse()) > 0) {
    // The innermost sequel waits for no verdict, and each of the others for that of the one before.
    verdict = sequels.pop()!(verdict!);
  }
  return verdict!;
}
