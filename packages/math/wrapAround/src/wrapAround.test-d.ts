import { expectTypeOf } from 'vitest';
import { wrapAround } from './wrapAround.js';

expectTypeOf(wrapAround(1, 0, 6)).toEqualTypeOf<number>();
expectTypeOf(wrapAround(1n, 0n, 6n, 1n)).toEqualTypeOf<bigint>();
