import { expectTypeOf } from 'vitest';
import { cartesianProduct } from './cartesianProduct.js';

declare const lists: number[][];
expectTypeOf(cartesianProduct([1], new Set(['a']))).toEqualTypeOf<[number, string][]>();
expectTypeOf(cartesianProduct(...lists)).toEqualTypeOf<number[][]>();

// @ts-expect-error Each is a list.
cartesianProduct([1], 2);
