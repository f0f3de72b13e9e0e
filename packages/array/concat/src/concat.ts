import { flattenOnce } from '@dashlet/list';

/** With this many items to a part, the engine's block copy repays the work around it. */
const BLOCK_COPY_FROM = 32;
/** The parts are on the call stack already, and many more might not fit there twice. */
const MOST_PARTS = 256;

/** A part as an array that the engine is sure to spread. It copies whole blocks only if all its arguments are such. */
function toBlock(part: unknown): unknown[] {
  // An array made where other items have been would have the engine box every number of the result.
  if (typeof part === 'number') return [part];
  return Array.isArray(part) && !(Symbol.isConcatSpreadable in part) ? part : flattenOnce([part]);
}

/** The engine's join of long lists, which is several times as fast, or nothing if it may have kept a hole. */
function joinBlocks(parts: unknown[]): unknown[] | undefined {
  if (parts.length > MOST_PARTS) return undefined;
  let count = 0;
  for (const part of parts) if (Array.isArray(part)) count += part.length;
  if (count < BLOCK_COPY_FROM * parts.length) return undefined;
  const joined = ([] as unknown[]).concat(...parts.map(toBlock));
  return joined.includes(undefined) ? undefined : joined;
}

/**
 * Joins arrays and single values into a new array.
 *
 * @param parts Arrays, whose items are added, and other values, which are added as they are. An array within an array
 *   stays whole.
 * @returns One array of everything, in the order given.
 * @see flatten, union
 * @keywords append, combine arrays, merge arrays, join arrays
 * @example
 * concat(['git'], 'log', ['-n', '3']); // => ['git', 'log', '-n', '3']
 */
export function concat<T>(...parts: (T | readonly T[])[]): T[] {
  // In first place only a true array is spread, not `arguments` or a marked object.
  if (parts.length > 0 && !Array.isArray(parts[0])) parts[0] = [parts[0] as T];
  return (joinBlocks(parts) ?? flattenOnce(parts)) as T[];
}
