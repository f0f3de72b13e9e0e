import { expectTypeOf } from 'vitest';
import { clamp } from './clamp.js';

expectTypeOf(clamp(1, 0, 2)).toEqualTypeOf<number>();
expectTypeOf(clamp(1n, 0n, 2n)).toEqualTypeOf<bigint>();
expectTypeOf(clamp(1n, 0, 2)).toEqualTypeOf<number>();

// @ts-expect-error A limit is needed.
clamp(1);

declare const loose: any;
expectTypeOf(clamp(loose, 0, 1)).toEqualTypeOf<number>();
