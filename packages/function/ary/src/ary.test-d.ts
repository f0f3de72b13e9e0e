import { expectTypeOf } from 'vitest';
import { ary } from './ary.js';

expectTypeOf(['1'].map(ary(Number.parseInt, 1))).toEqualTypeOf<number[]>();
expectTypeOf(ary(Math.max, 2)(1, 2)).toEqualTypeOf<number>();
