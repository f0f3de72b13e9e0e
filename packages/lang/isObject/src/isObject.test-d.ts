import { expectTypeOf } from 'vitest';
import { isObject } from './isObject.js';

declare const target: string | { url: string } | null;
if (isObject(target)) expectTypeOf(target).toEqualTypeOf<{ url: string }>();
