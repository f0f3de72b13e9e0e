import { parsePath } from './parse.js';

/** The size of the cache, in characters. Each path counts for a few more than it has, to cover its entry. */
const ROOM = 200_000;
const ENTRY = 20;
/**
 * A full cache takes nothing in, and is emptied only after this many times its size has missed. Were it emptied at
 * once, a program that goes round more paths than fit would pay for every entry and never hit one.
 */
const PATIENCE = 8;

const cache = /* @__PURE__ */ new Map<string, readonly string[]>();
let missed = 0;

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
  missed += text.length + ENTRY;
  if (missed <= ROOM) {
    cache.set(text, keys);
  } else if (missed > ROOM * PATIENCE) {
    cache.clear();
    missed = 0;
  }
  return keys;
}
