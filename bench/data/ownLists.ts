const copyIfList = (value: unknown): unknown => (Array.isArray(value) ? value.slice() : value);

/**
 * A copy of a list, or of a sample and its lists, with the very same items. Optimised code that has met several kinds
 * of array converts those that it reads to the most general, so workloads that shared a list would slow one another.
 */
export function withOwnLists<Input>(input: Input): Input {
  if (typeof input !== 'object' || input === null || !('orders' in input)) return copyIfList(input) as Input;
  return Object.fromEntries(Object.entries(input).map(([key, value]) => [key, copyIfList(value)])) as Input;
}
