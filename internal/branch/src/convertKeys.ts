import { optionsIn, refuse } from '@dashlet/check';
import { rekey } from './rekey.js';

export interface KeyCaseOptions<
  Deep extends boolean = boolean,
  Kept extends string | RegExp = string | RegExp,
> {
  /** Whether to convert the keys of nested objects too. By default, true. */
  deep?: Deep | undefined;
  /** Keys to leave as they are, at any level, or patterns that match them. By default, none. */
  exclude?: readonly Kept[] | undefined;
}

const MOST_KNOWN = 2000;
const LONGEST_KNOWN = 100;

function isNameOrPattern(rule: unknown): boolean {
  return typeof rule === 'string' || typeof (rule as RegExp | undefined)?.[Symbol.search] === 'function';
}

/** Copies nested data with its keys converted. `known` is a bounded cache of what `convert` gives. */
export function convertKeys(
  value: unknown,
  convert: (key: string) => string,
  known: Map<string, string>,
  options: KeyCaseOptions | number | undefined,
  guard: unknown,
): unknown {
  const { deep = true, exclude = [] } = optionsIn(options, guard);
  if (!Array.isArray(exclude) || !exclude.every(isNameOrPattern)) {
    refuse('exclude', 'an array of strings and regular expressions', exclude);
  }

  function isExcluded(key: string): boolean {
    // Unlike `test`, `search` neither heeds nor moves the `lastIndex` of a global pattern.
    return exclude.some((rule) => (typeof rule === 'string' ? rule === key : key.search(rule) >= 0));
  }

  return rekey(value, deep, Object.keys, (_, key) => {
    if (exclude.length > 0 && isExcluded(key)) return key;
    let converted = known.get(key);
    if (converted === undefined) {
      converted = convert(key);
      if (known.size >= MOST_KNOWN) known.clear();
      if (key.length <= LONGEST_KNOWN) known.set(key, converted);
    }
    return converted;
  });
}
