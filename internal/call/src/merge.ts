/** A list to fill. A literal takes any value as it is, where `new Array` is converted as numbers and objects arrive. */
function blankList(length: number): unknown[] {
  if (length === 2) return [undefined, undefined];
  if (length === 3) return [undefined, undefined, undefined];
  return new Array<unknown>(length);
}

/**
 * Joins held arguments and new ones. The new ones fill the `slots` of `held` from left to right, and those to
 * spare go after it or, with `holdsLast`, before it. A slot that is not reached keeps what it holds.
 */
export function mergeArguments(
  held: readonly unknown[],
  slots: readonly number[],
  args: readonly unknown[],
  holdsLast: boolean,
): unknown[] {
  const filled = Math.min(slots.length, args.length);
  const spare = args.length - filled;
  const heldAt = holdsLast ? spare : 0;
  const merged = blankList(held.length + spare);
  for (let index = 0; index < held.length; index++) merged[heldAt + index] = held[index];
  for (let index = 0; index < filled; index++) merged[heldAt + slots[index]] = args[heldAt + index];
  for (let index = 0; index < spare; index++) {
    if (holdsLast) merged[index] = args[index];
    else merged[held.length + index] = args[filled + index];
  }
  return merged;
}
