import { expectTypeOf } from 'vitest';
import { add } from './add.js';

declare const loose: any;
declare const either: number | bigint;

expectTypeOf(add(1, 2)).toEqualTypeOf<number>();
expectTypeOf(add(1n, 2n)).toEqualTypeOf<bigint>();
expectTypeOf(add(1n, 2)).toEqualTypeOf<number>();
expectTypeOf(add(either, either)).toEqualTypeOf<number | bigint>();
expectTypeOf(add('1', 2)).toEqualTypeOf<string>();
expectTypeOf(add(loose, 1)).toEqualTypeOf<number>();
expectTypeOf(add(loose, loose)).toEqualTypeOf<number>();
expectTypeOf([1, 2].reduce(add, 0)).toEqualTypeOf<number>();
export const twice = <T extends number>(value: T): number => add(value, value);

// @ts-expect-error An object is not an operand.
add({}, 1);
