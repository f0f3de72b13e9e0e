import { expectTypeOf } from 'vitest';
import { windowed } from './windowed.js';

expectTypeOf(windowed(new Set([1]), 2, { step: 2 })).toEqualTypeOf<number[][]>();

// @ts-expect-error The size is needed.
windowed([1]);
