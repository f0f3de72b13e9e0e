import { expectTypeOf } from 'vitest';
import { isShallowEqual } from './isShallowEqual.js';

expectTypeOf(isShallowEqual({ a: 1 }, null)).toEqualTypeOf<boolean>();

// @ts-expect-error It takes two values.
isShallowEqual({});
