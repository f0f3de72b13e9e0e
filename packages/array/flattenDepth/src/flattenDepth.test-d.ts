import { expectTypeOf } from 'vitest';
import { flattenDepth } from './flattenDepth.js';

expectTypeOf(flattenDepth([[[1]]])).toEqualTypeOf<number[][]>();
expectTypeOf(flattenDepth([[[1]]], 2)).toEqualTypeOf<number[]>();
expectTypeOf(flattenDepth<number>([1, [[2]]], 9)).toEqualTypeOf<number[]>();
