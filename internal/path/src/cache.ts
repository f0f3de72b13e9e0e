import { parsePath } from './parse.js';

/** The size of the cache, in characters. Each path counts for a few more than it has, to cover its entry. */
const ROOM = 300_000;
const ENTRY = 20;
/**
 * From this size on, only one miss in `SAMPLE` is taken in. A path that is used often soon gets its place, and a
 * program that goes round more paths than fit does not pay for every entry without ever hitting one.
 */
const CROWDED = 200_000;
const SAMPLE = 17;

const cache = /* @__PURE__ */ new Map<string, readonly string[]>();
let used = 0;
let passedOver = 0;

/** Whether text has no dot and no pair of brackets, so that there is nothing to split. */
function isSingleKey(text: string): boolean {
  if (text.includes('.')) return false;
  const bracket = text.indexOf('[');
  return bracket < 0 || !text.includes(']', bracket);
}

/** The keys in the text of a path. The result may be shared. */
export function splitText(text: string): readonly string[] {
  let keys = cache.get(text);
  if (keys) return keys;
  keys = isSingleKey(text) ? [text] : parsePath(text);
  if (used > CROWDED && ++passedOver < SAMPLE) return keys;
  passedOver = 0;
  used += text.length + ENTRY;
  if (used <= ROOM) {
    cache.set(text, keys);
  } else {
    cache.clear();
    used = 0;
  }
  return keys;
}
