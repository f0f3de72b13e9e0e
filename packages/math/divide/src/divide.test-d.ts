import { expectTypeOf } from 'vitest';
import { divide } from './divide.js';

expectTypeOf(divide(1n, 2n)).toEqualTypeOf<bigint>();
expectTypeOf(divide(1n, 2)).toEqualTypeOf<number>();
