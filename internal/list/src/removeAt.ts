/** Up to this many items are spliced out one by one, since the engine moves a block many times faster than a loop. */
const MOST_SPLICES = 4;
/** In a list no longer than this, the loop takes less time than the call. */
const SHORT_LIST = 24;
/** Popping this many items costs what assigning to `length` costs. */
const MOST_POPS = 8;

/** Whether a list is an ordinary array that can shrink. It is quicker to tell than `hasFixedLength`. */
function isOpenArray(list: ArrayLike<unknown>): boolean {
  if (!Array.isArray(list) || list.pop !== Array.prototype.pop || !Object.isExtensible(list)) return false;
  try {
    // Adding nothing writes the length as it is, which throws if it is read-only.
    Array.prototype.unshift.call(list);
    return true;
  } catch {
    return false;
  }
}

function hasFixedLength(list: ArrayLike<unknown>): boolean {
  return (
    Object.isSealed(list) ||
    ArrayBuffer.isView(list) ||
    Object.getOwnPropertyDescriptor(list, 'length')?.writable === false
  );
}

function popTo(list: unknown[], length: number): void {
  try {
    for (let extra = list.length - length; extra > 0; extra--) list.pop();
  } catch {
    // A proxy's trap that deletes and returns nothing stops `pop`.
    list.length = length;
  }
}

function spliceOut(list: unknown[], index: number): void {
  const last = list.length - 1;
  try {
    Array.prototype.splice.call(list, index, 1);
  } catch (error) {
    // A proxy's trap that deletes the last slot and returns nothing stops `splice` just before its end.
    if (last in list) throw error;
    list.length = last;
  }
}

/**
 * Removes the items at ascending, distinct indexes, in place and in linear time. Holes move with their neighbours.
 * A list that cannot shrink is refused before any item has moved.
 */
export function removeAt(list: ArrayLike<unknown>, indexes: readonly number[]): void {
  if (indexes.length === 0) return;
  const slots = list as unknown[];
  const { length } = list;
  const isOpen = isOpenArray(list);
  if (!isOpen && indexes[0] < length && hasFixedLength(list)) {
    throw new TypeError('Cannot remove items from a list whose length is fixed');
  }
  if (
    length > SHORT_LIST &&
    indexes.length <= MOST_SPLICES &&
    list.constructor === Array &&
    length - 1 in slots
  ) {
    for (let at = indexes.length - 1; at >= 0; at--) spliceOut(slots, indexes[at]);
    return;
  }
  let kept = Math.min(indexes[0], length);
  let next = 0;
  for (let index = kept; index < length; index++) {
    if (next < indexes.length && index === indexes[next]) {
      next++;
      continue;
    }
    const item = slots[index];
    if (item !== undefined || index in slots) slots[kept++] = item;
    else delete slots[kept++];
  }
  if (isOpen && length - kept <= MOST_POPS) popTo(slots, kept);
  else if (Array.isArray(list)) slots.length = kept;
  else Array.prototype.splice.call(list, kept, Infinity);
}
