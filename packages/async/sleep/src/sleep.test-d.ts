import { expectTypeOf } from 'vitest';
import { sleep } from './sleep.js';

expectTypeOf(sleep(5, { signal: AbortSignal.abort() })).toEqualTypeOf<Promise<void>>();
expectTypeOf([1].map(sleep)).toEqualTypeOf<Promise<void>[]>();

// @ts-expect-error The time is a number.
void sleep('5');
