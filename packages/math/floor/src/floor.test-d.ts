import { expectTypeOf } from 'vitest';
import { floor } from './floor.js';

expectTypeOf(floor(1.5)).toEqualTypeOf<number>();
expectTypeOf(floor(15n, -1)).toEqualTypeOf<bigint>();
