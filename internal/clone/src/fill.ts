import { keysOf, symbolsOf } from '@dashlet/collection';
import { writeKey } from '@dashlet/path';
import { isBuffer, isTypedArray, tagOf } from '@dashlet/tag';

/** Fills a copy: yields each child with its key, and is given what to store in its place. */
export type Filling = Generator<[child: unknown, key: unknown], void, unknown>;

/** Fills the shell of any value. The shell of a typed array has its numbers, which only `everyIndex` revisits. */
export function* fill(source: object, copy: object, everyIndex: boolean, withSymbols: boolean): Filling {
  if (Array.isArray(source)) {
    for (let index = 0, { length } = source; index < length; index++) {
      (copy as unknown[])[index] = yield [source[index], index];
    }
    return;
  }
  const tag = tagOf(source);
  // Some runtimes keep a URL's state in properties, which the copy already has its own of.
  if (tag === '[object URL]' || isBuffer(source)) return;
  if (tag === '[object Set]') {
    for (const item of source as Set<unknown>) (copy as Set<unknown>).add(yield [item, item]);
  } else if (tag === '[object Map]') {
    for (const [key, item] of source as Map<unknown, unknown>) {
      (copy as Map<unknown, unknown>).set(key, yield [item, key]);
    }
  }
  const names =
    isTypedArray(source) && !everyIndex ? Object.keys(source).slice(source.length) : keysOf(source);
  for (const key of withSymbols ? [...names, ...symbolsOf(source)] : names) {
    writeKey(copy, key, yield [(source as Record<PropertyKey, unknown>)[key], key]);
  }
}
