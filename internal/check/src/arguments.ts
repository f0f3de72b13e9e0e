import { refuse } from './checks.js';

/**
 * The options that a method was given, if any. A method that is used as an iteratee gets a key in their place, which
 * the `collection` after it gives away.
 */
export function optionsIn<Options extends object>(
  options: Options | number | undefined,
  collection?: unknown,
): Partial<Options> {
  if (options == null) return {};
  if (typeof options === 'object') return options;
  return typeof collection === 'object' ? {} : refuse('options', 'an object', options);
}

/** The items of an iterable, as an array. An array is given back itself, so the result must not be changed. */
export function readItems<T>(items: Iterable<T>, name: string): readonly T[] {
  if (Array.isArray(items)) return items;
  return typeof items?.[Symbol.iterator] === 'function' ? Array.from(items) : refuse(name, 'iterable', items);
}

/** A string as it is. Missing text is empty. */
export function readText(text: unknown): string {
  if (typeof text === 'string') return text;
  return text == null ? '' : refuse('text', 'a string', text);
}
