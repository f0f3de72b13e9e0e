import { parsePath } from './parse.js';

/** The size of the cache, in characters. Each path counts for a few more than it has, to cover its entry. */
const ROOM = 400_000;
const ENTRY = 20;
/**
 * Beyond this size, only one new path in so many is taken. A program that goes round more paths than fit then keeps
 * hitting those that did, which is over twice as fast as taking all. A path in constant use still gets in soon, which
 * makes `unset` at least 1.4 times as fast as taking none. The number is prime, to stay out of step with a loop.
 */
const CROWDED = 300_000;
const ONE_IN = 61;

const cache = /* @__PURE__ */ new Map<string, readonly string[]>();
let used = 0;
let offers = 0;

/**
 * The same text, as the one copy that the engine keeps of a property's name. Any other copy has to be matched with that
 * on each use, and makes V8 rebuild an object to delete from it.
 */
function asName(key: string): string {
  return Object.keys({ __proto__: null, [key]: 0 })[0];
}

/** The keys in the text of a path. The result may be shared. */
export function splitText(text: string): readonly string[] {
  let keys = cache.get(text);
  if (keys) return keys;
  // Text with no dot and no pair of brackets is one key, whatever else it holds.
  keys = /\.|\[[^[\]]*\]/.test(text) ? parsePath(text) : [text];
  if (used > CROWDED && ++offers % ONE_IN > 0) return keys;
  used += text.length + ENTRY;
  if (used <= ROOM) {
    cache.set(text, (keys = keys.map(asName)));
  } else {
    cache.clear();
    used = offers = 0;
  }
  return keys;
}
