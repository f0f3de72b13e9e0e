import { expectTypeOf } from 'vitest';
import { attemptAsync } from './attemptAsync.js';

expectTypeOf(attemptAsync(async (n: number) => `${n}`, 1)).toEqualTypeOf<Promise<string | Error>>();

// @ts-expect-error The argument is a number.
void attemptAsync(async (n: number) => n, '1');
