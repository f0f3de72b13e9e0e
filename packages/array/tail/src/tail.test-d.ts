import { expectTypeOf } from 'vitest';
import { tail } from './tail.js';

declare const ids: readonly number[];

expectTypeOf(tail(ids)).toEqualTypeOf<number[]>();
expectTypeOf(tail([1, 'a', true] as const)).toEqualTypeOf<['a', true]>();
expectTypeOf(tail<number>([1, 2])).toEqualTypeOf<number[]>();
expectTypeOf([ids].map(tail)).toEqualTypeOf<number[][]>();

export const fromGenericCaller = <T>(list: readonly T[] | null): T[] => tail(list);
