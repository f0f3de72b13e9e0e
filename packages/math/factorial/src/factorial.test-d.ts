import { expectTypeOf } from 'vitest';
import { factorial } from './factorial.js';

expectTypeOf(factorial(3)).toEqualTypeOf<number>();
expectTypeOf(factorial(3n)).toEqualTypeOf<bigint>();
