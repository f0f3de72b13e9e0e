import { expectTypeOf } from 'vitest';
import { spread } from './spread.js';

expectTypeOf([[1, 2]].map(spread((a: number, b: number) => a + b))).toEqualTypeOf<number[]>();

expectTypeOf(spread(Math.max)([1] as unknown[])).toEqualTypeOf<number>();
