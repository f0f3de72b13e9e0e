// A result that is made at its greatest length and cut afterwards fills two to three times as fast as one that grows.

/** Popping this many items costs what assigning to `length` costs. */
const MOST_POPS = 8;

/** An empty array with room for each item of a list of this length. */
export function roomFor(length: number): unknown[] {
  return new Array<unknown>(length >>> 0);
}

/** Gives back the room beyond the first `count` items. */
export function cutTo(items: unknown[], count: number): unknown[] {
  if (items.length - count > MOST_POPS) items.length = count;
  else while (items.length > count) items.pop();
  return items;
}
