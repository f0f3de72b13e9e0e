import { expectTypeOf } from 'vitest';
import { curryRight } from './curryRight.js';

const made = curryRight((a: string, b: number, c: boolean) => [a, b, c].join());

expectTypeOf(made(true)(1)('a')).toEqualTypeOf<string>();
expectTypeOf(made(1, true)('a')).toEqualTypeOf<string>();
expectTypeOf(made(1, curryRight.placeholder)('a', true)).toEqualTypeOf<string>();

// @ts-expect-error The last parameter is a boolean.
made('a');
