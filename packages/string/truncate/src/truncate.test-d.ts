import { expectTypeOf } from 'vitest';
import { truncate } from './truncate.js';

expectTypeOf(['a'].map(truncate)).toEqualTypeOf<string[]>();
expectTypeOf(truncate(null, { length: 5, separator: / / })).toEqualTypeOf<string>();

// @ts-expect-error The length goes in the options.
truncate('a', 5);
