import { expectTypeOf } from 'vitest';
import { isArrayLike } from './isArrayLike.js';

declare const parsed: unknown;
if (isArrayLike(parsed)) expectTypeOf(parsed.length).toEqualTypeOf<number>();

declare const source: string[] | (() => string[]);
if (!isArrayLike(source)) expectTypeOf(source).toEqualTypeOf<() => string[]>();

declare const loose: any;
if (!isArrayLike(loose)) expectTypeOf(loose).toBeAny();
