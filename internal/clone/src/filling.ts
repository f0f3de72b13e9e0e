import { keysOf, symbolsOf } from '@dashlet/collection';
import { writeKey } from '@dashlet/path';
import { isBuffer, isTypedArray, tagOf } from '@dashlet/tag';

/** A shell that is being given copies of its source's children, one at a time. */
export interface Filling {
  source: object;
  copy: object;
  /** The keys of a Map's or Set's members, then of the properties. An array has none, and goes by index. */
  keys: unknown[] | undefined;
  /** The values of a Map or Set. */
  members: unknown[];
  isSet: boolean;
  count: number;
  done: number;
  /** The filling that waits for this one. */
  outer: Filling | undefined;
}

/** The keys of the properties to copy. The shell of a typed array has its numbers, which only `everyIndex` revisits. */
function namesOf(source: object, everyIndex: boolean): string[] {
  return isTypedArray(source) && !everyIndex ? Object.keys(source).slice(source.length) : keysOf(source);
}

export function startFilling(
  source: object,
  copy: object,
  everyIndex: boolean,
  withSymbols: boolean,
  outer: Filling | undefined,
): Filling {
  let members: unknown[] = [];
  if (Array.isArray(source))
    return { source, copy, keys: undefined, members, isSet: false, count: source.length, done: 0, outer };
  const tag = tagOf(source);
  let keys: unknown[] = [];
  // Some runtimes keep a URL's state in properties, which the copy already has its own of.
  if (tag !== '[object URL]' && !isBuffer(source)) {
    keys = namesOf(source, everyIndex);
    if (withSymbols) for (const symbol of symbolsOf(source)) keys.push(symbol);
  }
  const isSet = tag === '[object Set]';
  if (isSet || tag === '[object Map]') {
    members = [...(source as Set<unknown>).values()];
    keys = (isSet ? members : [...(source as Map<unknown, unknown>).keys()]).concat(keys);
  }
  return { source, copy, keys, members, isSet, count: keys.length, done: 0, outer };
}

export function nextKey({ keys, done }: Filling): unknown {
  return keys ? keys[done] : done;
}

export function nextChild({ source, keys, members, done }: Filling): unknown {
  if (!keys) return (source as unknown[])[done];
  return done < members.length
    ? members[done]
    : (source as Record<PropertyKey, unknown>)[keys[done] as PropertyKey];
}

/** Stores what stands for the next child, and moves on. */
export function storeNext(filling: Filling, value: unknown): void {
  const { copy, keys, members, isSet } = filling;
  const at = filling.done++;
  if (!keys) (copy as unknown[])[at] = value;
  else if (at >= members.length) writeKey(copy, keys[at], value);
  else if (isSet) (copy as Set<unknown>).add(value);
  else (copy as Map<unknown, unknown>).set(keys[at], value);
}
