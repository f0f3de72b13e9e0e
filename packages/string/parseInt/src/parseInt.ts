import { joinIfNested, toText } from '@dashlet/coerce';

/**
 * Reads the whole number at the start of a text, and is safe to pass to `map`. The radix is 10 unless one is
 * given or the text starts with `0x`. Gives NaN where there is no number.
 *
 * @example
 * parseInt('640px'); // => 640
 * parseInt('101', 2); // => 5
 * ['7', '09', '11'].map(parseInt); // => [7, 9, 11]
 */
export function parseInt(text?: string | null, radix?: number): number;
export function parseInt(text: string | null | undefined, key: PropertyKey, collection: object): number;
// Repeated, because `flow` and the like see only the last overload.
export function parseInt(text?: string | null, radix?: number): number;
export function parseInt(text?: unknown, radix?: unknown, collection?: unknown): number {
  return Number.parseInt(toText(text), collection || !radix ? 0 : Number(joinIfNested(radix)));
}
