import { expectTypeOf } from 'vitest';
import { toArray } from './toArray.js';

interface Size {
  width: number;
  unit: string;
}
declare const size: Size | null;
declare const parsed: unknown;

expectTypeOf(toArray('ab')).toEqualTypeOf<string[]>();
expectTypeOf(toArray(new Map([['a', 1]]))).toEqualTypeOf<[string, number][]>();
expectTypeOf(toArray<number>({ a: 1 })).toEqualTypeOf<number[]>();
expectTypeOf(toArray(size)).toEqualTypeOf<(number | string)[]>();
expectTypeOf(toArray(parsed)).toEqualTypeOf<unknown[]>();
