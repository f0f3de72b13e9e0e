import { expectTypeOf } from 'vitest';
import { chunk } from './chunk.js';

declare const ids: readonly number[];

expectTypeOf(chunk(ids, 2)).toEqualTypeOf<number[][]>();
expectTypeOf([ids].map(chunk)).toEqualTypeOf<number[][][]>();

// @ts-expect-error The size is a number.
chunk(ids, '2');
