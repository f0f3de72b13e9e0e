import { expectTypeOf } from 'vitest';
import { counter } from './counter.js';

expectTypeOf(counter().count(2)).toEqualTypeOf<number>();
expectTypeOf(counter(0n).value()).toEqualTypeOf<bigint>();

// @ts-expect-error This counter counts in bigints.
counter(0n).count(1);
