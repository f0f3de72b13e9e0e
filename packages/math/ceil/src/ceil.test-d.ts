import { expectTypeOf } from 'vitest';
import { ceil } from './ceil.js';

expectTypeOf(ceil(1.5)).toEqualTypeOf<number>();
expectTypeOf(ceil(15n, -1)).toEqualTypeOf<bigint>();
