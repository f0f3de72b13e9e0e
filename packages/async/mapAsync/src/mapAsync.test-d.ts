import { expectTypeOf } from 'vitest';
import { mapAsync } from './mapAsync.js';

declare const lines: AsyncIterable<string>;
expectTypeOf(mapAsync([1], async (n) => `${n}`)).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(mapAsync(lines, (line, index) => line.length + index)).toEqualTypeOf<Promise<number[]>>();
void mapAsync(new Set([1]), String, { concurrency: 2, signal: new AbortController().signal });

// @ts-expect-error The limit goes in the options.
void mapAsync([1], String, 2);
