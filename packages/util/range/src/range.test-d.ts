import { expectTypeOf } from 'vitest';
import { range } from './range.js';

expectTypeOf(range(3)).toEqualTypeOf<number[]>();
expectTypeOf(range(1n, 3n)).toEqualTypeOf<bigint[]>();
expectTypeOf([1, 2].map(range)).toEqualTypeOf<number[][]>();

// @ts-expect-error Text is not a bound.
range('3');

declare const loose: any;
expectTypeOf(range(loose)).toEqualTypeOf<number[]>();
expectTypeOf(range(loose, loose)).toEqualTypeOf<number[]>();
expectTypeOf(range(0, 3n)).toEqualTypeOf<number[]>();
