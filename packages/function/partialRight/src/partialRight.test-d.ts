import { expectTypeOf } from 'vitest';
import { partialRight } from './partialRight.js';

declare function send(to: string, size: number): Date;

expectTypeOf(partialRight(send, 1)).toEqualTypeOf<(to: string) => Date>();
expectTypeOf(partialRight(send, 'a', partialRight.placeholder)).toEqualTypeOf<(size: number) => Date>();
expectTypeOf(partialRight(Number.parseInt, 16)).toEqualTypeOf<(text: string) => number>();

// @ts-expect-error The open parameter is a string.
partialRight(send, 1)(2);
