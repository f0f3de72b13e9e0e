import { expectTypeOf } from 'vitest';
import { spread } from './spread.js';

expectTypeOf([[1, 2]].map(spread((a: number, b: number) => a + b))).toEqualTypeOf<number[]>();

// @ts-expect-error The items are numbers.
spread(Math.max)(['a']);
