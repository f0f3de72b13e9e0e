import { expectTypeOf } from 'vitest';
import { isPromise } from './isPromise.js';

declare const result: string | Promise<number>;
if (isPromise(result)) expectTypeOf(result).toEqualTypeOf<Promise<number>>();
else expectTypeOf(result).toEqualTypeOf<string>();

declare const anything: unknown;
if (isPromise(anything)) expectTypeOf(anything).toEqualTypeOf<PromiseLike<unknown>>();
