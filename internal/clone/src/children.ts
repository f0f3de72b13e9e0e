// What a shell has yet to be given.
import { keysOf, symbolsOf } from '@dashlet/collection';
import { hasOwn, isBuffer, isTypedArray } from '@dashlet/tag';
import { isBuiltInView } from './binary.js';

/** Whether a Map or Set has members to be copied one by one. Of other look-alikes, only the properties are. */
export function hasMembers(source: object, copy: object, kind: string): source is Map<unknown, unknown> {
  if (kind !== 'Map' && kind !== 'Set') return false;
  // A class of this realm that only has the label, as in MobX, keeps its members in its properties.
  const inherits = source instanceof Map || source instanceof Set || !(source instanceof Object);
  if (!inherits && Object.keys(source).length > 0) return false;
  try {
    (source as Set<unknown>).values();
    return (kind === 'Map' ? 'set' : 'add') in copy && 'forEach' in source;
  } catch {
    // The methods of a Map or Set refuse a proxy that does not stand in for them.
    return false;
  }
}

/** A Buffer gives `undefined`, since none of its properties are copied. */
function stringKeysOf(source: object, kind: string, everyIndex?: boolean): string[] | undefined {
  // `keysOf` would build these kinds' tags, to no purpose.
  if (kind === 'Date' || kind === 'Map' || kind === 'Set') return Object.keys(source);
  if (kind === 'Object') return keysOf(source);
  if (isBuffer(source)) return undefined;
  // A subclass's constructor may have ignored the memory that it was given.
  const hasNumbers = !everyIndex && isTypedArray(source) && isBuiltInView(source);
  return hasNumbers ? Object.keys(source).slice(source.length) : keysOf(source);
}

/**
 * The keys of the properties to copy, for any value but an array.
 *
 * @param everyIndex Whether to list the indexes of a typed array even if the shell has its numbers.
 */
export function namesOf(
  source: object,
  copy: object,
  kind: string,
  withSymbols: boolean,
  everyIndex?: boolean,
): PropertyKey[] {
  const keys: PropertyKey[] | undefined = stringKeysOf(source, kind, everyIndex);
  if (!keys) return [];
  if (withSymbols) for (const symbol of symbolsOf(source)) keys.push(symbol);
  // Some runtimes keep a URL's state in properties, which the copy has its own of.
  return kind === 'URL' ? keys.filter((key) => !hasOwn(copy, key)) : keys;
}
