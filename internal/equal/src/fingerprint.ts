import { keysOf } from '@dashlet/collection';
import { isObjectLike, isTypedArray } from '@dashlet/tag';
import { unwrap } from './chains.js';
import { contentOf, familyOf } from './kinds.js';
import type { Fields } from './types.js';

/** Spreads the bits of a number, so that sums of different numbers rarely meet. */
function scramble(number: number): number {
  const mixed = Math.imul(number ^ (number >>> 15), 0x2c1b3c6d);
  return Math.imul(mixed ^ (mixed >>> 13), 0x297a2d39);
}

/**
 * Makes a function that gives equal values the same number, and unequal ones mostly different numbers. It looks
 * `depth` levels into containers and ignores the order of their contents.
 */
export function createFingerprinter(): (value: unknown, depth: number) => number {
  const ids = new Map<unknown, number>();
  // Containers are remembered for each depth, or items that share a parent would each walk all of it.
  const known: Map<unknown, number>[] = [];

  function idOf(content: unknown): number {
    if (!ids.has(content)) ids.set(content, scramble(ids.size + 1));
    return ids.get(content)!;
  }

  function sumOf(container: object, kind: string, depth: number): number {
    let sum = 1;
    if (kind === 'Object') {
      for (const key of keysOf(container)) {
        sum = (sum + scramble(idOf(key) + 3 * fingerprint((container as Fields)[key], depth))) | 0;
      }
    } else if (kind === 'Set' || kind === 'Map' || Array.isArray(container) || isTypedArray(container)) {
      for (const item of container as Iterable<unknown>) sum = (sum + fingerprint(item, depth)) | 0;
    }
    return scramble(sum);
  }

  function fingerprint(item: unknown, depth: number): number {
    if (!isObjectLike(item)) return idOf(item);
    const value = unwrap(item);
    const kind = familyOf(value);
    const content = contentOf(value, kind);
    if (!isObjectLike(content)) return idOf(content);
    if (depth === 0) return 0;
    const sums = (known[depth] ??= new Map());
    if (!sums.has(content)) sums.set(content, sumOf(content, kind, depth - 1));
    return sums.get(content)!;
  }

  return fingerprint;
}
