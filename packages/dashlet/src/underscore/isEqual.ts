// @dashlet/equal follows lodash, which differs on -0, invalid dates, errors, Maps, Sets, symbol keys and cycles.
import { hasOwn } from '@dashlet/path';
import { root } from './support/root.js';
import type { Fields } from './types.js';

/** Two containers under comparison. Arrays have no `keys`, and `left` counts the children still to compare. */
interface Pair {
  a: Fields;
  b: Fields;
  keys: string[] | undefined;
  left: number;
}

/** Up to this depth, searching the ancestors is quicker than keeping a Map of them. */
const SEARCHED_DEPTH = 24;

function bytesOf(binary: unknown): Uint8Array {
  return ArrayBuffer.isView(binary)
    ? new Uint8Array(binary.buffer, binary.byteOffset, binary.byteLength)
    : new Uint8Array(binary as ArrayBuffer);
}

function haveSameBytes(a: unknown, b: unknown): boolean {
  const [ours, theirs] = [bytesOf(a), bytesOf(b)];
  return ours.length === theirs.length && ours.every((byte, index) => byte === theirs[index]);
}

/** The verdict on two values of one class that is compared by content, and `undefined` for other classes. */
function compareContent(a: unknown, b: unknown, tag: string): boolean | undefined {
  if (tag === '[object Number]') return Object.is(Number(a), Number(b));
  if (tag === '[object Date]' || tag === '[object Boolean]') return Number(a) === Number(b);
  if (tag === '[object String]' || tag === '[object RegExp]') return String(a) === String(b);
  if (tag === '[object Symbol]') return Object(a).valueOf() === Object(b).valueOf();
  return tag === '[object ArrayBuffer]' || ArrayBuffer.isView(a) ? haveSameBytes(a, b) : undefined;
}

/** Objects with no constructor fit any class, and the `Object` of every realm is an instance of itself. */
function areOfOneClass(a: Fields, b: Fields): boolean {
  const kinds = [a.constructor, b.constructor];
  if (kinds[0] === kinds[1] || !('constructor' in a) || !('constructor' in b)) return true;
  return kinds.every((Kind) => typeof Kind === 'function' && Kind instanceof Kind);
}

/** The verdict on two values or, if it depends on their children, the pair to go through. */
function inspect(first: unknown, second: unknown): boolean | Pair {
  if (Object.is(first, second)) return true;
  if (first == null || second == null || first !== first) return false;
  if (typeof first !== 'object' && typeof second !== 'object') return false;
  const a = (first instanceof root ? first._wrapped : first) as Fields;
  const b = (second instanceof root ? second._wrapped : second) as Fields;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && { a, b, keys: undefined, left: a.length };
  const tag = Object.prototype.toString.call(a);
  if (tag !== Object.prototype.toString.call(b)) return false;
  const verdict = tag === '[object Object]' ? undefined : compareContent(a, b, tag);
  if (verdict !== undefined) return verdict;
  if (a === null) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !areOfOneClass(a, b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && { a, b, keys, left: keys.length };
}

/** Whether two values are equal in depth. Maps, Sets and errors are compared by their own keys alone. */
export function isEqual(first: unknown, second: unknown): boolean {
  const outermost = inspect(first, second);
  if (typeof outermost === 'boolean') return outermost;
  const open = [outermost];
  let deepPartners: Map<object, object> | undefined;

  function partnerOf(container: object): object | undefined {
    for (let depth = 0; depth < open.length && depth < SEARCHED_DEPTH; depth++) {
      if (open[depth].a === container) return open[depth].b;
    }
    return deepPartners?.get(container);
  }

  while (open.length > 0) {
    const pair = open[open.length - 1];
    if (pair.left === 0) {
      open.pop();
      deepPartners?.delete(pair.a);
      continue;
    }
    const { a, b, keys } = pair;
    const index = --pair.left;
    if (keys && !hasOwn(b, keys[index])) return false;
    const child = keys ? inspect(a[keys[index]], b[keys[index]]) : inspect(a[index], b[index]);
    if (child === false) return false;
    if (child === true) continue;
    // A cycle is equal only to one that closes at the same place.
    const partner = partnerOf(child.a);
    if (partner && partner !== child.b) return false;
    if (!partner && open.push(child) > SEARCHED_DEPTH) (deepPartners ??= new Map()).set(child.a, child.b);
  }
  return true;
}
