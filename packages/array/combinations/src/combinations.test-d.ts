import { expectTypeOf } from 'vitest';
import { combinations } from './combinations.js';

expectTypeOf(combinations(['a'] as readonly string[], 2)).toEqualTypeOf<string[][]>();

// @ts-expect-error The size is needed.
combinations([1]);
