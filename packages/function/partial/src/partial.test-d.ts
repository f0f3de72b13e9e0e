import { expectTypeOf } from 'vitest';
import { partial } from './partial.js';

declare function send(to: string, size: number, urgent?: boolean): Date;

expectTypeOf(partial(send, 'a')).toEqualTypeOf<(size: number, urgent?: boolean) => Date>();
expectTypeOf(partial(send, partial.placeholder, 1)).toEqualTypeOf<(to: string, urgent?: boolean) => Date>();
expectTypeOf(partial(send, 'a', 1, true)).toEqualTypeOf<() => Date>();
expectTypeOf(partial(Math.max, 0)).toEqualTypeOf<(...values: number[]) => number>();
export const later = <T>(fn: (a: T, b: number) => T, value: T): T => partial(fn, value)(1);

// @ts-expect-error The first parameter is a string.
partial(send, 1);
