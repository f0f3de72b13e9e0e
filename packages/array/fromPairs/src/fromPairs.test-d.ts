import { expectTypeOf } from 'vitest';
import { fromPairs } from './fromPairs.js';

expectTypeOf(fromPairs([['a', 1]])).toEqualTypeOf<Record<string, number>>();
expectTypeOf(fromPairs(['a'].map((key) => [key, key]))).toEqualTypeOf<Record<string, string>>();

// @ts-expect-error The items must be pairs.
fromPairs([1, 2]);
