import { expectTypeOf } from 'vitest';
import { isObjectLike } from './isObjectLike.js';

declare const target: string | { url: string } | (() => string);
if (isObjectLike(target)) expectTypeOf(target.url).toEqualTypeOf<string>();
else expectTypeOf(target).toEqualTypeOf<string | (() => string)>();

declare const loose: any;
if (!isObjectLike(loose)) expectTypeOf(loose).toBeAny();
