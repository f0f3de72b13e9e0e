import type { CurriedFunction3 } from 'lodash';
import { expectTypeOf } from 'vitest';
import { curry } from './curry.js';

const made = curry((a: string, b: number, c: boolean) => [a, b, c].join());
const _ = curry.placeholder;

expectTypeOf(made('a')(1)(true)).toEqualTypeOf<string>();
expectTypeOf(made('a', 1)()(true)).toEqualTypeOf<string>();
expectTypeOf(made('a', 1, true)).toEqualTypeOf<string>();
expectTypeOf(made(_, 1)(_, true)('a')).toEqualTypeOf<string>();
expectTypeOf(made('a' as any)(1, true)).toEqualTypeOf<string>();
expectTypeOf([true].map(made('a', 1))).toEqualTypeOf<string[]>();
expectTypeOf(curry(Math.max, 2)(1)(2)).toEqualTypeOf<number>();
expectTypeOf(curry<number, number, number>((a, b) => a + b)(1)(2)).toEqualTypeOf<number>();
expectTypeOf(
  curry((n: number, show: (n: number) => string) => show(n))(1)((n) => n.toFixed()),
).toEqualTypeOf<string>();
export const pairWith = <T>(value: T): [T, number] =>
  curry((a: T, b: number): [T, number] => [a, b])(value)(1);
curry.placeholder = '?';

// @ts-expect-error The second parameter is a number.
made('a')('b');
// @ts-expect-error The open parameter is a string.
made(_, 1)(2);

export const spelledOut: CurriedFunction3<string, number, boolean, string> = made;
