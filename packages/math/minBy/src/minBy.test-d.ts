import { expectTypeOf } from 'vitest';
import { minBy } from './minBy.js';

expectTypeOf(minBy(['a'], (word) => word.length)).toEqualTypeOf<string | undefined>();
