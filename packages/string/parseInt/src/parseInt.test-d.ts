import { expectTypeOf } from 'vitest';
import { parseInt } from './parseInt.js';

expectTypeOf(['1'].map(parseInt)).toEqualTypeOf<number[]>();

// @ts-expect-error The radix is a number.
parseInt('1', 'two');
