import { hasOwn, writeKey } from '@dashlet/path';

/** `toString` and `valueOf` get defaults like any key, so the dictionary needs another way to become text. */
function conversionOf(entries: object, symbol: symbol): (() => string) | undefined {
  const convertsItself = (name: 'toString' | 'valueOf') =>
    hasOwn(entries, name) && typeof entries[name] === 'function';
  if (symbol !== Symbol.toPrimitive || convertsItself('toString') || convertsItself('valueOf'))
    return undefined;
  return () => Object.prototype.toString.call(entries);
}

/**
 * Makes a dictionary that gives a default for each key that is missing or `undefined`, `constructor` and `__proto__`
 * included.
 *
 * Symbols get no default, and no function is called for `toJSON`, so `JSON.stringify` works. Code that looks for
 * `length` or `then` gets a default too, so hand `state` or `{ ...dictionary }` to collection methods and promises.
 *
 * @param fallback A function that makes the default from `(key, state)`, whose result is stored. Any other value is
 *   given as it is, and is not stored.
 * @param [state] The object in which the entries live. By default, a new one.
 * @returns A proxy that reads and writes the entries.
 * @see countBy, groupBy, defaults
 * @keywords default dictionary, python defaultdict, counter, create missing keys on access
 * @example
 * const tally = defaultDict(0);
 * for (const vote of ['aye', 'nay', 'aye']) tally[vote]++;
 * ({ ...tally }); // => { aye: 2, nay: 1 }
 *
 * const shelves = defaultDict(() => []);
 * shelves.poetry.push('Odes');
 * JSON.stringify(shelves); // => '{"poetry":["Odes"]}'
 */
export function defaultDict<T>(
  fallback: (key: string, state: Record<string, unknown>) => T,
  state?: Record<string, T> | null,
): Record<string, T>;
export function defaultDict<T>(fallback: T, state?: Record<string, T> | null): Record<string, T>;
export function defaultDict(fallback: unknown, state?: Record<PropertyKey, unknown> | null): object {
  return new Proxy(state ?? {}, {
    get(entries, key) {
      if (typeof key === 'symbol') return key in entries ? entries[key] : conversionOf(entries, key);
      const stored = hasOwn(entries, key) ? entries[key] : undefined;
      if (stored !== undefined) return stored;
      if (typeof fallback !== 'function') return fallback;
      if (key === 'toJSON') return undefined;
      const made: unknown = fallback(key, entries);
      writeKey(entries, key, made);
      return made;
    },
    set(entries, key, value) {
      writeKey(entries, key, value);
      return true;
    },
  });
}
