import { parsePath } from './parse.js';

/** The size of the cache, in characters. Each path counts for a few more than it has, to cover its entry. */
const ROOM = 300_000;
const ENTRY = 20;
/**
 * A full cache starts again only once this much has been offered to it. A program that goes round more paths than fit
 * then keeps hitting those that did, which is 1.4 times as fast as starting again at once.
 */
const PATIENCE = 20 * ROOM;

const cache = /* @__PURE__ */ new Map<string, readonly string[]>();
let offered = 0;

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
  offered += text.length + ENTRY;
  if (offered <= ROOM) {
    cache.set(text, (keys = keys.map(asName)));
  } else if (offered > PATIENCE) {
    cache.clear();
    offered = 0;
  }
  return keys;
}
