/** Up to this many keys, scanning them is faster than hashing them. */
export const SCAN_LIMIT = 24;

/** An integer that meets this many taken slots goes to the Set, so that no choice of keys makes the table slow. */
const MOST_PROBES = 8;

/** The table holds each integer XORed with this one, so that 0 can mark an empty slot and still be a key. */
const RARE = 0x2aaaaaaa;

/** Whether a key fits in 32 bits. Fractions and timestamps do not. */
export function isSmallInteger(key: unknown): key is number {
  return typeof key === 'number' && key === (key | 0);
}

/** Whether a short list has a key. The engine compiles each `===` for the type that it meets, and `includes` for all. */
export function holds(list: readonly unknown[], key: unknown): boolean {
  if (typeof key === 'string') {
    for (let index = 0; index < list.length; index++) if (list[index] === key) return true;
  } else if (typeof key === 'number' && key === key) {
    for (let index = 0; index < list.length; index++) if (list[index] === key) return true;
  } else {
    return Array.prototype.includes.call(list, key);
  }
  return false;
}

/**
 * A set that compares keys as `Set` does, and is made for a known number of them. A few are kept in a list. Of more,
 * integers go in a table that never has to grow, which is two to three times as fast, and the others in a `Set`.
 */
export class KeySet {
  declare private readonly few: unknown[] | undefined;
  /** How many of a hash's 32 bits are more than the table needs. */
  declare private readonly shift: number;
  /** Open-addressed. */
  declare private integers: Int32Array | undefined;
  declare private others: Set<unknown> | undefined;

  /** @param few The list to keep the keys in, if they are few. It may hold any number already. */
  constructor(capacity: number, few: unknown[] = []) {
    this.few = capacity > SCAN_LIMIT ? undefined : few;
    this.shift = Math.max(Math.clz32(capacity) - 1, 8);
    this.integers = this.others = undefined;
  }

  has(key: unknown): boolean {
    const { few } = this;
    if (!few) return this.isHashed(key, false);
    return few.length > SCAN_LIMIT ? Array.prototype.includes.call(few, key) : holds(few, key);
  }

  /** Adds a key, and tells whether it is new. */
  add(key: unknown): boolean {
    const { few } = this;
    return few ? !holds(few, key) && few.push(key) > 0 : !this.isHashed(key, true);
  }

  /** Whether a key is in the table or the Set. With `adds`, it is there afterwards. */
  private isHashed(key: unknown, adds: boolean): boolean {
    if (isSmallInteger(key) && key !== RARE) {
      const { shift } = this;
      const slots = (this.integers ??= new Int32Array((1 << (32 - shift)) + MOST_PROBES));
      // Multiplying by 2³² over the golden ratio spreads runs of integers evenly.
      const first = Math.imul(key, 0x9e3779b1) >>> shift;
      for (let slot = first; slot < first + MOST_PROBES; slot++) {
        const found = slots[slot];
        if (found === (key ^ RARE)) return true;
        if (found !== 0) continue;
        if (adds) slots[slot] = key ^ RARE;
        return false;
      }
    }
    const others = (this.others ??= new Set());
    // Counting before and after hashes the key once, where `has` and then `add` would do it twice.
    return adds ? others.size === others.add(key).size : others.has(key);
  }
}
