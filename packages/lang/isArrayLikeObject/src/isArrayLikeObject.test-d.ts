import { expectTypeOf } from 'vitest';
import { isArrayLikeObject } from './isArrayLikeObject.js';

declare const source: string | number[];
if (isArrayLikeObject(source)) expectTypeOf(source[0]).toEqualTypeOf<number>();
else expectTypeOf(source).toEqualTypeOf<string>();

declare const loose: any;
if (!isArrayLikeObject(loose)) expectTypeOf(loose).toBeAny();
