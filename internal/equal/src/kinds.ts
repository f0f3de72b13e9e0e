import { isObjectLike, tagOf } from '@dashlet/tag';

/** The name of a value's kind, such as `'Date'`. Only values of one kind can be equal. */
export function kindOf(value: unknown): string {
  const tag = tagOf(value);
  return tag === '[object Object]' || tag === '[object Arguments]' ? 'Object' : tag.slice(8, -1);
}

/** The primitive that a value such as a date or a boxed string stands for. Any other value stands for itself. */
export function contentOf(value: unknown, kind: string): unknown {
  if (kind === 'Date' || kind === 'Number') return Number(value);
  if (kind === 'String' || kind === 'RegExp' || kind === 'URL') return value + '';
  if (kind === 'Boolean' || kind === 'Symbol' || kind === 'BigInt') return (value as object).valueOf();
  // Temporal values throw from the `valueOf` that `+` would call.
  return kind.startsWith('Temporal.') ? String(value) : value;
}

/** Whether two values are identical, counting NaN as itself and -0 as 0. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

/** Whether a value is a lodash chain, which compares as its result. */
export function isChain(value: unknown): value is { value(): unknown } {
  return (
    isObjectLike(value) &&
    '__wrapped__' in value &&
    value.constructor !== Object &&
    typeof (value as { value?: unknown }).value === 'function'
  );
}

/** A chain's result, or the value itself. */
export function unwrap(value: unknown): unknown {
  return isChain(value) ? value.value() : value;
}
