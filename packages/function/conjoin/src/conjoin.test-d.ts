import { expectTypeOf } from 'vitest';
import { conjoin } from './conjoin.js';

expectTypeOf(conjoin((n: number) => n > 0)(new Set([1]))).toEqualTypeOf<boolean>();

// @ts-expect-error The items are numbers.
conjoin((n: number) => n > 0)(['a']);
